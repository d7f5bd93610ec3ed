package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The objects of a JSON file that is no catalog: one a line, in an array, or in a wrapped array. For one thread. */
public final class JsonObjects {
    private final UnparsedObject.Source source;

    /** One object, whose {@code content} throws a {@link BadValueException} if it is not sound. */
    public record Found(long line, Supplier<JsonNode> content) {}

    /** {@code wrapperKeys} are those that may lead to the array. The stream is the caller's to close. */
    public JsonObjects(String name, InputStream utf8, Set<String> wrapperKeys) throws IOException {
        byte[] start = utf8.readNBytes(JsonLayout.BYTES);
        var content = new SequenceInputStream(new ByteArrayInputStream(start), utf8);
        JsonLayout opening = JsonLayout.of(start, wrapperKeys);
        source = opening.form() == JsonLayout.Form.LINES
                ? new JsonLines(name, content)
                : new JsonDocument(name, content, opening.wrapper());
    }

    /** Returns null after the last. Throws a {@link BadFileException} if the file is cut off. */
    public @Nullable Found next() throws IOException {
        UnparsedObject piece = source.next();
        return piece == null ? null : new Found(piece.line(), piece.content()::read);
    }
}
