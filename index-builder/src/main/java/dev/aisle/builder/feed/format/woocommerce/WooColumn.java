package dev.aisle.builder.feed.format.woocommerce;

import dev.aisle.builder.feed.export.ExportColumns;
import dev.aisle.builder.value.NameLists;
import java.util.List;

/** The columns that give a field. Their names are in {@code woocommerce.properties}. */
enum WooColumn {
    ID,
    TYPE,
    SKU,
    GTIN,
    NAME,
    PUBLISHED,
    VISIBILITY,
    SHORT_DESCRIPTION,
    DESCRIPTION,
    SALE_STARTS,
    SALE_ENDS,
    IN_STOCK,
    STOCK,
    BACKORDERS,
    SALE_PRICE,
    REGULAR_PRICE,
    CATEGORIES,
    TAGS,
    IMAGES,
    PARENT,
    EXTERNAL_URL,
    BRANDS;

    static final NameLists WORDS = new NameLists(WooColumn.class, "woocommerce.properties");
    static final ExportColumns<WooColumn> ALL = new ExportColumns<>(WORDS, List.of(values()));
}
