package dev.aisle.store.object;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Makes and compares secret values. */
public final class Secrets {
    private static final String HMAC = "HmacSHA256";

    private Secrets() {}

    /** Random bytes as hex digits. The generator is never kept, so that no snapshot holds its state. */
    public static String randomHex(int length) {
        var bytes = new byte[length];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The HMAC-SHA256 of a message. The key must not be empty. */
    public static byte[] hmac(byte[] key, byte[] message) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            return mac.doFinal(message);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has " + HMAC, e);
        }
    }

    /** Compares in constant time. */
    public static boolean areEqual(String presented, String held) {
        return MessageDigest.isEqual(presented.getBytes(UTF_8), held.getBytes(UTF_8));
    }
}
