package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Other ways to search for what was asked. A part that does not apply is null. */
public record Reformulations(
        @Nullable List<Reduced> reducedQueries,
        @Nullable List<CountedQuery> relatedQueries,
        @Nullable List<ProductHit> relatedProducts,
        @Nullable Brands relatedBrands)
        implements Reply {
    /** The query less some of its words, which {@code markup} strikes out, and its first hits. */
    public record Reduced(String query, String markup, int total, List<ProductHit> products) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("query", query);
            json.writeStringField("query_with_markups", markup);
            json.writeNumberField("total", total);
            JsonFields.objects(json, "products", products);
        }
    }

    /** The brand that the query names, and those that make similar products. */
    public record Brands(String source, List<String> brands) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("source", source);
            JsonFields.strings(json, "brands", brands);
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        JsonFields.objects(json, "reduced_queries", reducedQueries);
        JsonFields.objects(json, "related_queries", relatedQueries);
        JsonFields.objects(json, "related_products", relatedProducts);
        JsonFields.object(json, "related_brands", relatedBrands);
    }
}
