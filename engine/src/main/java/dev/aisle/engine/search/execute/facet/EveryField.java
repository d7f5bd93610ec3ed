package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.index.Schema;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.filter.Narrower;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;

/** Says which fields the facet {@code *} stands for. */
final class EveryField {
    /** The standard fields that many products share a value of, in the order in which shops tend to show them. */
    private static final List<String> STANDARD = List.of(
            "categories",
            "brand",
            "sale_price",
            "color",
            "size",
            "material",
            "rating",
            "availability",
            "tags",
            "type",
            "language",
            "original_price");

    private EveryField() {}

    /**
     * The {@code leading} fields, the standard ones, and the attributes by name: those that the caller may filter on and
     * that have values. If they are too many, the first that the matches have.
     */
    static List<String> of(View view, List<String> leading, FixedBitSet matches, Narrower narrower) throws IOException {
        Schema schema = view.reader().schema();
        List<String> attributes = schema.fields(
                        field -> StandardField.named(field) == null && !field.startsWith("location."))
                .sorted()
                .toList();
        List<String> fields = Stream.of(leading, STANDARD, attributes)
                .flatMap(List::stream)
                .map(view.fields()::resolve)
                .distinct()
                .filter(field ->
                        view.fields().isFilterable(field) && (schema.hasText(field) || schema.hasNumbers(field)))
                .toList();
        if (fields.size() <= FacetSpec.MOST_FACETS) {
            return fields;
        }
        List<String> present = new ArrayList<>();
        for (String field : fields) {
            if (present.size() == FacetSpec.MOST_FACETS || view.budget().isSpent()) {
                break;
            }
            if (!narrower.meeting(new Filter.Exists(field), matches).scanIsEmpty()) {
                present.add(field);
            }
        }
        return present;
    }
}
