package dev.aisle.functions.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jose.util.Base64URL;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.UnavailableException;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyRing;
import dev.aisle.store.keys.UserKey;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.publication.Author;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.text.ParseException;
import java.time.Instant;

/**
 * A JWT that a caller presented. The key that its {@code kid} names decides what it is: under a secret key it is a scoped
 * token and must be HS256, and under a user's key it is an access token and must be ES256. No claim is read before the
 * signature has been verified.
 */
record Jwt(JWSObject jws) {
    private static final int LONGEST = 16 * 1024;

    /** The year 10000, in seconds. A later time is one in milliseconds, which would make a token last for ever. */
    private static final double LATEST_TIME = 253_402_300_800.0;

    /** How far the signer's clock may be ahead. */
    private static final int LEEWAY_SECONDS = 30;

    static Jwt parse(String text) {
        if (text.length() > LONGEST) {
            throw Refusals.badToken("is over " + LONGEST + " characters; shorten its claims");
        }
        try {
            return new Jwt(JWSObject.parse(text));
        } catch (ParseException | RuntimeException e) { // Some malformed headers escape the parser's own checks.
            throw Refusals.badToken("is not a signed JWT; check that it was sent whole");
        }
    }

    Credential verify(ServedKeys keys, Instant now) throws UnavailableException {
        String id = requireNonNullElse(jws.getHeader().getKeyID(), "");
        KeyRing ring = keys.ringWith(id);
        ApiKey secretKey = ring.secretKey(id).orElse(null);
        UserKey userKey = ring.userKey(id).orElse(null);
        try {
            if (secretKey != null && isSigned(JWSAlgorithm.HS256, new MACVerifier(secretKey.digest()))) {
                return new Credential(
                        Credential.Level.SHOPPER, Scope.read(claimsAt(now)).within(secretKey), null);
            }
            if (userKey != null && isSigned(JWSAlgorithm.ES256, new ECDSAVerifier(userKey.publicKey()))) {
                Author user = Author.user(claimsAt(now).path("sub").asText());
                var level = userKey.role() == UserRole.ADMIN ? Credential.Level.FULL : Credential.Level.VIEWER;
                return new Credential(level, Scope.UNBOUNDED, id, user);
            }
        } catch (JOSEException | GeneralSecurityException e) {
            throw Refusals.badToken("cannot be verified with the key that it names; get a new one");
        }
        throw Refusals.badToken(
                jws.getHeader().getAlgorithm().equals(JWSAlgorithm.ES256)
                        ? "is wrong or has been ended; log in again"
                        : "is not signed by a secret key in force; sign it with HS256, and give the key's id as kid");
    }

    /** The Base64 decoder ignores stray characters and spare bits, so the signature must also be canonical. */
    private boolean isSigned(JWSAlgorithm algorithm, JWSVerifier verifier) throws JOSEException {
        return jws.getHeader().getAlgorithm().equals(algorithm)
                && Base64URL.encode(jws.getSignature().decode()).equals(jws.getSignature())
                && jws.verify(verifier);
    }

    /** The claims, if the token is good at this time. */
    private JsonNode claimsAt(Instant now) {
        JsonNode claims = claims();
        double seconds = now.toEpochMilli() / 1000.0;
        if (time(claims, "exp") <= seconds) {
            throw Refusals.badToken("has expired; get a new one");
        }
        if (claims.has("nbf") && time(claims, "nbf") > seconds + LEEWAY_SECONDS) {
            throw Refusals.badToken("is not good yet; wait until its nbf");
        }
        return claims;
    }

    private JsonNode claims() {
        try {
            return Json.MAPPER
                    .reader()
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .readTree(jws.getPayload().toBytes());
        } catch (IOException | NumberFormatException e) {
            throw Refusals.badToken("has claims that are not JSON, or has one twice; sign one JSON object");
        }
    }

    private static double time(JsonNode claims, String name) {
        JsonNode time = claims.path(name);
        if (!time.isNumber() || time.doubleValue() > LATEST_TIME) {
            throw Refusals.badToken("needs " + name + " as a number of seconds since 1970, not of milliseconds");
        }
        return time.doubleValue();
    }
}
