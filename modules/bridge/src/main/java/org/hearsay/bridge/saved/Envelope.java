package org.hearsay.bridge.saved;

import java.util.zip.CRC32;

/** What surrounds a saved entry in every version of the format: a mark, the version, and a checksum. */
public final class Envelope {
    /** Raise it with any change to what is written, and go on reading the earlier ones. */
    public static final int VERSION = 1;

    private static final String MARK = "Hearsay";

    private Envelope() {}

    public static byte[] seal(byte[] body) {
        return new Out()
                .text(MARK)
                .integer(VERSION)
                .bytes(body)
                .longInteger(checksum(body))
                .toBytes();
    }

    public static int versionOf(byte[] entry) {
        return afterMark(entry).integer();
    }

    /** The body of an entry of this version, if it is sound. */
    public static In open(byte[] entry) {
        In in = afterMark(entry);
        int version = in.integer();
        byte[] body = in.bytes();
        if (version != VERSION || in.longInteger() != checksum(body)) {
            throw new IllegalArgumentException("The entry's version or checksum is wrong.");
        }
        return new In(body);
    }

    private static In afterMark(byte[] entry) {
        In in = new In(entry);
        if (!MARK.equals(in.text())) {
            throw new IllegalArgumentException("The entry does not begin with its mark.");
        }
        return in;
    }

    private static long checksum(byte[] body) {
        CRC32 crc = new CRC32();
        crc.update(body);
        return crc.getValue();
    }
}
