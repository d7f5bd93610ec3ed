package dev.aisle.functions.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import dev.aisle.engine.input.Json;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.users.Login;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;

/** Makes the tokens that {@link Jwt} verifies. */
public final class JwtSigner {
    private JwtSigner() {}

    /** The claims only inform the bearer. The rights follow from the role of the signing key. */
    public static String accessToken(Login.Granted login, Instant now, Duration lifetime) {
        ObjectNode claims = Json.MAPPER
                .createObjectNode()
                .put("sub", login.user().name().value())
                .put("role", login.user().role().toString())
                .put("iat", now.getEpochSecond())
                .put("exp", now.plus(lifetime).getEpochSecond());
        try {
            var signer = new ECDSASigner(login.key().privateKey());
            // The platform's shared generator could come from a snapshot, and a repeated nonce gives the key away.
            signer.getJCAContext().setSecureRandom(new SecureRandom());
            return sign(JWSAlgorithm.ES256, login.key().id(), claims, signer);
        } catch (JOSEException | GeneralSecurityException e) {
            throw new IllegalStateException(login.key() + " is damaged; add its user again", e);
        }
    }

    /** A scoped token such as a shop's server makes, for priming. */
    public static String scopedToken(ApiKey secretKey, String fq, Instant expiry) {
        ObjectNode claims = Json.MAPPER.createObjectNode().put("fq", fq).put("exp", expiry.getEpochSecond());
        try {
            return sign(JWSAlgorithm.HS256, secretKey.id(), claims, new MACSigner(secretKey.digest()));
        } catch (JOSEException e) {
            throw new IllegalStateException("a SHA-256 digest is long enough for HS256", e);
        }
    }

    private static String sign(JWSAlgorithm algorithm, String keyId, ObjectNode claims, JWSSigner signer)
            throws JOSEException {
        var header = new JWSHeader.Builder(algorithm)
                .type(JOSEObjectType.JWT)
                .keyID(keyId)
                .build();
        var jws = new JWSObject(header, new Payload(claims.toString()));
        jws.sign(signer);
        return jws.serialize();
    }
}
