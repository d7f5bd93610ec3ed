package dev.aisle.builder.file;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Stands in for a feed's ids, so that a table of them has slots of one size. */
public final class KeyDigest {
    private KeyDigest() {}

    /** The JDK's quickest 128-bit hash, for one thread. It guards no secret: a forged collision only confuses two rows of one's own feed. */
    public static MessageDigest create() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this JDK has no MD5", e);
        }
    }
}
