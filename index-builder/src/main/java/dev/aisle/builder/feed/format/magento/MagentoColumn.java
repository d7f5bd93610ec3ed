package dev.aisle.builder.feed.format.magento;

import dev.aisle.builder.feed.export.ExportColumns;
import dev.aisle.builder.value.NameLists;
import java.util.List;

/** The fixed columns that give a field. Their names are in {@code magento.properties}. */
enum MagentoColumn {
    SKU,
    STORE_VIEW,
    TYPE,
    CATEGORIES,
    NAME,
    DESCRIPTION,
    SHORT_DESCRIPTION,
    ONLINE,
    VISIBILITY,
    PRICE,
    SPECIAL_PRICE,
    SPECIAL_FROM,
    SPECIAL_TO,
    URL_KEY,
    IMAGE,
    CREATED,
    UPDATED,
    ATTRIBUTES,
    QUANTITY,
    IN_STOCK,
    BACKORDERS,
    MANAGES_STOCK,
    MANAGES_BY_DEFAULT,
    VARIATIONS;

    static final NameLists WORDS = new NameLists(MagentoColumn.class, "magento.properties");
    static final ExportColumns<MagentoColumn> ALL = new ExportColumns<>(WORDS, List.of(values()));
}
