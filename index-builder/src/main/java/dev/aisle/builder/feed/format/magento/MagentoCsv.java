package dev.aisle.builder.feed.format.magento;

import static dev.aisle.builder.feed.format.magento.MagentoColumn.NAME;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.ONLINE;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.SKU;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.STORE_VIEW;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.VARIATIONS;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.VISIBILITY;

import dev.aisle.builder.feed.export.ExportColumn;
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
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Magento's product CSV: a row is a product, and a configurable one lists the SKUs of the rows that are its variants. */
public final class MagentoCsv implements ExportFormat {
    private static final Set<String> TELLING = Set.of(
            "storeviewcode",
            "attributesetcode",
            "productwebsites",
            "productonline",
            "configurablevariations",
            "additionalattributes");

    private final ExportTable<MagentoColumn> columns;
    private final MagentoFields fields;
    private final int width;
    /** The SKU of each parent, under those of its children. */
    private final RowGroups parents;

    private MagentoCsv(DataTable table, FeedOptions options) throws IOException {
        columns = new ExportTable<>(table, ExportColumn.find(table.header(), MagentoColumn.values()), options);
        fields = new MagentoFields(columns, options.baseUrl(), LocalDate.now(ZoneOffset.UTC));
        width = table.header().size();
        parents = new RowGroups(options.scratch());
    }

    public static int score(List<String> header) {
        if (header.stream().map(Header::key).noneMatch(TELLING::contains)) {
            return 0;
        }
        Set<MagentoColumn> found =
                ExportColumn.find(header, MagentoColumn.values()).keySet();
        return found.contains(SKU) ? ExportTable.RECOGNIZED + found.size() : 0;
    }

    public static FormatReader open(DataTable table, FeedOptions options) throws IOException {
        return new ExportReader(table, new MagentoCsv(table, options), options.scratch());
    }

    @Override
    public String format() {
        return "Magento 2 product CSV";
    }

    @Override
    public Map<String, String> mapping() {
        return fields.mapping();
    }

    @Override
    public boolean needsSurvey() {
        return columns.isInFile(VARIATIONS);
    }

    @Override
    public void survey(TableRow row) throws IOException {
        String parent = id(row);
        for (String child :
                MagentoValues.variations(columns.key(row, VARIATIONS)).keySet()) {
            parents.add(child, new TableRow(row.line(), List.of(parent), null));
        }
    }

    /** A child goes to each parent that lists it. A row with no SKU and no name only continues the one above. */
    @Override
    public void sort(TableRow row, RowGroups products) throws IOException {
        String id = id(row);
        if (id.isEmpty()) {
            return;
        }
        List<String> listing = parents.rows(id).stream()
                .map(parent -> parent.cell(0))
                .distinct()
                .sorted()
                .toList();
        if (listing.isEmpty()) {
            products.add(id, row);
        }
        for (int i = 0; i < listing.size(); i++) {
            products.add(listing.get(i), i == 0 ? row : borrowed(row));
        }
    }

    /** Marks, in a cell past the header's, the copy that a child's further parents get. Only the first has its SKU as id. */
    private TableRow borrowed(TableRow row) {
        return new TableRow(
                row.line(),
                Stream.concat(IntStream.range(0, width).mapToObj(row::cell), Stream.of("borrowed"))
                        .toList(),
                null);
    }

    private boolean isBorrowed(TableRow row) {
        return !row.cell(width).isEmpty();
    }

    @Override
    public void read(String key, List<TableRow> rows, ProductRecords records) {
        Map<String, List<TableRow>> bySku =
                rows.stream().collect(Collectors.groupingBy(this::id, LinkedHashMap::new, Collectors.toList()));
        List<TableRow> own = bySku.getOrDefault(key, List.of());
        var options = new HashMap<String, Map<String, List<String>>>();
        own.forEach(row -> options.putAll(MagentoValues.variations(columns.key(row, VARIATIONS))));
        List<TableRow> children = bySku.entrySet().stream()
                .filter(sku -> !sku.getKey().equals(key))
                .flatMap(sku -> productRows(sku.getValue(), records).stream())
                .toList();
        List<TableRow> products = productRows(own, records);
        if (children.isEmpty() || products.isEmpty()) {
            readSingles(children.isEmpty() ? products : children, records);
            return;
        }
        TableRow parent = products.stream()
                .filter(row -> !columns.key(row, VARIATIONS).isEmpty())
                .findFirst()
                .orElse(products.getFirst());
        readSingles(
                products.stream()
                        .filter(row -> !row.cells().equals(parent.cells()))
                        .toList(),
                records);
        if (whyHidden(parent) == null) {
            readChildren(key, parent, children, options, records);
        } else {
            readSingles(children, records);
        }
    }

    /** Of one SKU's rows, those that are products: the default scope's, or else the first store view's. */
    private List<TableRow> productRows(List<TableRow> rows, ProductRecords records) {
        String view = rows.stream()
                        .anyMatch(row -> columns.key(row, STORE_VIEW).isEmpty()
                                && !columns.key(row, NAME).isEmpty())
                ? ""
                : rows.stream()
                        .map(row -> columns.key(row, STORE_VIEW))
                        .findFirst()
                        .orElse("");
        var products = new ArrayList<TableRow>();
        for (TableRow row : rows) {
            if (!columns.key(row, STORE_VIEW).equals(view)) {
                records.leaveOut(row.line(), "for one store view");
            } else if (products.isEmpty() || !columns.key(row, NAME).isEmpty()) {
                products.add(row);
            }
        }
        return products;
    }

    /** Also serves the children of a hidden parent, which stay only if they have pages of their own. */
    private void readSingles(List<TableRow> rows, ProductRecords records) {
        List<TableRow> singles = rows.stream().filter(row -> !isBorrowed(row)).toList();
        List<String> ids = StableIds.distinct(singles, this::id, row -> columns.key(row, NAME), TableRow::cells);
        for (int i = 0; i < singles.size(); i++) {
            TableRow row = singles.get(i);
            String id = ids.get(i);
            String hidden = whyHidden(row);
            if (hidden == null) {
                records.add(row.line(), () -> fields.single(id, row, records.draft(row.line())));
            } else {
                records.leaveOut(row.line(), hidden);
            }
        }
    }

    private void readChildren(
            String key,
            TableRow parent,
            List<TableRow> children,
            Map<String, Map<String, List<String>>> options,
            ProductRecords records) {
        RecordBuilder product = fields.product(key, parent, records.draft(parent.line()));
        List<String> ids = StableIds.distinct(
                children,
                row -> isBorrowed(row) ? StableIds.of(key, List.of(id(row))) : id(row),
                row -> columns.key(row, NAME),
                TableRow::cells);
        for (int i = 0; i < children.size(); i++) {
            TableRow row = children.get(i);
            String id = ids.get(i);
            if (MagentoValues.isDisabled(columns.choice(row, ONLINE))) {
                records.leaveOut(row.line(), "unpublished");
            } else {
                Map<String, List<String>> chosen = options.getOrDefault(id(row), Map.of());
                records.add(row.line(), () -> fields.child(id, row, parent, chosen, product.variant(row.line())));
            }
        }
    }

    private @Nullable String whyHidden(TableRow row) {
        if (MagentoValues.isDisabled(columns.choice(row, ONLINE))) {
            return "unpublished";
        }
        return MagentoValues.isInvisible(columns.choice(row, VISIBILITY)) ? "hidden" : null;
    }

    private String id(TableRow row) {
        String sku = columns.key(row, SKU);
        return sku.isEmpty() ? StableIds.slug(columns.key(row, NAME)) : StableIds.key(sku);
    }

    @Override
    public void close() throws IOException {
        parents.close();
    }
}
