package dev.aisle.engine.record;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that mean something to Aisle. Any other field is an attribute, kept as sent. */
public enum StandardField {
    PRODUCT_ID(Kind.ID),
    PRODUCT_GROUP_ID(Kind.ID),
    TYPE(Kind.TEXT),
    SKU(Kind.TEXT),
    GTIN(Kind.TEXT),
    LANGUAGE(Kind.TEXT),
    TITLE(Kind.TEXT),
    VARIANT_TITLE(Kind.TEXT),
    DESCRIPTION(Kind.TEXT),
    BRAND(Kind.TEXT),
    COLOR(Kind.TEXT_OR_LIST),
    SIZE(Kind.TEXT_OR_LIST),
    MATERIAL(Kind.TEXT_OR_LIST),
    URL(Kind.TEXT),
    COVER_IMAGE(Kind.TEXT),
    CATEGORIES(Kind.PATHS),
    TAGS(Kind.LIST),
    SALE_PRICE(Kind.NUMBER),
    ORIGINAL_PRICE(Kind.NUMBER),
    RATING(Kind.NUMBER),
    POPULARITY(Kind.NUMBER),
    AVAILABILITY(Kind.AVAILABILITY),
    LOCATION(Kind.POINT),
    CREATED_AT(Kind.TIME);

    /** What a field holds. */
    public enum Kind {
        ID,
        TEXT,
        TEXT_OR_LIST,
        LIST,
        PATHS,
        NUMBER,
        AVAILABILITY,
        POINT,
        TIME
    }

    /** The object that holds a shop's own attributes. */
    public static final String CUSTOM_ATTRIBUTES = "custom_attributes";

    private static final Map<String, StandardField> BY_KEY =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(StandardField::key, field -> field));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final Kind kind;

    StandardField(Kind kind) {
        this.kind = kind;
    }

    public static @Nullable StandardField named(String key) {
        return BY_KEY.get(key);
    }

    public static Set<String> keys() {
        return BY_KEY.keySet();
    }

    /** The field's name in JSON. */
    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }
}
