package org.hearsay.bridge.saved;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** Writes the values that a saved entry is made of; {@link In} reads them. See docs/saved-format.md. */
public final class Out {
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

    public Out flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public Out integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Out longInteger(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Out number(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public Out optionalNumber(OptionalDouble value) {
        flag(value.isPresent());
        value.ifPresent(this::number);
        return this;
    }

    public Out numbers(int count, IntToDoubleFunction values) {
        integer(count);
        for (int i = 0; i < count; i++) {
            number(values.applyAsDouble(i));
        }
        return this;
    }

    public Out numbers(double[] values) {
        return numbers(values.length, i -> values[i]);
    }

    public Out bytes(byte[] value) {
        integer(value.length).room(value.length).put(value);
        return this;
    }

    public Out text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Out name(Enum<?> value) {
        return text(value.name());
    }

    public <T> Out optional(Optional<T> value, Consumer<T> writer) {
        flag(value.isPresent());
        value.ifPresent(writer);
        return this;
    }

    public <T> Out list(Collection<T> values, Consumer<T> writer) {
        integer(values.size());
        values.forEach(writer);
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            int capacity = Math.addExact(buffer.position() + buffer.position() / 2, bytes);
            buffer = ByteBuffer.allocate(capacity).put(buffer.flip());
        }
        return buffer;
    }
}
