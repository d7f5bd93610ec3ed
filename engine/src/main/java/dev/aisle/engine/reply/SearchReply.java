package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reply to a search. A part that was not asked for, or does not apply, is null. */
public record SearchReply(
        int total,
        int start,
        @Nullable List<ProductHit> products,
        @Nullable List<ProductHit> partiallyMatched,
        @Nullable QueryReading interpretation,
        @Nullable Spellcheck spellcheck,
        @Nullable List<Facet> facets,
        @Nullable List<String> sorts,
        @Nullable Map<String, Boolean> existence,
        CampaignContent campaigns,
        @Nullable Reformulations reformulations,
        boolean timedOut)
        implements Reply {
    public static SearchReply ofFacets(int total, List<Facet> facets, boolean timedOut) {
        return ofFacets(total, facets, null, timedOut);
    }

    public static SearchReply ofFacets(int total, List<Facet> facets, @Nullable List<String> sorts, boolean timedOut) {
        return new SearchReply(
                total, 0, null, null, null, null, facets, sorts, null, CampaignContent.NONE, null, timedOut);
    }

    /** The page's hits: {@link #products}, or none if there are none to be listed. */
    public List<ProductHit> hits() {
        return products == null ? List.of() : products;
    }

    /** Where a campaign sends this search, or null. */
    public @Nullable String redirect() {
        return campaigns.redirect();
    }

    /** Whether the time ran out. Where the hits are a {@link LazyList}, ask after they have been written. */
    @Override
    public boolean timedOut() {
        return timedOut || (products instanceof LazyList<ProductHit> hits && hits.timedOut());
    }

    /** The same with every hit in memory, so that it outlives the catalog. */
    public SearchReply loaded() {
        return new SearchReply(
                total,
                start,
                loaded(products),
                loaded(partiallyMatched),
                interpretation,
                spellcheck,
                facets,
                sorts,
                existence,
                campaigns,
                reformulations,
                timedOut());
    }

    private static @Nullable List<ProductHit> loaded(@Nullable List<ProductHit> hits) {
        return hits == null ? null : hits.stream().map(ProductHit::loaded).toList();
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("total", total);
        if (products != null) {
            json.writeNumberField("start", start);
        }
        JsonFields.objects(json, "products", products);
        JsonFields.objects(json, "partially_matched_products", partiallyMatched);
        JsonFields.object(json, "interpretation", interpretation);
        JsonFields.object(json, "spellcheck", spellcheck);
        JsonFields.objects(json, "facets", facets);
        JsonFields.strings(json, "sorts", sorts);
        if (existence != null) {
            json.writeObjectFieldStart("product_existence");
            for (Map.Entry<String, Boolean> product : existence.entrySet()) {
                json.writeBooleanField(product.getKey(), product.getValue());
            }
            json.writeEndObject();
        }
        campaigns.writeFields(json);
        JsonFields.object(json, "reformulations", reformulations);
        if (timedOut()) {
            json.writeBooleanField("timed_out", true);
        }
    }
}
