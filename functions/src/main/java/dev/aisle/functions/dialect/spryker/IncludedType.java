package dev.aisle.functions.dialect.spryker;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.dialect.QueryParameters;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type of resource that {@code include} may name, with the type that it is related to. */
enum IncludedType {
    ABSTRACT_PRODUCTS(null),
    ABSTRACT_PRODUCT_PRICES(ABSTRACT_PRODUCTS),
    ABSTRACT_PRODUCT_IMAGE_SETS(ABSTRACT_PRODUCTS),
    ABSTRACT_PRODUCT_AVAILABILITIES(ABSTRACT_PRODUCTS),
    CONCRETE_PRODUCTS(ABSTRACT_PRODUCTS),
    CONCRETE_PRODUCT_PRICES(CONCRETE_PRODUCTS),
    CONCRETE_PRODUCT_IMAGE_SETS(CONCRETE_PRODUCTS),
    CONCRETE_PRODUCT_AVAILABILITIES(CONCRETE_PRODUCTS);

    final String type = QueryParameters.lowerCase(this).replace('_', '-');
    final @Nullable IncludedType parent;

    IncludedType(@Nullable IncludedType parent) {
        this.parent = parent;
    }

    /** The types that {@code include} names, and their ancestors. */
    static Set<IncludedType> take(QueryParameters query) {
        Set<IncludedType> included = EnumSet.noneOf(IncludedType.class);
        for (String name : QueryParameters.split(query.take("include", ""))) {
            for (IncludedType type = named(name); type != null; type = type.parent) {
                included.add(type);
            }
        }
        return included;
    }

    private static IncludedType named(String name) {
        List<String> names = Stream.of(values()).map(known -> known.type).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException(
                    "include", Json.quote(name) + " is not supported; name any of " + String.join(", ", names));
        }
        return values()[names.indexOf(name)];
    }
}
