package dev.aisle.store.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.Sha256;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of a store at one moment, which verify a caller without reading the store. Immutable. */
public final class KeyRing {
    /** A ring that accepts no key. */
    public static final KeyRing EMPTY = new KeyRing(List.of(), List.of());

    private static final int LONGEST_KEY = 256;

    private final Map<String, ApiKey> byId = new LinkedHashMap<>();
    private final Map<String, UserKey> userKeys = new HashMap<>();

    KeyRing(List<ApiKey> keys, List<UserKey> userKeys) {
        keys.forEach(key -> byId.put(key.id(), key));
        userKeys.forEach(key -> this.userKeys.put(key.id(), key));
    }

    /** Returns the key that a caller presented, or empty if it is none of these. Digests are compared in constant time. */
    public Optional<ApiKey> verify(String presented) {
        ApiKey key = presented.length() > LONGEST_KEY ? null : byId.get(ApiKey.idIn(presented));
        if (key == null) {
            return Optional.empty();
        }
        byte[] digest = Sha256.digest().digest(presented.getBytes(UTF_8));
        return MessageDigest.isEqual(digest, key.digest()) ? Optional.of(key) : Optional.empty();
    }

    /** Whether an API key or a user's key has this id. */
    public boolean has(String id) {
        return byId.containsKey(id) || userKeys.containsKey(id);
    }

    /** The secret key with this id. Never a key of another kind, whose holder may sign nothing. */
    public Optional<ApiKey> secretKey(String id) {
        return Optional.ofNullable(byId.get(id)).filter(key -> key.kind() == KeyKind.SECRET);
    }

    public Optional<UserKey> userKey(String id) {
        return Optional.ofNullable(userKeys.get(id));
    }

    /** Whether {@code hmac} is the HMAC-SHA256 of a text under a secret key that reaches the index. Costs one HMAC for each. */
    public boolean hasSigned(String text, byte[] hmac, String index) {
        byte[] message = text.getBytes(UTF_8);
        return byId.values().stream()
                .filter(key -> key.kind() == KeyKind.SECRET && key.reaches(index))
                .anyMatch(key -> MessageDigest.isEqual(Secrets.hmac(key.digest(), message), hmac));
    }

    /** The API keys, oldest first. */
    public List<ApiKey> keys() {
        return List.copyOf(byId.values());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyRing ring && byId.equals(ring.byId) && userKeys.equals(ring.userKeys);
    }

    @Override
    public int hashCode() {
        return Objects.hash(byId, userKeys);
    }
}
