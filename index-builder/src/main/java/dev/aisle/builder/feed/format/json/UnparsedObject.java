package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.value.BadValueException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One JSON object of a feed, cut out but not yet parsed. */
record UnparsedObject(long line, int size, Content content) {
    /** Parses the object, on any thread. */
    @FunctionalInterface
    interface Content {
        /** Throws a {@link BadValueException} if there is no sound object. */
        JsonNode read();
    }

    /** Cuts a feed into pieces. */
    interface Source {
        /** Returns null after the last piece. Throws a {@link BadFileException} if the feed is cut off. */
        @Nullable
        UnparsedObject next() throws IOException;
    }

    static UnparsedObject bad(long line, String cause) {
        return new UnparsedObject(line, 0, () -> {
            throw new BadValueException(cause);
        });
    }

    /** A parser's message without the part that speaks of its own switches and sources. */
    static String cause(JsonProcessingException e) {
        String message = e.getOriginalMessage()
                .replaceFirst("(?s)(: enable `|, from `| \\((start marker|for \\w+ starting) at).*", "");
        return "broken JSON (" + Printable.shortened(message, 200) + ")";
    }
}
