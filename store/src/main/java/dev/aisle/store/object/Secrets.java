package dev.aisle.store.object;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes what must not be guessed. */
public final class Secrets {
    private Secrets() {}

    /** Random bytes as hex digits. The generator is never kept, so that no snapshot holds its state. */
    public static String randomHex(int length) {
        var bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Compares in a time that does not tell where the two differ. */
    public static boolean areEqual(String presented, String held) {
        return MessageDigest.isEqual(presented.getBytes(UTF_8), held.getBytes(UTF_8));
    }
}
