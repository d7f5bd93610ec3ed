package dev.aisle.builder.feed.format.magento;

import dev.aisle.builder.feed.export.ExportColumn;

/** The fixed columns that give a field. Magento does not translate their names. */
enum MagentoColumn implements ExportColumn {
    SKU("product_id and sku", "sku"),
    STORE_VIEW("whether it is a store view's row", "store_view_code"),
    TYPE("whether it is a variant", "product_type"),
    CATEGORIES("categories", "categories"),
    NAME("title", "name"),
    DESCRIPTION("description", "description"),
    SHORT_DESCRIPTION("custom_attributes.short_description", "short_description"),
    ONLINE("whether it is published", "product_online|status"),
    VISIBILITY("whether it is published", "visibility"),
    PRICE("sale_price or original_price", "price"),
    SPECIAL_PRICE("sale_price", "special_price"),
    SPECIAL_FROM("sale_price", "special_price_from_date|special_from_date"),
    SPECIAL_TO("sale_price", "special_price_to_date|special_to_date"),
    URL_KEY("url", "url_key"),
    IMAGE("cover_image", "base_image|image"),
    CREATED("created_at", "created_at"),
    UPDATED("ignored", "updated_at"),
    ATTRIBUTES("custom_attributes", "additional_attributes"),
    QUANTITY("availability", "qty"),
    IN_STOCK("availability", "is_in_stock"),
    BACKORDERS("availability", "allow_backorders"),
    MANAGES_STOCK("availability", "manage_stock"),
    MANAGES_BY_DEFAULT("availability", "use_config_manage_stock"),
    VARIATIONS("product_group_id", "configurable_variations");

    private final String use;
    private final String names;

    MagentoColumn(String use, String names) {
        this.use = use;
        this.names = names;
    }

    @Override
    public String use() {
        return use;
    }

    @Override
    public String names() {
        return names;
    }
}
