package dev.aisle.builder.feed.format.woocommerce;

import static dev.aisle.builder.feed.format.woocommerce.WooColumn.ID;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.NAME;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.PARENT;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.PUBLISHED;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SKU;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.TYPE;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.VISIBILITY;

import dev.aisle.builder.feed.export.ExportFormat;
import dev.aisle.builder.feed.export.ExportReader;
import dev.aisle.builder.feed.export.ExportTable;
import dev.aisle.builder.feed.export.RowGroups;
import dev.aisle.builder.feed.format.plain.PlainTable;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** WooCommerce's product CSV: a row is a product, or a variation that names its parent by SKU or as {@code id:N}. */
public record WooCommerceCsv(ExportTable<WooColumn> columns, WooFields fields) implements ExportFormat {
    private static final String BY_ID = "id:";
    private static final int SAMPLE_ROWS = 100;

    public static int score(List<String> header) {
        var known = new WooHeader(header);
        return known.isPlausible() ? ExportTable.RECOGNIZED + known.positions().size() : 0;
    }

    /** Reads the table as a plain one if its Type column does not hold WooCommerce's product types. */
    public static FormatReader open(DataTable table, FeedOptions options) throws IOException {
        var header = new WooHeader(table.header());
        if (!header.isCertain() && !holdsTypes(table, header.positions().getOrDefault(TYPE, -1))) {
            return PlainTable.open(table, options);
        }
        List<WooColumn> prices = List.of(WooColumn.REGULAR_PRICE, WooColumn.SALE_PRICE);
        var columns = new ExportTable<>(table, WooColumn.ALL, header.positions(), prices, WooColumn.IMAGES, options);
        var format = new WooCommerceCsv(columns, new WooFields(columns, header.attributes()));
        return new ExportReader("WooCommerce product CSV", columns, format);
    }

    private static boolean holdsTypes(DataTable table, int column) throws IOException {
        int balance = 0;
        try (DataTable.Rows rows = table.rows()) {
            for (int i = 0; i < SAMPLE_ROWS; i++) {
                TableRow row = rows.next();
                if (row == null) {
                    break;
                }
                if (!row.cell(column).isEmpty()) {
                    balance += WooValues.kind(row.cell(column)) == WooValues.Kind.UNKNOWN ? -1 : 1;
                }
            }
        }
        return balance > 0;
    }

    /** Links each parent's {@code id:N} to its SKU, since its variations may name it by either. */
    @Override
    public void findParents(RowGroups links) throws IOException {
        if (columns.isInFile(PARENT) && columns.isInFile(ID) && columns.isInFile(SKU)) {
            columns.data().forEachSoundRow(row -> {
                String id = columns.numericKey(row, ID);
                if (mayBeParent(row) && !id.isEmpty() && columns.hasKey(row, SKU)) {
                    links.add(BY_ID + id, row.line(), columns.key(row, SKU));
                }
            });
        }
    }

    @Override
    public void group(TableRow row, RowGroups links, RowGroups products) throws IOException {
        if (columns.isInFile(NAME)
                && !columns.hasKey(row, NAME)
                && kind(row) == WooValues.Kind.UNKNOWN
                && !isVariation(row)) {
            throw new BadValueException("has neither a name nor a product type; complete the row or remove it");
        }
        products.add(productKey(row, links), row);
    }

    /** The key that groups a product's rows: the parent's SKU if it has one, as the exporter writes in Parent. */
    private String productKey(TableRow row, RowGroups links) throws IOException {
        if (isVariation(row)) {
            String parent = columns.key(row, PARENT).replaceFirst("(?i)^id: ?", BY_ID);
            return StableIds.key(links.values(parent).stream().findFirst().orElse(parent));
        }
        String id = id(row);
        if (mayBeParent(row) && columns.hasKey(row, SKU)) {
            return StableIds.key(columns.key(row, SKU));
        }
        return columns.numericKey(row, ID).isEmpty() ? id : BY_ID + id;
    }

    @Override
    public void read(String key, List<TableRow> rows, ProductRecords records) {
        List<TableRow> products = rows.stream().filter(row -> !isVariation(row)).toList();
        if (products.isEmpty()) {
            readOrphans(key, rows, records);
            return;
        }
        Map<Long, List<TableRow>> variations = byParentLine(products, rows);
        var ids = columns.distinctIds(products, this::id, NAME);
        for (TableRow product : products) {
            readProduct(ids.apply(product), product, variations.getOrDefault(product.line(), List.of()), records);
        }
    }

    /** Where products share a SKU, a variation belongs to the nearest above it, unless it names one by its ID. */
    private Map<Long, List<TableRow>> byParentLine(List<TableRow> products, List<TableRow> rows) {
        Map<String, TableRow> byId = new HashMap<>();
        products.forEach(product -> byId.put(BY_ID + columns.numericKey(product, ID), product));
        Map<Long, List<TableRow>> variations = new HashMap<>();
        TableRow nearest =
                products.stream().filter(this::mayBeParent).findFirst().orElse(products.getFirst());
        for (TableRow row : rows) {
            if (isVariation(row)) {
                TableRow parent = byId.getOrDefault(columns.key(row, PARENT), nearest);
                variations
                        .computeIfAbsent(parent.line(), _ -> new ArrayList<>())
                        .add(row);
            } else if (mayBeParent(row)) {
                nearest = row;
            }
        }
        return variations;
    }

    private void readProduct(String id, TableRow row, List<TableRow> variations, ProductRecords records) {
        String hidden = WooValues.whyHidden(columns.numericCode(row, PUBLISHED), columns.text(row, VISIBILITY));
        if (hidden != null) {
            records.leaveOut(variations.isEmpty() ? List.of(row) : variations, hidden);
        } else if (variations.isEmpty()) {
            records.add(row.line(), () -> fields.single(id, row, records.newRecord(row.line())));
        } else {
            readVariations(id, fields.product(id, row, variations, records.newRecord(row.line())), variations, records);
        }
    }

    /** Makes a product of variations whose parent is not in the file. Its title comes from the first one's name. */
    private void readOrphans(String key, List<TableRow> rows, ProductRecords records) {
        TableRow first = rows.getFirst();
        String hidden = WooValues.whyHidden("", columns.text(first, VISIBILITY));
        if (hidden != null) {
            records.leaveOut(rows, hidden);
            return;
        }
        String id = key.startsWith(BY_ID) ? key.substring(BY_ID.length()) : key;
        RecordBuilder product = records.newRecord(first.line());
        product.put(StandardField.PRODUCT_GROUP_ID, id);
        product.put(
                StandardField.TITLE, WooValues.single(columns.text(first, NAME)).replaceFirst("^(.+) - .*", "$1"));
        records.warn(
                first.line(),
                "%s %s is not in the file, so its variations inherit nothing; export all product types"
                        .formatted(columns.name(PARENT), Json.quote(key)));
        readVariations(id, product, rows, records);
    }

    private void readVariations(String group, RecordBuilder product, List<TableRow> rows, ProductRecords records) {
        var ids = columns.distinctIds(
                rows,
                row -> columns.numericKey(row, ID).isEmpty()
                        ? StableIds.of(group, fields.options(row))
                        : StableIds.key(columns.numericKey(row, ID)),
                SKU);
        for (TableRow row : rows) {
            String hidden = WooValues.whyHidden(columns.numericCode(row, PUBLISHED), "");
            if (hidden == null) {
                records.add(row.line(), () -> fields.variation(ids.apply(row), row, product.variant(row.line())));
            } else {
                records.leaveOut(row.line(), hidden);
            }
        }
    }

    /** A product's ID, or in a file made for importing its SKU or name. */
    private String id(TableRow row) {
        if (!columns.numericKey(row, ID).isEmpty()) {
            return columns.cleanId(ID, columns.numericKey(row, ID));
        }
        if (columns.hasKey(row, SKU)) {
            return columns.cleanId(SKU, columns.key(row, SKU));
        }
        String slug = StableIds.slug(columns.key(row, NAME));
        if (slug.isEmpty()) {
            throw new BadValueException("has no ID, SKU or name; give the product one");
        }
        return slug;
    }

    private boolean isVariation(TableRow row) {
        return columns.hasKey(row, PARENT)
                && (kind(row) == WooValues.Kind.VARIATION || kind(row) == WooValues.Kind.UNKNOWN);
    }

    private boolean mayBeParent(TableRow row) {
        return kind(row) == WooValues.Kind.PARENT || (kind(row) == WooValues.Kind.UNKNOWN && !isVariation(row));
    }

    private WooValues.Kind kind(TableRow row) {
        return WooValues.kind(columns.key(row, TYPE));
    }
}
