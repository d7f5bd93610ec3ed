package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a hit ranks where it does.
 *
 * @param groups the conditions that rank before any score, the strongest first
 * @param score null if the search has no words
 */
public record Explanation(List<String> groups, @Nullable Score score) implements Reply {
    /** The words that were found, and the factors that they make. */
    public record Score(List<Word> words, Factors factors) {}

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

    /** {@code words × (1 + neighbours + coverage + naming) × accessory × (1 + popularity) × (1 + chosen) × (1 + personal) + meaning}. */
    public record Factors(
            float words,
            float neighbours,
            float coverage,
            float naming,
            float accessory,
            float popularity,
            float chosen,
            float personal,
            float meaning)
            implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeNumberField("words", words);
            json.writeNumberField("neighbours", neighbours);
            json.writeNumberField("coverage", coverage);
            json.writeNumberField("naming", naming);
            json.writeNumberField("accessory", accessory);
            json.writeNumberField("popularity", popularity);
            json.writeNumberField("chosen", chosen);
            json.writeNumberField("personal", personal);
            json.writeNumberField("meaning", meaning);
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        JsonFields.strings(json, "groups", groups);
        if (score != null) {
            JsonFields.objects(json, "words", score.words());
            JsonFields.object(json, "factors", score.factors());
        }
    }
}
