package dev.aisle.functions.dialect.shopify;

import dev.aisle.functions.dialect.QueryParameters;

/** What can be suggested, in the order in which the types get their share of a common limit. */
enum ResourceType {
    PRODUCT,
    QUERY,
    COLLECTION,
    PAGE,
    ARTICLE;

    /** Its list's name in a reply. */
    String plural() {
        return this == QUERY ? "queries" : singular() + 's';
    }

    /** Its name in a request, and as the source of an index mapping. */
    String singular() {
        return QueryParameters.lowerCase(this);
    }
}
