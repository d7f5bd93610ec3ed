package dev.aisle.builder.feed.format.shopify;

import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.BARCODE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.CATEGORY;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.COLLECTION;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.COMPARE_AT_PRICE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.COST;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.DESCRIPTION;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.HANDLE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.IMAGE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.IMAGE_POSITION;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.OPTION1_NAME;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.OPTION1_VALUE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.OPTION2_NAME;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.OPTION2_VALUE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.OPTION3_NAME;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.OPTION3_VALUE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.POLICY;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.PRICE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.PUBLISHED;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.QUANTITY;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.SKU;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.STATUS;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.TAGS;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.TITLE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.TRACKER;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.TYPE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.VARIANT_IMAGE;
import static dev.aisle.builder.feed.format.shopify.ShopifyColumn.VENDOR;

import dev.aisle.builder.feed.export.ExportFormat;
import dev.aisle.builder.feed.export.ExportReader;
import dev.aisle.builder.feed.export.ExportTable;
import dev.aisle.builder.feed.export.RowGroups;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shopify's product CSV: the rows of a handle are its variants and images, and one of them describes the product. */
public final class ShopifyCsv implements ExportFormat {
    private static final List<ShopifyColumn> OPTION_NAMES = List.of(OPTION1_NAME, OPTION2_NAME, OPTION3_NAME);
    private static final List<ShopifyColumn> OPTION_VALUES = List.of(OPTION1_VALUE, OPTION2_VALUE, OPTION3_VALUE);
    private static final List<ShopifyColumn> VARIANT_MARKS =
            List.of(OPTION1_VALUE, OPTION2_VALUE, OPTION3_VALUE, SKU, PRICE);
    /** Names that a plain table would hardly have. */
    private static final Pattern DISTINCTIVE =
            Pattern.compile("urlhandle|bodyhtml|option1value|imagesrc|publishedononlinestore"
                    + "|costperitem|continuesellingwhenoutofstock|variant(sku|price|grams|compareatprice|inventory.+)");

    private final ExportTable<ShopifyColumn> columns;
    private final Map<Integer, Metafield> metafields = new TreeMap<>();
    private final int width;
    private final BitSet ofVariant = new BitSet();
    private final @Nullable String baseUrl;

    private ShopifyCsv(DataTable table, FeedOptions options) throws IOException {
        Map<ShopifyColumn, Integer> positions = ShopifyColumn.ALL.find(table.header());
        columns = new ExportTable<>(
                table, ShopifyColumn.ALL, positions, List.of(PRICE, COMPARE_AT_PRICE, COST), IMAGE, options);
        baseUrl = columns.options().baseUrl();
        width = table.header().size();
        positions.forEach((column, position) -> ofVariant.set(position, column.isOfVariant()));
        IntStream.range(0, width)
                .filter(position -> Header.key(table.header().get(position)).startsWith("variant"))
                .forEach(ofVariant::set);
        columns.forEachOtherColumn((position, name) -> {
            Metafield metafield = Metafield.ofColumn(name);
            if (metafield != null) {
                metafields.put(position, metafield);
                columns.reportUse(position, metafield.field());
            }
        });
    }

    public static int score(List<String> header) {
        long distinctive = header.stream()
                .map(Header::key)
                .filter(DISTINCTIVE.asMatchPredicate())
                .count();
        if (distinctive == 0) {
            return 0;
        }
        Set<ShopifyColumn> found = ShopifyColumn.ALL.find(header).keySet();
        return found.contains(HANDLE) || (found.contains(TITLE) && distinctive >= 4)
                ? ExportTable.RECOGNIZED + found.size()
                : 0;
    }

    public static FormatReader open(DataTable table, FeedOptions options) throws IOException {
        var format = new ShopifyCsv(table, options);
        return new ExportReader("Shopify product CSV", format.columns, format);
    }

    /** Shopify makes a missing handle from the title. */
    @Override
    public void group(TableRow row, RowGroups links, RowGroups products) throws IOException {
        String handle = columns.cleanId(HANDLE, columns.key(row, HANDLE));
        String key = handle.isEmpty() ? StableIds.slug(columns.key(row, TITLE)) : handle;
        if (key.isEmpty()) {
            throw new BadValueException("has neither a handle nor a title; give it the handle of its product");
        }
        products.add(key, row);
    }

    @Override
    public void read(String handle, List<TableRow> rows, ProductRecords records) {
        TableRow head = head(rows);
        List<TableRow> variants = variants(rows, head);
        boolean published = !Flags.isNo(columns.text(head, PUBLISHED));
        String hidden = ShopifyRules.whyHidden(columns.text(head, STATUS), published);
        if (hidden != null) {
            records.leaveOut(variants, hidden);
            return;
        }
        if (columns.has(TITLE) && columns.text(head, TITLE).isEmpty()) {
            // The row with the title also says whether the product is a draft.
            throw new BadValueException(columns.name(HANDLE) + " " + Json.quote(handle)
                    + " has no row with a title; add the product's first row");
        }
        RecordBuilder product = product(handle, head, rows, records);
        List<String> names =
                OPTION_NAMES.stream().map(name -> columns.text(head, name)).toList();
        var ids = columns.distinctIds(variants, row -> StableIds.of(handle, options(row, columns::key)), SKU);
        for (TableRow row : variants) {
            records.add(row.line(), () -> variant(ids.apply(row), names, row, product.variant(row.line())));
        }
    }

    /** The product's cells: from the row with the title, wherever sorting put it, and if empty from any other row. */
    private TableRow head(List<TableRow> rows) {
        TableRow titled = rows.stream()
                .filter(row -> columns.hasKey(row, TITLE))
                .findFirst()
                .orElse(rows.getFirst());
        var cells = new ArrayList<String>(width);
        for (int position = 0; position < width; position++) {
            String cell = ofVariant.get(position) ? "" : titled.cell(position);
            boolean isShared = !ofVariant.get(position) && !metafields.containsKey(position);
            for (int i = 0; isShared && cell.isEmpty() && i < rows.size(); i++) {
                cell = rows.get(i).cell(position);
            }
            cells.add(cell);
        }
        return new TableRow(titled.line(), cells, null);
    }

    /** The rows that do more than add an image. A product without any is its own variant. */
    private List<TableRow> variants(List<TableRow> rows, TableRow head) {
        List<TableRow> variants = rows.stream()
                .filter(row -> VARIANT_MARKS.stream().anyMatch(mark -> columns.hasKey(row, mark)))
                .toList();
        return variants.isEmpty()
                ? rows.stream().filter(row -> row.line() == head.line()).toList()
                : variants;
    }

    private RecordBuilder product(String handle, TableRow head, List<TableRow> rows, ProductRecords records) {
        RecordBuilder record = records.newRecord(head.line());
        String type = columns.text(head, TYPE);
        record.put(StandardField.PRODUCT_GROUP_ID, handle);
        record.put(StandardField.TITLE, columns.text(head, TITLE));
        record.put(StandardField.DESCRIPTION, Html.text(columns.text(head, DESCRIPTION)));
        record.put(StandardField.BRAND, columns.text(head, VENDOR));
        record.put(StandardField.TYPE, type);
        record.put(
                StandardField.CATEGORIES,
                ShopifyRules.categories(columns.text(head, CATEGORY), columns.text(head, COLLECTION), type));
        record.put(StandardField.TAGS, ShopifyRules.tags(columns.text(head, TAGS)));
        record.put(StandardField.URL, ShopifyRules.url(baseUrl, handle));
        record.put(StandardField.COVER_IMAGE, firstImage(head, rows));
        putMetafields(head, record);
        return columns.applySetting(head, record);
    }

    private String firstImage(TableRow head, List<TableRow> rows) {
        return rows.stream()
                .filter(row -> columns.numericCode(row, IMAGE_POSITION).equals("1"))
                .map(row -> columns.text(row, IMAGE))
                .filter(image -> !image.isEmpty())
                .findFirst()
                .orElse(columns.text(head, IMAGE));
    }

    private RecordBuilder variant(String id, List<String> optionNames, TableRow row, RecordBuilder record) {
        record.put(StandardField.PRODUCT_ID, id);
        record.prices(columns.price(row, PRICE), columns.price(row, COMPARE_AT_PRICE));
        columns.putOptional(row, SKU, record, StandardField.SKU, Identifiers::clean);
        columns.putOptional(row, BARCODE, record, StandardField.GTIN, ShopifyRules::barcode);
        putMetafields(row, record);
        ShopifyRules.putOptions(optionNames, options(row, columns::text), record);
        boolean tracked = !columns.has(TRACKER) || !columns.text(row, TRACKER).isEmpty();
        record.availability(ShopifyRules.availability(tracked, columns.text(row, QUANTITY), columns.text(row, POLICY)));
        record.put(StandardField.COVER_IMAGE, columns.text(row, VARIANT_IMAGE));
        record.attribute("cost", columns.text(row, COST));
        return columns.applySetting(row, record);
    }

    private void putMetafields(TableRow row, RecordBuilder record) {
        metafields.forEach((position, metafield) -> {
            if (!row.cell(position).isEmpty()) {
                metafield.put(row.cell(position), record);
            }
        });
    }

    private static List<String> options(TableRow row, BiFunction<TableRow, ShopifyColumn, String> cells) {
        return OPTION_VALUES.stream()
                .map(column -> ShopifyRules.optionValue(cells.apply(row, column)))
                .toList();
    }
}
