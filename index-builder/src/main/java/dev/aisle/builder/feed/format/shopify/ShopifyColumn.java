package dev.aisle.builder.feed.format.shopify;

import dev.aisle.builder.feed.export.ExportColumn;

/** The columns of Shopify's product CSV that give a use, by their older and their current names. */
enum ShopifyColumn implements ExportColumn {
    HANDLE("product_group_id", "Handle|URL handle"),
    TITLE("title", "Title"),
    DESCRIPTION("description", "Body (HTML)|Description|Body"),
    VENDOR("brand", "Vendor"),
    CATEGORY("categories", "Product category|Standardized Product Type|Standard Product Type|Category"),
    COLLECTION("categories", "Collection"),
    TYPE("type", "Type|Custom Product Type|Product Type"),
    TAGS("tags", "Tags"),
    PUBLISHED("whether it is published", "Published|Published on online store"),
    STATUS("whether it is published", "Status"),
    IMAGE("cover_image", "Image Src|Product image URL"),
    IMAGE_POSITION("cover_image", "Image Position"),
    OPTION1_NAME("an option's name", "Option1 Name"),
    OPTION2_NAME("an option's name", "Option2 Name"),
    OPTION3_NAME("an option's name", "Option3 Name"),
    // The columns from here on describe one variant, and those above the whole product.
    OPTION1_VALUE("an option's value", "Option1 Value"),
    OPTION2_VALUE("an option's value", "Option2 Value"),
    OPTION3_VALUE("an option's value", "Option3 Value"),
    SKU("sku", "Variant SKU|SKU"),
    BARCODE("gtin", "Variant Barcode|Variant Barcodes|Barcode|Barcodes"),
    PRICE("sale_price", "Variant Price|Price"),
    COMPARE_AT_PRICE("original_price", "Variant Compare At Price|Compare-at price"),
    COST("custom_attributes.cost", "Cost per item|Variant Cost"),
    TRACKER("availability", "Variant Inventory Tracker|Inventory tracker"),
    QUANTITY("availability", "Variant Inventory Qty|Inventory quantity"),
    POLICY("availability", "Variant Inventory Policy|Continue selling when out of stock|Inventory policy"),
    VARIANT_IMAGE("cover_image", "Variant Image|Variant image URL");

    private final String use;
    private final String names;

    ShopifyColumn(String use, String names) {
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

    boolean isOfVariant() {
        return compareTo(OPTION1_VALUE) >= 0;
    }
}
