package dev.aisle.builder.build.catalog;

/** The order of a catalog's products: by their keys' UTF-8 bytes, where {@link String#compareTo} goes by UTF-16. */
public final class KeyOrder {
    private KeyOrder() {}

    public static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            if (left.charAt(i) != right.charAt(i)) {
                return Integer.compare(rank(left.charAt(i)), rank(right.charAt(i)));
            }
        }
        return Integer.compare(left.length(), right.length());
    }

    /** A surrogate is half of a code point above every other char. */
    private static int rank(char c) {
        return Character.isSurrogate(c) ? c + Character.MIN_SUPPLEMENTARY_CODE_POINT : c;
    }
}
