package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** Recommended products, the best first. */
public record RecommendationReply(List<ProductHit> products, boolean timedOut) implements Reply {
    /** The same with every product in memory, so that it outlives the catalog. */
    public RecommendationReply loaded() {
        return new RecommendationReply(List.copyOf(products), timedOut);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        JsonFields.objects(json, "products", products);
        if (timedOut) {
            json.writeBooleanField("timed_out", true);
        }
    }
}
