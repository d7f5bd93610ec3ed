package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.value.BadValueException;
import java.util.function.Supplier;

/**
 * One JSON object of a file, cut out but not yet parsed. {@code content} parses it, on any thread, and throws a
 * {@link BadValueException} if it is not sound.
 *
 * @param item its place among the objects from 1, or 0 in JSON Lines
 */
public record UnparsedObject(long line, long item, int size, Supplier<JsonNode> content) {
    UnparsedObject(long line, int size, Supplier<JsonNode> content) {
        this(line, 0, size, content);
    }

    static UnparsedObject bad(long line, String cause) {
        return new UnparsedObject(line, 0, () -> {
            throw new BadValueException(cause);
        });
    }

    /** Jackson's message, without its advice about parser features and its description of the source. */
    static String cause(JsonProcessingException e) {
        String message = e.getOriginalMessage()
                .replaceFirst("(?s)(: enable `|, from `| \\((start marker|for \\w+ starting) at).*", "");
        return "broken JSON (" + Printable.shortened(message, 200) + ")";
    }
}
