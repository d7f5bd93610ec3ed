package dev.aisle.store.publication;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who or what asked for a change. Viewers read it.
 *
 * @param kind a word and no enum, so that a later release can add one
 * @param name that of a user, a key or a source, and otherwise empty
 */
public record Author(String kind, String name) {
    public static final Author COMMAND = new Author("command", "");
    public static final Author SCHEDULE = new Author("schedule", "");

    /** Whoever put a feed into the bucket. */
    public static final Author BUCKET = new Author("bucket", "");

    private static final String FIELD = "author";
    private static final Pattern KEY_TEXT = Pattern.compile("\\p{XDigit}{32}");

    public static Author user(String name) {
        return new Author("user", name);
    }

    /** A key goes by its id if it has no name, or if someone has pasted a key into its name. */
    public static Author key(String id, @Nullable String name) {
        return new Author("key", name == null || KEY_TEXT.matcher(name).find() ? id : name);
    }

    public static Author source(String name) {
        return new Author("source", name);
    }

    /** The author of a stored document, unless the release that wrote it kept none. */
    public static @Nullable Author of(DocumentFields document) {
        return document.optional(FIELD, Author::read).orElse(null);
    }

    /** The inverse of {@link #of}. */
    public static void addTo(ObjectNode document, @Nullable Author author) {
        if (author != null) {
            document.set(FIELD, author.json());
        }
    }

    static Author read(DocumentFields json) {
        return new Author(json.text("kind"), json.has("name") ? json.text("name") : "");
    }

    /** The form that the store and the API share. */
    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("kind", kind);
        return name.isEmpty() ? json : json.put("name", name);
    }

    /** The words that follow "by". */
    public String label() {
        return switch (kind) {
            case "user" -> name;
            case "command" -> "the command line";
            case "bucket" -> "a file in the bucket";
            default -> ("the " + kind + " " + name).strip();
        };
    }
}
