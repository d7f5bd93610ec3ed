package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.FieldPatterns;
import java.util.List;

/** Asks for records by {@code product_id}. */
public record LookupRequest(List<String> ids, FieldPatterns fl) {
    public static final Property<List<String>> PRODUCT_IDS =
            Property.required("product_ids", Filtering.IDS, "The records to return.");
    public static final ValueType<LookupRequest> TYPE =
            object(in -> new LookupRequest(in.get(PRODUCT_IDS), new FieldPatterns(in.get(HitDetails.FL))));
}
