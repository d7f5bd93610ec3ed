package dev.aisle.builder.feed.format.shopify;

import dev.aisle.builder.feed.export.ExportColumns;
import dev.aisle.builder.value.NameLists;
import java.util.List;

/** The columns that give a field. Their names are in {@code shopify.properties}. */
enum ShopifyColumn {
    HANDLE,
    TITLE,
    DESCRIPTION,
    VENDOR,
    CATEGORY,
    COLLECTION,
    TYPE,
    TAGS,
    PUBLISHED,
    STATUS,
    IMAGE,
    IMAGE_POSITION,
    OPTION1_NAME,
    OPTION2_NAME,
    OPTION3_NAME,
    // The columns from here on describe one variant, and those above the whole product.
    OPTION1_VALUE,
    OPTION2_VALUE,
    OPTION3_VALUE,
    SKU,
    BARCODE,
    PRICE,
    COMPARE_AT_PRICE,
    COST,
    TRACKER,
    QUANTITY,
    POLICY,
    VARIANT_IMAGE;

    static final NameLists WORDS = new NameLists(ShopifyColumn.class, "shopify.properties");
    static final ExportColumns<ShopifyColumn> ALL = new ExportColumns<>(WORDS, List.of(values()));

    boolean isOfVariant() {
        return compareTo(OPTION1_VALUE) >= 0;
    }
}
