package dev.aisle.builder.file;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Validates UTF-8 in place, without decoding it. */
final class Utf8 {
    static final int LONGEST_SEQUENCE = 4;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Utf8() {}

    /** The place of the first byte past ASCII, or {@code end}. */
    static int asciiEnd(byte[] bytes, int from, int end) {
        int at = from;
        while (at + Long.BYTES <= end && ((long) WORDS.get(bytes, at) & HIGH_BITS) == 0) {
            at += Long.BYTES;
        }
        while (at < end && bytes[at] >= 0) {
            at++;
        }
        return at;
    }

    /** The place of the first byte that begins no whole character, or {@code end}. */
    static int validEnd(byte[] bytes, int from, int end) {
        int at = asciiEnd(bytes, from, end);
        while (at < end) {
            int length = sequenceLength(bytes, at, end);
            if (length == 0) {
                break;
            }
            at = asciiEnd(bytes, at + length, end);
        }
        return at;
    }

    /** Whether valid sequences are at least as common as invalid bytes, which is rare in any other encoding. */
    static boolean prevails(byte[] bytes, int end) {
        int lead = 0;
        int at = asciiEnd(bytes, 0, end);
        while (at < end) {
            int length = sequenceLength(bytes, at, end);
            lead += length > 0 ? 1 : -1;
            at = asciiEnd(bytes, at + Math.max(length, 1), end);
        }
        return lead >= 0;
    }

    /** The length of the character that a byte past ASCII begins, or 0. The ranges are those of RFC 3629. */
    private static int sequenceLength(byte[] bytes, int at, int end) {
        int first = Byte.toUnsignedInt(bytes[at]);
        int length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
        if (first < 0xc2 || first > 0xf4 || at + length > end) {
            return 0;
        }
        int second = Byte.toUnsignedInt(bytes[at + 1]);
        int least = first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80;
        int most = first == 0xed ? 0x9f : first == 0xf4 ? 0x8f : 0xbf;
        for (int i = 2; i < length; i++) {
            if ((bytes[at + i] & 0xc0) != 0x80) {
                return 0;
            }
        }
        return second >= least && second <= most ? length : 0;
    }
}
