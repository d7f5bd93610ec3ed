package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The outcome of spelling correction. {@code suggestion} is null if no error was found. */
public record Spellcheck(@Nullable Suggestion suggestion, boolean applied) implements Reply {
    public static final Spellcheck NO_ERRORS = new Spellcheck(null, false);

    /** The corrected query, and how many products it finds. */
    public record Suggestion(
            String original, String originalMarkup, String corrected, String correctedMarkup, int total) {}

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeBooleanField("spelling_errors", suggestion != null);
        json.writeBooleanField("auto_spelling_correction", applied);
        if (suggestion != null) {
            json.writeStringField("original_query", suggestion.original());
            json.writeStringField("original_query_with_markups", suggestion.originalMarkup());
            json.writeStringField("corrected_query", suggestion.corrected());
            json.writeStringField("corrected_query_with_markups", suggestion.correctedMarkup());
            json.writeNumberField("corrected_total", suggestion.total());
        }
    }
}
