package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a query was understood: the {@code words} that were searched for, and what became of its other parts. */
public record QueryReading(String words, List<Part> parts) implements Reply {
    /** What a part asks for. */
    public enum Kind {
        IGNORED,
        FILTER,
        WITHOUT
    }

    /**
     * One phrase of the query. Members that its kind lacks are null.
     *
     * @param text as it was typed
     * @param applied false if the catalog has no such field or value, so that the search went on without it
     */
    public record Part(
            String text,
            Kind kind,
            @Nullable String field,
            @Nullable List<JsonNode> values,
            @Nullable BigDecimal from,
            @Nullable BigDecimal to,
            @Nullable String words,
            boolean applied)
            implements Reply {
        public static Part ignored(String text) {
            return new Part(text, Kind.IGNORED, null, null, null, null, null, true);
        }

        public static Part oneOf(String text, String field, List<JsonNode> values, boolean applied) {
            return new Part(text, Kind.FILTER, field, values, null, null, null, applied);
        }

        public static Part range(
                String text, String field, @Nullable BigDecimal from, @Nullable BigDecimal to, boolean applied) {
            return new Part(text, Kind.FILTER, field, null, from, to, null, applied);
        }

        public static Part without(String text, String words, boolean applied) {
            return new Part(text, Kind.WITHOUT, null, null, null, null, words, applied);
        }

        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("text", text);
            json.writeStringField("kind", kind.name().toLowerCase(Locale.ROOT));
            if (field != null) {
                json.writeStringField("field", field);
            }
            if (values != null) {
                json.writePOJOField("values", values);
            }
            writeAmount(json, "from", from);
            writeAmount(json, "to", to);
            if (words != null) {
                json.writeStringField("words", words);
            }
            if (!applied) {
                json.writeBooleanField("applied", false);
            }
        }

        private static void writeAmount(JsonGenerator json, String name, @Nullable BigDecimal amount)
                throws IOException {
            if (amount != null) {
                json.writeFieldName(name);
                json.writeNumber(amount.stripTrailingZeros().toPlainString());
            }
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeStringField("words", words);
        JsonFields.objects(json, "parts", parts);
    }
}
