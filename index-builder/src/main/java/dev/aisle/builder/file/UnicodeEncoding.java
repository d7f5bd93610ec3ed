package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Unicode encoding that the start of a file shows, by a byte-order mark or by the positions of its zero bytes.
 *
 * @param offset where the encoded text begins. A script may have put plain blanks before the byte-order mark
 */
record UnicodeEncoding(Charset charset, int offset) {
    /** UTF-32LE's mark begins with that of UTF-16LE, so it comes first. */
    private static final List<Charset> MARKED = List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

    static @Nullable UnicodeEncoding of(byte[] start) {
        int offset = 0;
        while (offset < start.length && " \t\r\n".indexOf(start[offset]) >= 0) {
            offset++;
        }
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (Arrays.equals(start, offset, Math.min(offset + mark.length, start.length), mark, 0, mark.length)) {
                return new UnicodeEncoding(charset, offset);
            }
        }
        Charset wide = byZeros(start);
        return wide == null ? null : new UnicodeEncoding(wide, 0);
    }

    /** In UTF-16 and UTF-32, digits, separators and line ends have zero bytes at fixed positions, in any language. */
    private static @Nullable Charset byZeros(byte[] start) {
        int units = start.length / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < units * 4; i++) {
            zeros[i % 4] += start[i] == 0 ? 1 : 0;
        }
        if (zeros[3] == units && zeros[2] > units / 2 && zeros[0] < units / 2) {
            return UTF_32LE;
        }
        if (zeros[0] == units && zeros[1] > units / 2 && zeros[3] < units / 2) {
            return UTF_32BE;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (Math.max(even, odd) <= Math.max(units / 10, 4 * Math.min(even, odd) + 1)) {
            return null;
        }
        return odd > even ? UTF_16LE : UTF_16BE;
    }
}
