package dev.aisle.functions.access;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.UnavailableException;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds out who is calling. A wrong key or token is refused with a 401, even where none is needed. Thread-safe. */
public record Credentials(ServedKeys keys, Clock clock) {
    /** The query parameter that may carry a key. */
    public static final String KEY_PARAMETER = "api_key";

    private static final String BEARER = "Bearer ";

    /** A copy of a request's query parameters, in their order, without the key. */
    public static <V> Map<String, V> withoutKey(Map<String, V> parameters) {
        var rest = new LinkedHashMap<>(parameters);
        rest.remove(KEY_PARAMETER);
        return rest;
    }

    /** Verifies the first of {@code X-API-Key}, {@code ?api_key=} and {@code Authorization: Bearer} that is present. */
    public Credential identify(Request request) {
        return identify(request, "");
    }

    /** The same, but a key or scoped token that a dialect has found in a place of its own goes first, unless empty. */
    public Credential identify(Request request, String dialectKey) {
        Credential credential = identifyEvenWriter(request, dialectKey);
        if (credential.level() == Credential.Level.WRITER) {
            throw Refusals.writerKey();
        }
        return credential;
    }

    /** Only {@link StaffAccess} sees a writer key, so that no other route can forget to refuse it. */
    Credential identifyEvenWriter(Request request, String dialectKey) {
        if (request.vouchedFor() != null) {
            return Credential.of(request.vouchedFor());
        }
        String key = dialectKey.isEmpty() ? request.header("x-api-key").strip() : dialectKey;
        if (key.isEmpty()) {
            key = request.parameter(KEY_PARAMETER);
        }
        if (!key.isEmpty()) {
            Credential credential = verify(key, request);
            if (credential.userKeyId() != null) {
                throw Refusals.badToken("is an access token; send it as Authorization: Bearer");
            }
            return credential;
        }
        String authorization = request.header("authorization");
        return authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? verify(authorization.substring(BEARER.length()).strip(), request)
                : Credential.NONE;
    }

    private Credential verify(String presented, Request request) {
        try {
            if (presented.isEmpty()) {
                return Credential.NONE;
            }
            if (presented.indexOf('.') >= 0) { // No key has a dot, so a key never loads the classes of tokens.
                request.keepPrivate(); // A kept reply could outlive the token.
                return Jwt.parse(presented).verify(keys, clock.instant());
            }
            ApiKey key = keys.ringWith(ApiKey.idIn(presented))
                    .verify(presented)
                    .orElseThrow(() -> ApiError.BAD_KEY.of(
                            KEY_PARAMETER,
                            "is wrong or has been revoked; check it, or make one with `aisle keys create`"));
            if (key.kind() != KeyKind.PUBLISHABLE) {
                request.keepPrivate();
            }
            return Credential.of(key);
        } catch (UnavailableException e) {
            throw Refusals.unavailable();
        }
    }

    /** A request's parameters without the key, as JSON in which whole numbers are numbers. */
    public static ObjectNode numericParameters(Request request) {
        ObjectNode parameters = Json.MAPPER.createObjectNode();
        withoutKey(request.parameters()).forEach((name, value) -> {
            boolean isNumber = value.matches("-?\\d{1,9}");
            parameters.set(name, isNumber ? IntNode.valueOf(Integer.parseInt(value)) : TextNode.valueOf(value));
        });
        return parameters;
    }
}
