package dev.aisle.engine.reply;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.FieldBits;

/** Finds a search's words in the values of its hits. It costs nothing until it is asked. For one thread. */
public interface Highlighter {
    /** For hits that were not found by words. */
    Highlighter NONE = new Highlighter() {
        @Override
        public Highlight inPlain(String field, JsonNode value) {
            return Highlight.unmarked(FieldBits.plainText(field, value.asText()));
        }

        @Override
        public Highlight inStored(String field, JsonNode value) {
            return Highlight.unmarked(value.asText());
        }
    };

    /** In the text that a reader sees, without HTML. A value that is not searched comes unmarked. */
    Highlight inPlain(String field, JsonNode value);

    /** In the value as it is stored. Nothing inside an HTML tag or entity is marked. */
    Highlight inStored(String field, JsonNode value);
}
