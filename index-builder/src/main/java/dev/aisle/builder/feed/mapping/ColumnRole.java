package dev.aisle.builder.feed.mapping;

import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column is for. Several roles may work together to give one field. */
public enum ColumnRole {
    ID(StandardField.PRODUCT_ID),
    /** The variant's id. If a table has this column, its {@link #ID} column holds the product's id. */
    VARIANT_ID(StandardField.PRODUCT_ID),
    GROUP(StandardField.PRODUCT_GROUP_ID),
    SKU(StandardField.SKU),
    GTIN(StandardField.GTIN),
    TITLE(StandardField.TITLE),
    VARIANT_TITLE(StandardField.VARIANT_TITLE),
    DESCRIPTION(StandardField.DESCRIPTION),
    BRAND(StandardField.BRAND),
    TYPE(StandardField.TYPE),
    LANGUAGE(StandardField.LANGUAGE),
    COLOR(StandardField.COLOR),
    SIZE(StandardField.SIZE),
    MATERIAL(StandardField.MATERIAL),
    URL(StandardField.URL),
    IMAGE(StandardField.COVER_IMAGE),
    CATEGORY(StandardField.CATEGORIES),
    /** A column that is known to be a list, so that commas separate its paths. */
    CATEGORIES(StandardField.CATEGORIES),
    SUBCATEGORY(StandardField.CATEGORIES),
    TAGS(StandardField.TAGS),
    SALE_PRICE(StandardField.SALE_PRICE),
    /** What is paid, unless there is a {@link #SALE_PRICE}. */
    PRICE(StandardField.SALE_PRICE),
    REGULAR_PRICE(StandardField.ORIGINAL_PRICE),
    ON_SALE(StandardField.SALE_PRICE),
    RATING(StandardField.RATING),
    POPULARITY(StandardField.POPULARITY),
    AVAILABILITY(StandardField.AVAILABILITY),
    QUANTITY(StandardField.AVAILABILITY),
    CREATED(StandardField.CREATED_AT),
    LOCATION(StandardField.LOCATION),
    LATITUDE(StandardField.LOCATION),
    LONGITUDE(StandardField.LOCATION),
    /** It fills no field, but tells the currency of an index whose settings name none. */
    CURRENCY(null),
    SHOWN(null),
    HIDDEN(null),
    OPTION_NAME(null),
    OPTION_VALUE(null),
    /** Names and values together, as in {@code Color: Red; Size: M}. */
    OPTIONS(null),
    /** An attribute that tells variants apart. */
    OPTION(null),
    ATTRIBUTE(null),
    IGNORED(null);

    /** The roles that hold an amount of money. */
    public static final List<ColumnRole> PRICES = List.of(PRICE, SALE_PRICE, REGULAR_PRICE);

    private final @Nullable StandardField field;

    ColumnRole(@Nullable StandardField field) {
        this.field = field;
    }

    /** The first role that gives the field, which a column gets when the setting maps it to that field. */
    static ColumnRole of(StandardField field) {
        return Stream.of(values())
                .filter(role -> role.field == field)
                .findFirst()
                .orElseThrow();
    }

    @Nullable
    StandardField field() {
        return field;
    }

    /** Whether any number of columns can have this role at once. */
    boolean isShared() {
        return field == null || this == SUBCATEGORY || this == TAGS;
    }
}
