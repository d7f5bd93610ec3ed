package dev.aisle.functions.dialect.shopify;

import java.util.Locale;

/** What can be suggested, in the order in which the kinds take turns under a shared limit. */
enum ResourceType {
    PRODUCT("products"),
    QUERY("queries"),
    COLLECTION("collections"),
    PAGE("pages"),
    ARTICLE("articles");

    private final String plural;

    ResourceType(String plural) {
        this.plural = plural;
    }

    /** Its list's name in a reply. */
    String plural() {
        return plural;
    }

    /** Its name in a request, and as the source of an index mapping. */
    String singular() {
        return name().toLowerCase(Locale.ROOT);
    }
}
