package dev.aisle.store.publication;

/**
 * Combines the CRC-32C of neighbouring ranges, as zlib's {@code crc32_combine} does and the JDK does not. A checksum is
 * a polynomial over GF(2) with its constant term in the highest bit, and appending a byte multiplies it by x to the
 * eighth.
 */
final class Checksums {
    private static final int CASTAGNOLI = 0x82F63B78;
    private static final int X_TO_THE_EIGHTH = Integer.MIN_VALUE >>> Byte.SIZE;

    private Checksums() {}

    /** The checksum of one range followed by another. That of no bytes is 0. */
    static long join(long first, long second, long secondLength) {
        int shifted = (int) first;
        int power = X_TO_THE_EIGHTH;
        for (long length = secondLength; length != 0; length >>>= 1) {
            if ((length & 1) != 0) {
                shifted = multiply(shifted, power);
            }
            power = multiply(power, power);
        }
        return Integer.toUnsignedLong(shifted) ^ second;
    }

    private static int multiply(int left, int right) {
        int product = 0;
        int multiple = right;
        for (int terms = left; terms != 0; terms <<= 1) {
            if (terms < 0) {
                product ^= multiple;
            }
            multiple = (multiple >>> 1) ^ ((multiple & 1) * CASTAGNOLI);
        }
        return product;
    }
}
