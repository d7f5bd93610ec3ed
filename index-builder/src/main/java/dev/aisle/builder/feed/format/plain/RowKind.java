package dev.aisle.builder.feed.format.plain;

import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/** What a row is, in the exports that have a column to say so. */
enum RowKind {
    PRODUCT,
    VARIANT,
    /** An image or a price rule of the product above. */
    DETAIL;

    private static final Set<String> CERTAIN_NAMES =
            Set.of("fieldtype", "rowtype", "recordtype", "parentchild", "parentage");
    private static final Set<String> POSSIBLE_NAMES = Set.of("item", "itemtype");

    /**
     * The position of that column, or -1 if there is none or the setting maps it. A column called "Item" is one only if
     * the first row calls itself a product.
     */
    static int column(DataTable table, ColumnSetting setting) throws IOException {
        for (int column = 0; column < table.header().size(); column++) {
            String key = Header.key(table.header().get(column));
            if (CERTAIN_NAMES.contains(key) || (POSSIBLE_NAMES.contains(key) && beginsWithProduct(table, column))) {
                return setting.fieldOf(table.header().get(column)) == null ? column : -1;
            }
        }
        return -1;
    }

    private static boolean beginsWithProduct(DataTable table, int column) throws IOException {
        try (DataTable.Rows rows = table.rows()) {
            TableRow first = rows.next();
            return first != null && first.cell(column).equalsIgnoreCase("product");
        }
    }

    static RowKind of(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "variant", "variation", "sku", "child" -> VARIANT;
            case "image", "video", "media", "rule" -> DETAIL;
            default -> PRODUCT;
        };
    }
}
