package dev.aisle.functions.dialect.spryker;

import dev.aisle.engine.analysis.SizeOrder;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.view.FieldAccess;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field that a search can be filtered by, as Spryker names and shows it.
 *
 * @param facet whose {@code where} is the query parameter
 * @param multiValued whether a front end should offer several values at once. A list is accepted either way
 */
record FacetConfig(FacetSpec facet, boolean multiValued) {
    private static final int VALUES = 100;
    private static final String ATTRIBUTES = StandardField.CUSTOM_ATTRIBUTES + '.';

    static final FacetConfig CATEGORY =
            standard("category", StandardField.CATEGORIES, "Categories", FacetSpec.Type.TREE, false);
    static final FacetConfig PRICE =
            standard("price", StandardField.SALE_PRICE, "Price range", FacetSpec.Type.RANGE, false);
    static final List<FacetConfig> STANDARD = List.of(
            CATEGORY,
            standard("label", StandardField.TAGS, "Product Labels", FacetSpec.Type.TERM, true),
            standard("color", StandardField.COLOR, "Color", FacetSpec.Type.TERM, true),
            standard("brand", StandardField.BRAND, "Brand", FacetSpec.Type.TERM, false),
            PRICE,
            standard("rating", StandardField.RATING, "Product Ratings", FacetSpec.Type.RANGE, false));

    /** These mean something else, so an attribute of such a name needs its prefix: {@code custom_attributes.price}. */
    private static final Set<String> RESERVED = Set.of(
            "q", "sort", "page", "ipp", "include", "fields", "currency", "priceMode", "category", "price", "label");

    /** What a parameter stands for. Throws if that is no field that the caller may filter on. */
    static FacetConfig named(String parameter, boolean isRange, FieldAccess fields) {
        FacetConfig config = STANDARD.stream()
                .filter(standard -> standard.parameter().equals(parameter)
                        || standard.field().equals(parameter))
                .findFirst()
                .orElseGet(() -> attribute(parameter, isRange, fields));
        fields.requireFilterable(config.field(), parameter);
        return config;
    }

    /** A facet of the settings' context. */
    static FacetConfig of(FacetSpec facet, FieldAccess fields) {
        String field = fields.resolve(facet.field());
        String brief = field.startsWith(ATTRIBUTES) ? field.substring(ATTRIBUTES.length()) : field;
        String parameter = RESERVED.contains(brief) || fields.isVisible(brief) ? field : brief;
        return new FacetConfig(spec(parameter, field, facet.name(), facet.type(), facet), true);
    }

    String parameter() {
        return facet.where();
    }

    String field() {
        return facet.field();
    }

    /** Whether it counts sizes, and the settings give them no order. */
    boolean listsCommonestSizes() {
        return facet.order().equals(FacetSpec.Order.COUNT) && SizeOrder.isSizeField(field());
    }

    /** The same facet with the name that the settings' context gives it and, if it lists values, its choice of those. */
    FacetConfig shownAs(FacetSpec chosen) {
        String name = chosen.name() == null ? facet.name() : chosen.name();
        FacetSpec options = facet.type() == FacetSpec.Type.TERM ? chosen : facet;
        return new FacetConfig(spec(parameter(), field(), name, facet.type(), options), multiValued);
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
        return new FacetConfig(FacetSpec.of(parameter, field, type, VALUES), true);
    }

    private static FacetConfig standard(
            String parameter, StandardField field, String name, FacetSpec.Type type, boolean multiValued) {
        int size = type == FacetSpec.Type.TREE ? FacetSpec.MOST_VALUES : VALUES;
        FacetSpec plain = FacetSpec.of(parameter, field.key(), type, size);
        return new FacetConfig(spec(parameter, field.key(), name, type, plain), multiValued);
    }

    /** Spryker's lists have no place for buckets or statistics, so those of the {@code options} are dropped. */
    private static FacetSpec spec(
            String parameter, String field, @Nullable String name, FacetSpec.@Nullable Type type, FacetSpec options) {
        int size = options.size();
        return new FacetSpec(
                parameter,
                field,
                name,
                type,
                size,
                options.include(),
                options.query(),
                List.of(),
                options.order(),
                false);
    }
}
