package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.request.Order;
import dev.aisle.functions.dialect.QueryParameters;
import java.util.function.Predicate;

/** The index and the order that an index name stands for: {@code products_price_asc} is {@code products}, by price. */
record Replica(String index, Order.Sort sort) {

    /** An index that has the whole name takes precedence, if the caller may read it. */
    static Replica named(String name, Predicate<String> isIndex) {
        for (Order.Sort sort : Order.Sort.values()) {
            String suffix = '_' + QueryParameters.lowerCase(sort);
            if (name.length() > suffix.length() && name.endsWith(suffix) && !isIndex.test(name)) {
                return new Replica(name.substring(0, name.length() - suffix.length()), sort);
            }
        }
        return new Replica(name, Order.Sort.RELEVANCE);
    }
}
