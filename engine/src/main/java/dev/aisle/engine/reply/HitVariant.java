package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.record.Variant;
import java.io.IOException;

/**
 * One variant of a hit's product.
 *
 * @param matched whether it meets the words and every condition itself
 * @param bestMatch whether the query has words that tell variants apart (a colour, say), and no match has more of them
 */
public record HitVariant(Variant variant, Projection projection, boolean matched, boolean bestMatch) implements Reply {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        projection.writeFields(variant, json);
        json.writeBooleanField("_matched", matched);
        json.writeBooleanField("_best_match", bestMatch);
    }
}
