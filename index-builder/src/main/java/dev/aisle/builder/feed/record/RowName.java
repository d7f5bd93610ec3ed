package dev.aisle.builder.feed.record;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.Printable;
import dev.aisle.engine.record.StandardField;

/** What a shop's owner knows a row by. Each text is short and safe to print, and empty if the row has none. */
public record RowName(String sku, String id, String title) {
    public static final RowName NONE = new RowName("", "", "");

    private static final int LONGEST_CODE = 128;
    private static final int LONGEST_TITLE = 150;

    public RowName {
        sku = Printable.shortened(sku, LONGEST_CODE);
        id = Printable.shortened(id, LONGEST_CODE);
        title = Printable.shortened(title.replace('\n', ' '), LONGEST_TITLE);
    }

    /** The name of an object with Aisle's own fields. */
    public static RowName of(JsonNode record) {
        return new RowName(
                record.path(StandardField.SKU.key()).asText(""),
                record.path(StandardField.PRODUCT_ID.key()).asText(""),
                record.path(StandardField.TITLE.key()).asText(""));
    }

    /** Takes what this lacks from another. */
    public RowName or(RowName other) {
        return new RowName(
                sku.isEmpty() ? other.sku : sku, id.isEmpty() ? other.id : id, title.isEmpty() ? other.title : title);
    }
}
