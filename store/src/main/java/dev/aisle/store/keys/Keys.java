package dev.aisle.store.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a store, kept in one document that changes only by conditional write. Thread-safe. */
public final class Keys {
    private static final ObjectKey DOCUMENT = new ObjectKey("keys.json");
    private static final DocumentFormat FORMAT =
            new DocumentFormat(1, "restore it from a backup, or delete it and create new keys");
    private static final int ID_BYTES = 6;

    /**
     * The list of writer keys and of keys that are limited to some indexes. Release 0.1.0 ignores this list, and so
     * refuses them. If they stood in {@code keys}, it would ignore their {@code indexes} and let them reach every
     * index.
     */
    private static final String LIMITED = "limited_keys";

    private final Document<Held> document;
    private final Clock clock;

    private record Held(List<ApiKey> keys, List<UserKey> userKeys) {
        Held with(ApiKey key) {
            return keys.contains(key)
                    ? this
                    : new Held(Stream.concat(keys.stream(), Stream.of(key)).toList(), userKeys);
        }

        Held without(String id) {
            return new Held(keys.stream().filter(key -> !key.id().equals(id)).toList(), userKeys);
        }
    }

    public Keys(ObjectStore store, Clock clock) {
        this.document =
                new Document<>(store, DOCUMENT, FORMAT, Keys::parse, Keys::write, new Held(List.of(), List.of()));
        this.clock = clock;
    }

    /** An id for a new key of any kind. */
    public static String newId() {
        return Secrets.randomHex(ID_BYTES);
    }

    /** Whether {@link #newId} could have given this text. */
    public static boolean isId(String text) {
        return text.length() == 2 * ID_BYTES && text.chars().allMatch(HexFormat::isHexDigit);
    }

    /** Makes a key that has no name and reaches every index. */
    public String create(KeyKind kind) throws IOException {
        return create(kind, null, List.of());
    }

    /**
     * Makes a key and returns it, as in {@code sk_<id>_<random>}. It cannot be had again.
     *
     * @param indexes the only indexes that it reaches, which need not exist yet. With none, it reaches them all
     */
    public String create(KeyKind kind, @Nullable String name, List<IndexName> indexes) throws IOException {
        String id = newId();
        String text = kind.prefix + "_" + id + "_" + Secrets.randomHex(kind.randomBytes);
        List<String> names = indexes.stream().map(IndexName::value).distinct().toList();
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        var key = new ApiKey(id, kind, Sha256.hex(text.getBytes(UTF_8)), now, name, names.isEmpty() ? null : names);
        document.change(held -> held.with(key));
        return text;
    }

    /** The API keys that are in force, oldest first. */
    public List<ApiKey> list() throws IOException {
        return document.read().keys();
    }

    /** Reads the keys that are in force, in one round trip, to verify callers against. */
    public KeyRing ring() throws IOException {
        Held held = document.read();
        return new KeyRing(held.keys(), held.userKeys());
    }

    /** Removes an API key for good. Returns false if no key has this id. */
    public boolean revoke(String id) throws IOException {
        return document.change(held -> held.without(id));
    }

    /** Makes these the only keys whose access tokens are accepted. Writes nothing if they already are. */
    public void trust(List<UserKey> userKeys) throws IOException {
        document.change(held -> new Held(held.keys(), userKeys));
    }

    private static void write(Held held, ObjectNode json) {
        json.putArray("keys");
        for (ApiKey key : held.keys()) {
            boolean isLimited = key.indexes() != null || key.kind() == KeyKind.WRITER;
            json.withArrayProperty(isLimited ? LIMITED : "keys").add(key.json().put("sha256", key.sha256()));
        }
        if (!held.userKeys().isEmpty()) {
            ArrayNode userKeys = json.putObject("users").putArray("keys");
            for (UserKey key : held.userKeys()) {
                userKeys.addObject()
                        .put("id", key.id())
                        .put("role", key.role().toString())
                        .put("public_key", key.x509());
            }
        }
    }

    private static Held parse(DocumentFields json) {
        var keys = new ArrayList<>(json.list("keys", Keys::parseKey));
        if (json.has(LIMITED)) {
            keys.addAll(json.list(LIMITED, Keys::parseKey));
            keys.sort(Comparator.comparing(ApiKey::createdAt));
        }
        return new Held(
                List.copyOf(keys),
                json.optional("users", users -> users.list("keys", Keys::parseUserKey))
                        .orElse(List.of()));
    }

    private static ApiKey parseKey(DocumentFields json) {
        var kind = KeyKind.valueOf(json.text("kind").toUpperCase(Locale.ROOT));
        return new ApiKey(
                json.text("id"),
                kind,
                json.text("sha256"),
                json.instant("created_at"),
                json.has("name") ? json.text("name") : null,
                json.has("indexes")
                        ? json.values("indexes").stream().map(JsonNode::asText).toList()
                        : null);
    }

    private static UserKey parseUserKey(DocumentFields json) {
        return new UserKey(json.text("id"), UserRole.named(json.text("role")), json.text("public_key"));
    }
}
