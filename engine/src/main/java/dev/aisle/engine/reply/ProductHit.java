package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One hit: the variant that represents its product, and why it is there. A part that does not apply is null. */
public record ProductHit(
        Variant variant,
        Projection projection,
        float score,
        float personalScore,
        Highlighter highlighter,
        @Nullable Map<String, JsonNode> highlights,
        @Nullable List<String> missingKeywords,
        @Nullable List<String> matchedFields,
        @Nullable List<String> boostedRules,
        @Nullable Double geoDistance,
        @Nullable List<HitVariant> variants,
        @Nullable Explanation explanation)
        implements Reply {
    public ProductHit(Variant variant, Projection projection, float score) {
        this(variant, projection, score, 0, Highlighter.NONE, null, null, null, null, null, null, null);
    }

    /** The same with its variants in memory. */
    ProductHit loaded() {
        return variants == null
                ? this
                : new ProductHit(
                        variant,
                        projection,
                        score,
                        personalScore,
                        highlighter,
                        highlights,
                        missingKeywords,
                        matchedFields,
                        boostedRules,
                        geoDistance,
                        List.copyOf(variants),
                        explanation);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        projection.writeFields(variant, json);
        json.writeNumberField("_search_score", score);
        json.writeNumberField("_personalization_score", personalScore);
        if (highlights != null) {
            json.writeFieldName("_highlights");
            Json.MAPPER.writeValue(json, highlights);
        }
        JsonFields.strings(json, "_missing_keywords", missingKeywords);
        JsonFields.strings(json, "_matched_fields", matchedFields);
        JsonFields.strings(json, "_boosted_rules", boostedRules);
        if (geoDistance != null) {
            json.writeNumberField("_geo_distance", geoDistance);
        }
        JsonFields.objects(json, "_variants", variants);
        JsonFields.object(json, "_explanation", explanation);
    }
}
