package dev.aisle.store.users;

import dev.aisle.store.object.Secrets;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A password under PBKDF2 with HMAC-SHA256. It keeps its own parameters, so that those of new hashes can rise. */
record PasswordHash(int iterations, String salt, String hash) {
    static final String ALGORITHM = "PBKDF2WithHmacSHA256";

    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;

    PasswordHash {
        if (iterations < 1 || HexFormat.of().parseHex(salt).length == 0) {
            throw new IllegalArgumentException("a password hash needs a salt and at least one iteration");
        }
    }

    static PasswordHash of(String password, int iterations) {
        String salt = Secrets.randomHex(SALT_BYTES);
        return new PasswordHash(iterations, salt, derive(password, salt, iterations));
    }

    /** Matches no password, and takes as long as a real hash to say so. */
    static PasswordHash decoy(int iterations) {
        return new PasswordHash(iterations, "00".repeat(SALT_BYTES), "none");
    }

    /** Slow on purpose. */
    boolean matches(String password) {
        return Secrets.areEqual(derive(password, salt, iterations), hash);
    }

    @Override
    public String toString() {
        return ALGORITHM;
    }

    /** Keyboards differ in how they spell an accented letter, so the password is normalized first. */
    private static String derive(String password, String salt, int iterations) {
        char[] characters = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        var spec = new PBEKeySpec(characters, HexFormat.of().parseHex(salt), iterations, HASH_BITS);
        try {
            var key = SecretKeyFactory.getInstance(ALGORITHM).generateSecret(spec);
            return HexFormat.of().formatHex(key.getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java platform lacks " + ALGORITHM, e);
        }
    }
}
