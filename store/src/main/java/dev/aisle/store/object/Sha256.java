package dev.aisle.store.object;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The digest that names stored content and is stored in place of an API key. */
public final class Sha256 {
    /** Never updated. Copying it is far quicker than asking the providers, which every request with a key would do. */
    private static final MessageDigest BLANK = blank();

    private Sha256() {}

    /** A new digest, for one thread. */
    public static MessageDigest digest() {
        try {
            return (MessageDigest) BLANK.clone();
        } catch (CloneNotSupportedException _) {
            return blank();
        }
    }

    /** The digest of some bytes, as 64 lower-case hex digits. */
    public static String hex(byte[] content) {
        return HexFormat.of().formatHex(digest().digest(content));
    }

    /** Returns the text if it has the form that {@link #hex} gives. */
    public static String checked(String text) {
        if (text.length() != 64 || !text.chars().allMatch(c -> (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f'))) {
            throw new IllegalArgumentException("a SHA-256 digest must be 64 lower-case hex digits");
        }
        return text;
    }

    private static MessageDigest blank() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
