package dev.aisle.store.keys;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.ECPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;

/**
 * The public half of the key that signs one console user's access tokens. It names no user and can sign nothing.
 *
 * @param role what the bearer of such a token may do
 * @param x509 a P-256 key in base64
 */
public record UserKey(String id, UserRole role, String x509) {
    public UserKey {
        if (Base64.getDecoder().decode(x509).length == 0) {
            throw new IllegalArgumentException("a public key cannot be empty");
        }
    }

    /** Decodes the key, which takes some microseconds. */
    public ECPublicKey publicKey() throws GeneralSecurityException {
        return (ECPublicKey) KeyFactory.getInstance("EC")
                .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(x509)));
    }
}
