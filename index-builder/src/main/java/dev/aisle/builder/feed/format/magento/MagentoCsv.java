package dev.aisle.builder.feed.format.magento;

import static dev.aisle.builder.feed.format.magento.MagentoColumn.NAME;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.ONLINE;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.SKU;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.STORE_VIEW;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.VARIATIONS;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.VISIBILITY;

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

/** Magento's product CSV: each row is a product, and a configurable one lists the SKUs of its variants' rows. */
public record MagentoCsv(ExportTable<MagentoColumn> columns, MagentoFields fields, int width) implements ExportFormat {
    private static final Set<String> DISTINCTIVE = MagentoColumn.WORDS.keys("DISTINCTIVE");

    public static int score(List<String> header) {
        if (header.stream().map(Header::key).noneMatch(DISTINCTIVE::contains)) {
            return 0;
        }
        Set<MagentoColumn> found = MagentoColumn.ALL.find(header).keySet();
        return found.contains(SKU) ? ExportTable.RECOGNIZED + found.size() : 0;
    }

    public static FormatReader open(DataTable table, FeedOptions options) throws IOException {
        Map<MagentoColumn, Integer> positions = MagentoColumn.ALL.find(table.header());
        List<MagentoColumn> prices = List.of(MagentoColumn.PRICE, MagentoColumn.SPECIAL_PRICE);
        var columns = new ExportTable<>(table, MagentoColumn.ALL, positions, prices, MagentoColumn.IMAGE, options);
        var format = new MagentoCsv(
                columns, new MagentoFields(columns), table.header().size());
        return new ExportReader("Magento 2 product CSV", columns, format);
    }

    /** Links each child's SKU to those of the parents that list it. */
    @Override
    public void findParents(RowGroups links) throws IOException {
        if (columns.isInFile(VARIATIONS)) {
            columns.data().forEachSoundRow(row -> {
                String parent = id(row);
                for (String child :
                        MagentoValues.variations(columns.key(row, VARIATIONS)).keySet()) {
                    links.add(child, row.line(), parent);
                }
            });
        }
    }

    /** A child joins each parent that lists it. A row with no SKU or name continues the one above, and is skipped. */
    @Override
    public void group(TableRow row, RowGroups links, RowGroups products) throws IOException {
        String id = id(row);
        if (id.isEmpty()) {
            return;
        }
        List<String> listing = links.values(id).stream().distinct().sorted().toList();
        if (listing.isEmpty()) {
            products.add(id, row);
        }
        for (int i = 0; i < listing.size(); i++) {
            products.add(listing.get(i), i == 0 ? row : sharedCopy(row));
        }
    }

    /** A child's copy for its second and later parents, marked in an extra cell. Only the original's id is its SKU. */
    private TableRow sharedCopy(TableRow row) {
        Stream<String> cells = IntStream.range(0, width).mapToObj(row::cell);
        return new TableRow(
                row.line(), Stream.concat(cells, Stream.of("borrowed")).toList(), null);
    }

    private boolean isSharedCopy(TableRow row) {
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
                .filter(row -> columns.hasKey(row, VARIATIONS))
                .findFirst()
                .orElse(products.getFirst());
        List<TableRow> others = products.stream()
                .filter(row -> !row.cells().equals(parent.cells()))
                .toList();
        readSingles(others, records);
        if (whyHidden(parent) == null) {
            readChildren(key, parent, children, options, records);
        } else {
            readSingles(children, records);
        }
    }

    /** Of one SKU's rows, those that are products: the default scope's, or else the first store view's. */
    private List<TableRow> productRows(List<TableRow> rows, ProductRecords records) {
        String view = rows.stream().anyMatch(row -> !columns.hasKey(row, STORE_VIEW) && columns.hasKey(row, NAME))
                ? ""
                : rows.stream()
                        .map(row -> columns.key(row, STORE_VIEW))
                        .findFirst()
                        .orElse("");
        var products = new ArrayList<TableRow>();
        for (TableRow row : rows) {
            if (!columns.key(row, STORE_VIEW).equals(view)) {
                records.leaveOut(row.line(), "for one store view");
            } else if (products.isEmpty() || columns.hasKey(row, NAME)) {
                products.add(row);
            }
        }
        return products;
    }

    /** Reads products without variants. A hidden parent's children count as such, if they have pages of their own. */
    private void readSingles(List<TableRow> rows, ProductRecords records) {
        List<TableRow> singles = rows.stream().filter(row -> !isSharedCopy(row)).toList();
        var ids = columns.distinctIds(singles, this::id, NAME);
        for (TableRow row : singles) {
            String hidden = whyHidden(row);
            if (hidden == null) {
                records.add(row.line(), () -> fields.single(ids.apply(row), row, records.newRecord(row.line())));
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
        RecordBuilder product = fields.product(key, parent, records.newRecord(parent.line()));
        var ids = columns.distinctIds(
                children, row -> isSharedCopy(row) ? StableIds.of(key, List.of(id(row))) : id(row), NAME);
        for (TableRow row : children) {
            if (MagentoValues.isDisabled(columns.numericCode(row, ONLINE))) {
                records.leaveOut(row.line(), "unpublished");
            } else {
                Map<String, List<String>> chosen = options.getOrDefault(id(row), Map.of());
                records.add(
                        row.line(),
                        () -> fields.child(ids.apply(row), row, parent, chosen, product.variant(row.line())));
            }
        }
    }

    private @Nullable String whyHidden(TableRow row) {
        if (MagentoValues.isDisabled(columns.numericCode(row, ONLINE))) {
            return "unpublished";
        }
        return MagentoValues.isInvisible(columns.numericCode(row, VISIBILITY)) ? "hidden" : null;
    }

    private String id(TableRow row) {
        String sku = columns.key(row, SKU);
        return sku.isEmpty() ? StableIds.slug(columns.key(row, NAME)) : StableIds.key(sku);
    }
}
