package org.hearsay.bridge.headless;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Passes XML on with the characters that XML forbids replaced, since one in a label would ruin the whole file. */
final class XmlText extends Writer {
    private static final char REPLACEMENT = '\ufffd';

    private final Writer out;

    XmlText(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        char[] safe = Arrays.copyOfRange(text, offset, offset + length);
        for (int i = 0; i < length; i++) {
            char c = safe[i];
            safe[i] = c > REPLACEMENT || c < ' ' && c != '\n' && c != '\r' && c != '\t' ? REPLACEMENT : c;
        }
        out.write(safe);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** The file is its owner's to close. */
    @Override
    public void close() throws IOException {
        flush();
    }
}
