package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One autocomplete suggestion. {@code markup} is HTML that marks the part not typed yet. */
public sealed interface Completion extends Reply {
    String text();

    String markup();

    /** A field's value or a query, and how many products it finds. */
    record OfValue(String text, String markup, int hits) implements Completion {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("text", text);
            json.writeStringField("text_with_markups", markup);
            json.writeNumberField("hits", hits);
        }
    }

    /** A product's title. {@code boostedRules} names the rules that boosted it, or is null. */
    record OfProduct(
            String text,
            String markup,
            Variant variant,
            Projection projection,
            @Nullable List<String> boostedRules) implements Completion {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("text", text);
            json.writeStringField("text_with_markups", markup);
            JsonFields.object(json, "product", product -> {
                projection.writeFields(variant, product);
                JsonFields.strings(product, "_boosted_rules", boostedRules);
            });
        }
    }
}
