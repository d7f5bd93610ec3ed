package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.record.StandardField;

/** Algolia's names for fields. */
final class AlgoliaAttributes {
    static final String ID = "objectID";
    static final String TAGS = "_tags";
    static final String PLACE = "_geoloc";

    private AlgoliaAttributes() {}

    /** The native field to filter or count on. */
    static String field(String attribute) {
        return switch (attribute) {
            case ID -> StandardField.PRODUCT_ID.key();
            case TAGS -> StandardField.TAGS.key();
            case PLACE -> StandardField.LOCATION.key();
            default -> attribute;
        };
    }

    /** The stored field that holds an attribute: {@code categories} for {@code categories.lvl1}. */
    static String source(String attribute) {
        if (attribute.startsWith("categories.")) {
            return StandardField.CATEGORIES.key();
        }
        return attribute.startsWith(PLACE + '.') ? StandardField.LOCATION.key() : field(attribute);
    }
}
