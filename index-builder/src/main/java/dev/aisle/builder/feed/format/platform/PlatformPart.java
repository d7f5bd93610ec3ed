package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnSetting;

/** What a platform's column may hold that no column of a plain table does. A page lists the columns of each part. */
enum PlatformPart {
    /** Product, variant or SKU, or a detail of the product above: image, video, media or rule. */
    ROW_KIND("whether it is a variant"),
    /** Codes of a variant. A row with none but those of the variant above goes on with its prices and images. */
    VARIANT_CODE("whether it is a variant"),
    /** Names the product in a row that lacks its id. */
    PRODUCT_CODE("product_group_id"),
    /** A short description in HTML. It stands in for a missing description, and is else an attribute. */
    SUMMARY("description"),
    /** Where the product is shown. Empty hides it, unless the column is empty in every row. */
    SHOWN_IN("visibility"),
    /** A list of categories in each such column. Those that are ids are dropped with a warning. */
    CATEGORY_LIST("categories"),
    /** Ids of things whose names the export lacks. They are dropped with a warning. */
    BARE_IDS(ColumnSetting.IGNORED),
    /** Yes in a rule's row if later rules do not apply. */
    LAST_RULE("sale_price"),
    /** A list of prices in minor units, each found by the page's {@code price}. */
    PACKED_PRICES("sale_price"),
    /** One of a variant's prices, in minor units. The parts down to {@link #PRICE_UNTIL} describe the one in their row. */
    PRICE_CENTS("sale_price"),
    REDUCED_CENTS("sale_price"),
    PRICE_CURRENCY("currency"),
    PRICE_COUNTRY("sale_price"),
    PRICE_CHANNEL("sale_price"),
    /** The customers that the price is kept for. */
    PRICE_GROUP("sale_price"),
    PRICE_FROM("sale_price"),
    PRICE_UNTIL("sale_price"),
    /** Hides the product if it is one of the page's {@code hidden} words. */
    VISIBILITY("visibility"),
    /** Whose stock counts: {@code none} or no, the {@code product}'s or {@code by product}, or else each variant's. */
    TRACKING("availability"),
    /** Yes if it can be ordered when there is no stock. */
    BACKORDER("availability"),
    /** No if it cannot be ordered, whatever the stock. */
    ORDERABLE("availability"),
    /** No if the shop keeps the price from shoppers. */
    SHOWS_PRICE("sale_price"),
    /** What a variant costs more than its product, or less. */
    SURCHARGE("sale_price"),
    /** An amount, unless {@link #DISCOUNT_UNIT} says {@code percent}. */
    DISCOUNT("sale_price"),
    DISCOUNT_UNIT("sale_price"),
    /** Counts if there is no {@link #DISCOUNT}. */
    DISCOUNT_PERCENT("sale_price"),
    DISCOUNT_FROM("sale_price"),
    DISCOUNT_TO("sale_price"),
    /** The name of the option whose {@link #CHOICES} have the same number. */
    CHOICE_NAME("options"),
    /** In a product's row all the values of an option, and in a variant's row its own. */
    CHOICES("options"),
    /** All of a variant's options in one cell, found by the page's {@code pairs}. */
    PACKED_OPTIONS("options"),
    /** In a product's row, a list of the names of its options. */
    OPTION_NAMES("options"),
    /** In a variant's row, a list of its value for each of the {@link #OPTION_NAMES}. */
    OPTION_VALUES("options"),
    /** Attributes in one cell: a JSON list of names and values, or else as the page's {@code pairs} find them. */
    PACKED_ATTRIBUTES("custom_attributes"),
    /** As {@link #PACKED_ATTRIBUTES}, but of one variant. */
    VARIANT_ATTRIBUTES("custom_attributes"),
    /** An image in any of a product's rows. */
    PICTURE("cover_image"),
    /** Yes in the row of the main image, or beside the {@link #PICTURE} of the same number. */
    IS_COVER("cover_image");

    private final String use;

    PlatformPart(String use) {
        this.use = use;
    }

    /** What the build's report says that such a column is used for. */
    String use() {
        return use;
    }
}
