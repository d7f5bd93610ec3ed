package dev.aisle.builder.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;

/**
 * One row of an update. A code that it lacks is empty.
 *
 * @param id the row's id, which is its SKU or barcode if it has none of its own
 * @param fields a JSON Merge Patch, which holds none of the codes
 */
public record UpdateRow(String id, String sku, String gtin, ObjectNode fields) {
    /** Reads a row that {@link UpdateReader} gave. */
    public static UpdateRow of(byte[] json) throws IOException {
        var fields = (ObjectNode) Json.MAPPER.readTree(json);
        return new UpdateRow(
                take(fields, StandardField.PRODUCT_ID),
                take(fields, StandardField.SKU),
                take(fields, StandardField.GTIN),
                fields);
    }

    public boolean hasOwnId() {
        return !id.equals(sku) && !id.equals(gtin);
    }

    private static String take(ObjectNode fields, StandardField code) {
        String text = fields.path(code.key()).asText();
        fields.remove(code.key());
        return text;
    }
}
