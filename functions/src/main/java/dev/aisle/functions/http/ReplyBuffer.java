package dev.aisle.functions.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Arrays;

/** Collects a JSON reply, and refuses one that Lambda would not deliver. For one thread. */
final class ReplyBuffer extends OutputStream {
    private byte[] bytes = new byte[0];
    private int size;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        if (length > ReplyLimit.BYTES - size) {
            throw tooLarge();
        }
        if (length > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.clamp(4L * size, size + length, ReplyLimit.BYTES));
        }
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }

    String text() {
        var text = new String(bytes, 0, size, UTF_8);
        if (!ReplyLimit.admits(text)) {
            throw tooLarge();
        }
        return text;
    }

    static ApiException tooLarge() {
        return ApiError.INVALID.of(
                "rows",
                "the reply would be over the limit of 6 MB; ask for fewer rows or facet values, or name fewer fields in fl");
    }
}
