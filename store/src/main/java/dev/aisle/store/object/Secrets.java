package dev.aisle.store.object;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes and compares secret values. */
public final class Secrets {
    private Secrets() {}

    /** Random bytes as hex digits. The generator is never kept, so that no snapshot holds its state. */
    public static String randomHex(int length) {
        var bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Compares in constant time. */
    public static boolean areEqual(String presented, String held) {
        return MessageDigest.isEqual(presented.getBytes(UTF_8), held.getBytes(UTF_8));
    }
}
