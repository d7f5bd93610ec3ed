package dev.aisle.functions.dialect.spryker;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.view.FieldAccess;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field that a search can be narrowed by, as Spryker names and shows it.
 *
 * @param multiValued whether a front end should offer several values at once. A list is accepted either way
 */
record FacetConfig(String parameter, FacetSpec facet, boolean multiValued) {
    private static final int VALUES = 100;
    private static final String ATTRIBUTES = "custom_attributes.";

    static final FacetConfig CATEGORY = standard("category", "categories", "Categories", FacetSpec.Type.TREE, false);
    static final FacetConfig PRICE = standard("price", "sale_price", "Price range", FacetSpec.Type.RANGE, false);
    static final List<FacetConfig> STANDARD = List.of(
            CATEGORY,
            standard("label", "tags", "Product Labels", FacetSpec.Type.TERM, true),
            standard("color", "color", "Color", FacetSpec.Type.TERM, true),
            standard("brand", "brand", "Brand", FacetSpec.Type.TERM, false),
            PRICE,
            standard("rating", "rating", "Product Ratings", FacetSpec.Type.RANGE, false));

    /** An attribute with one of these names goes by its whole name. */
    private static final Set<String> RESERVED = Set.of(
            "q", "sort", "page", "ipp", "include", "fields", "currency", "priceMode", "category", "price", "label");

    /** What a parameter stands for. Throws if that is no field that the caller may filter on. */
    static FacetConfig named(String parameter, boolean isRange, FieldAccess fields) {
        FacetConfig dimension = STANDARD.stream()
                .filter(standard ->
                        standard.parameter.equals(parameter) || standard.field().equals(parameter))
                .findFirst()
                .orElseGet(() -> attribute(parameter, isRange, fields));
        fields.requireFilterable(dimension.field(), parameter);
        return dimension;
    }

    /** A facet of the settings' context. */
    static FacetConfig of(FacetSpec facet, FieldAccess fields) {
        String field = fields.resolve(facet.field());
        String brief = field.startsWith(ATTRIBUTES) ? field.substring(ATTRIBUTES.length()) : field;
        String parameter = RESERVED.contains(brief) || fields.isVisible(brief) ? field : brief;
        return new FacetConfig(
                parameter, spec(parameter, field, facet.name(), facet.type(), facet.size(), facet), true);
    }

    String field() {
        return facet.field();
    }

    /** The same with the name, and the values, that the shop has chosen for the field. */
    FacetConfig shownAs(FacetSpec chosen) {
        String name = chosen.name() == null ? facet.name() : chosen.name();
        boolean listsValues = facet.type() == FacetSpec.Type.TERM;
        return new FacetConfig(
                parameter,
                spec(
                        parameter,
                        field(),
                        name,
                        facet.type(),
                        listsValues ? chosen.size() : facet.size(),
                        listsValues ? chosen : null),
                multiValued);
    }

    private static FacetConfig attribute(String parameter, boolean isRange, FieldAccess fields) {
        String field = fields.isVisible(parameter) || !fields.isVisible(ATTRIBUTES + parameter)
                ? parameter
                : ATTRIBUTES + parameter;
        if (!fields.isVisible(field)) {
            List<String> known = Stream.concat(
                            RESERVED.stream(), fields.schema().fields(fields::isFilterable))
                    .toList();
            throw new InvalidInputException(
                    parameter,
                    "is neither a parameter of this route nor a field of this index"
                            + Names.suggestion(parameter, known));
        }
        FacetSpec.Type type = isRange ? FacetSpec.Type.RANGE : FacetSpec.Type.TERM;
        return new FacetConfig(parameter, spec(parameter, field, null, type, VALUES, null), true);
    }

    private static FacetConfig standard(
            String parameter, String field, String name, FacetSpec.Type type, boolean multiValued) {
        int size = type == FacetSpec.Type.TREE ? FacetSpec.MOST_VALUES : VALUES;
        return new FacetConfig(parameter, spec(parameter, field, name, type, size, null), multiValued);
    }

    private static FacetSpec spec(
            String parameter,
            String field,
            @Nullable String name,
            FacetSpec.@Nullable Type type,
            int size,
            @Nullable FacetSpec sieve) {
        return new FacetSpec(
                parameter,
                field,
                name,
                type,
                size,
                sieve == null ? null : sieve.include(),
                sieve == null ? "" : sieve.query(),
                List.of(),
                sieve == null ? FacetSpec.Order.COUNT : sieve.order(),
                false);
    }
}
