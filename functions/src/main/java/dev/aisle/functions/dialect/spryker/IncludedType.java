package dev.aisle.functions.dialect.spryker;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type of resource that {@code include} may name, with the type that it hangs from. */
enum IncludedType {
    ABSTRACT_PRODUCTS(null),
    ABSTRACT_PRODUCT_PRICES(ABSTRACT_PRODUCTS),
    ABSTRACT_PRODUCT_IMAGE_SETS(ABSTRACT_PRODUCTS),
    ABSTRACT_PRODUCT_AVAILABILITIES(ABSTRACT_PRODUCTS),
    CONCRETE_PRODUCTS(ABSTRACT_PRODUCTS),
    CONCRETE_PRODUCT_PRICES(CONCRETE_PRODUCTS),
    CONCRETE_PRODUCT_IMAGE_SETS(CONCRETE_PRODUCTS),
    CONCRETE_PRODUCT_AVAILABILITIES(CONCRETE_PRODUCTS);

    final String type = name().toLowerCase(Locale.ROOT).replace('_', '-');
    final @Nullable IncludedType parent;

    IncludedType(@Nullable IncludedType parent) {
        this.parent = parent;
    }

    /** Those that are named, and those that lead to them. */
    static Set<IncludedType> take(GlueParameters query) {
        Set<IncludedType> relations = EnumSet.noneOf(IncludedType.class);
        for (String type : query.takeList("include")) {
            for (IncludedType relation = named(type); relation != null; relation = relation.parent) {
                relations.add(relation);
            }
        }
        return relations;
    }

    private static IncludedType named(String type) {
        return Stream.of(values())
                .filter(relation -> relation.type.equals(type))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "include",
                        Json.quote(type) + " is not supported; name any of "
                                + Stream.of(values())
                                        .map(relation -> relation.type)
                                        .collect(Collectors.joining(", "))));
    }
}
