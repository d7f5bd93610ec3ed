package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/**
 * Why a hit ranks where it does.
 *
 * @param groups the conditions that rank before any score, the strongest first
 * @param score null if the search has no words
 */
public record Explanation(List<String> groups, @Nullable Score score) implements Reply {
    /** The words that were found, and the value of each ranking factor by its name. */
    public record Score(List<Word> words, SequencedMap<String, Float> factors) {}

    /** One word of the query, its share of the score, and each of its matches. */
    public record Word(String word, float weight, List<Finding> found) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("word", word);
            json.writeNumberField("weight", weight);
            JsonFields.objects(json, "found", found);
        }
    }

    /** One match of a word. {@code credit} is the weight of its match type, times that of the field. */
    public record Finding(String field, String as, float credit) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("field", field);
            json.writeStringField("as", as);
            json.writeNumberField("credit", credit);
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        JsonFields.strings(json, "groups", groups);
        if (score != null) {
            JsonFields.objects(json, "words", score.words());
            json.writeObjectFieldStart("factors");
            for (var factor : score.factors().entrySet()) {
                json.writeNumberField(factor.getKey(), factor.getValue());
            }
            json.writeEndObject();
        }
    }
}
