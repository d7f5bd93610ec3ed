package dev.aisle.builder.feed.format.json;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.Sequence;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts a JSON file into its objects: one a line, in an array, or in an array inside a wrapper. For one thread. */
public final class JsonObjects {
    private final JsonLayout layout;
    private final Sequence<UnparsedObject> source;
    private long items;

    /**
     * {@code wrapperKeys} are the keys that may lead to the array, or null to look for an array of products. The stream
     * is the caller's to close.
     */
    public JsonObjects(String name, InputStream utf8, @Nullable Set<String> wrapperKeys) throws IOException {
        byte[] start = utf8.readNBytes(JsonLayout.BYTES);
        var content = new SequenceInputStream(new ByteArrayInputStream(start), utf8);
        layout = JsonLayout.of(start, wrapperKeys);
        source = layout.form() == JsonLayout.Form.LINES
                ? new JsonLines(name, content)
                : new JsonDocument(name, content, layout.wrapper());
    }

    JsonLayout layout() {
        return layout;
    }

    /** Returns null after the last. Throws a {@link BadFileException} if the file is cut off. */
    public @Nullable UnparsedObject next() throws IOException {
        UnparsedObject next = source.next();
        return next == null || layout.form() == JsonLayout.Form.LINES
                ? next
                : new UnparsedObject(next.line(), ++items, next.size(), next.content());
    }
}
