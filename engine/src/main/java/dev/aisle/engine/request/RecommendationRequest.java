package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.FieldPatterns;
import java.util.List;

/**
 * A request for products to recommend.
 *
 * @param seeds the ids of the variants or products that the page is about
 * @param onlyInStock whether the request leaves {@code unavailable} out. Unlike {@code hide}, this names no field, so it
 *     also holds where {@code availability} is private
 */
public record RecommendationRequest(
        Kind model,
        List<String> seeds,
        int rows,
        FieldPatterns fl,
        Filtering filtering,
        boolean onlyInStock,
        Personalization personalization) {
    public static final Property<Kind> MODEL = Property.required(
            "model",
            choice(Kind.class),
            "What to recommend: products like `product_ids`, those bought with them, those that are gaining interest, or those that suit the shopper.");
    public static final Property<List<String>> PRODUCT_IDS = Property.of(
            "product_ids",
            Filtering.IDS,
            "The variants or products that the page is about. They are never recommended, and unknown ones are ignored.");
    public static final Property<Integer> ROWS =
            Property.of("rows", Page.ROWS.type(), 10, "The most products to recommend.");

    public static final ValueType<RecommendationRequest> TYPE = object(RecommendationRequest::read)
            .named("RecommendationRequest", "What to recommend. Here the default of `unavailable` is `hide`.");

    /** The values of {@link #MODEL}. */
    public enum Kind {
        SIMILAR,
        BOUGHT_TOGETHER,
        TRENDING,
        FOR_YOU
    }

    /** Throws {@link dev.aisle.engine.input.InvalidInputException} with every fault of the body. */
    public static RecommendationRequest parse(JsonNode body) {
        return TYPE.parse(body, "body");
    }

    private static RecommendationRequest read(Input in) {
        return new RecommendationRequest(
                in.get(MODEL),
                in.get(PRODUCT_IDS),
                in.get(ROWS),
                new FieldPatterns(in.get(HitDetails.FL)),
                Filtering.read(in, Filtering.Unavailable.SHOW),
                !in.has(Filtering.UNAVAILABLE),
                Personalization.read(in));
    }
}
