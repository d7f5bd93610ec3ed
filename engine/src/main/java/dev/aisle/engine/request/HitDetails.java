package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.list;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.record.FieldPatterns;
import java.util.List;

/** What each hit of a reply shows. */
public record HitDetails(
        FieldPatterns fl, FieldPatterns highlight, boolean matchedFields, boolean variants, boolean explain) {
    /** The most names in any list of fields. */
    static final int MOST_FIELDS = 200;

    public static final Property<List<String>> FL = Property.of(
            "fl",
            list(MOST_FIELDS, TextQuery.TEXT),
            List.of("*"),
            "The fields of each hit; `product_id` always comes.");
    public static final Property<List<String>> HIGHLIGHT =
            Property.of("highlight", FL.type(), "The fields of `_highlights`.");
    public static final Property<Boolean> ENABLE_MATCHED_FIELDS =
            Property.of("enable_matched_fields", BOOLEAN, false, "Adds `_matched_fields`.");
    public static final Property<Boolean> INCLUDE_VARIANTS =
            Property.of("include_variants", BOOLEAN, false, "Adds `_variants`.");
    public static final Property<Boolean> EXPLAIN =
            Property.of("explain", BOOLEAN, false, "Adds `_explanation`. Needs a secret key or an admin.");

    static HitDetails read(Input in) {
        return new HitDetails(
                new FieldPatterns(in.get(FL)),
                new FieldPatterns(in.get(HIGHLIGHT)),
                in.get(ENABLE_MATCHED_FIELDS),
                in.get(INCLUDE_VARIANTS),
                in.get(EXPLAIN));
    }

    /** Refuses {@code explain} to a caller who is not trusted. */
    public void requireExplainable(Caller caller) {
        if (explain && !caller.trusted()) {
            throw new NotAllowedException("explain", "needs a secret key");
        }
    }
}
