package dev.aisle.builder.feed;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.testing.FeedText;
import dev.aisle.builder.testing.Saving;
import dev.aisle.engine.input.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.Worksheet;

/** One catalog, exported and saved in many ways, gives the same records. */
class SavedFormsTest {
    record Item(String sku, String title, BigDecimal price, String gtin) {}

    /** A table's column names for SKU, title, price and barcode, or else a format of its own. */
    enum Export {
        PLAIN("id", "title", "price", "gtin"),
        TYPED(" SKU ", "Name", "PRICE", "EAN"),
        SHOPIFY("Variant SKU", "Title", "Variant Price", "Variant Barcode", "Handle"),
        JSON_LINES,
        JSON_ARRAY,
        MERCHANT_RSS;

        @SuppressWarnings("ImmutableEnumChecker") // List.of
        final List<String> header;

        Export(String... header) {
            this.header = List.of(header);
        }
    }

    enum Packing {
        NONE,
        GZIP,
        ZIP,
        GZIP_IN_ZIP
    }

    record Text(String encoding, boolean mark, String lineEnd) {}

    record Layout(char separator, boolean workbook, boolean title, boolean emptyRows, boolean decimalComma) {}

    @Property(seed = "3", tries = 400)
    void everyFormGivesTheSameRecords(
            @ForAll("catalogs") List<Item> catalog,
            @ForAll Export export,
            @ForAll("layouts") Layout layout,
            @ForAll("texts") Text text,
            @ForAll Packing packing)
            throws IOException {
        byte[] saved = layout.workbook() && !export.header.isEmpty()
                ? workbook(rows(catalog, export, layout))
                : encode(write(catalog, export, layout), text);

        assertThat(read(pack(saved, packing))).isEqualTo(catalog);
    }

    @Provide
    Arbitrary<List<Item>> catalogs() {
        Arbitrary<String> titles = Arbitraries.of(
                        "Lamp", "Café", "Größe", "12\"", "\"Big\"", "oak,", "a;b", "c|d", "–", "Shop’s")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(words -> String.join(" ", words));
        return Combinators.combine(
                        Arbitraries.integers().between(1, 9999).map("%05d"::formatted),
                        titles,
                        Arbitraries.longs()
                                .between(1, 999_999)
                                .map(cents -> BigDecimal.valueOf(cents, 2).stripTrailingZeros()),
                        Arbitraries.of("0012345678905", "4006381333931"))
                .as(Item::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .uniqueElements(Item::sku);
    }

    @Provide
    Arbitrary<Text> texts() {
        return Combinators.combine(
                        Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"),
                        flags(),
                        Arbitraries.of("\n", "\r\n", "\r"))
                .as(Text::new);
    }

    @Provide
    Arbitrary<Layout> layouts() {
        return Combinators.combine(Arbitraries.of(',', ';', '\t', '|'), flags(), flags(), flags(), flags())
                .as(Layout::new);
    }

    private static Arbitrary<Boolean> flags() {
        return Arbitraries.of(false, true);
    }

    private static List<List<Object>> rows(List<Item> catalog, Export export, Layout layout) {
        var rows = new ArrayList<List<Object>>();
        if (layout.title()) {
            rows.add(List.of("Spring list, second draft"));
        }
        rows.add(List.copyOf(export.header));
        for (Item item : catalog) {
            if (layout.emptyRows()) {
                rows.add(List.of("", "", ""));
            }
            rows.add(List.<Object>of(item.sku(), item.title(), item.price(), item.gtin(), "h" + item.sku())
                    .subList(0, export.header.size()));
        }
        return rows;
    }

    private static String write(List<Item> catalog, Export export, Layout layout) {
        return switch (export) {
            case JSON_LINES -> catalog.stream().map(SavedFormsTest::json).collect(joining("\n"));
            case JSON_ARRAY -> catalog.stream().map(SavedFormsTest::json).collect(joining(",\n", "[\n", "\n]"));
            case MERCHANT_RSS ->
                catalog.stream()
                        .map(SavedFormsTest::xml)
                        .collect(joining(
                                "\n",
                                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rss xmlns:g=\"http://base.google.com/ns/1.0\"><channel>\n",
                                "</channel></rss>"));
            case PLAIN, TYPED, SHOPIFY ->
                rows(catalog, export, layout).stream()
                        .map(row -> row.stream()
                                .map(value -> cell(value, layout))
                                .collect(joining(String.valueOf(layout.separator()))))
                        .collect(joining("\n"));
        };
    }

    private static String json(Item item) {
        return Json.MAPPER
                .createObjectNode()
                .put("product_id", item.sku())
                .put("title", item.title())
                .put("sale_price", item.price())
                .put("gtin", item.gtin())
                .toString();
    }

    private static String xml(Item item) {
        return "<item><g:id>%s</g:id><title>%s</title><g:price>%s EUR</g:price><g:gtin>%s</g:gtin></item>"
                .formatted(item.sku(), item.title(), item.price().toPlainString(), item.gtin());
    }

    private static String cell(Object value, Layout layout) {
        String text = value instanceof BigDecimal price
                ? (layout.decimalComma()
                        ? String.format(Locale.GERMANY, "%,.2f €", price)
                        : String.format(Locale.US, "$%,.2f", price))
                : value.toString();
        return text.contains("\"") || text.indexOf(layout.separator()) >= 0
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }

    private static byte[] workbook(List<List<Object>> rows) throws IOException {
        return Saving.xlsx(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Products");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Object value = rows.get(row).get(column);
                    if (value instanceof BigDecimal price) {
                        sheet.value(row, column, price.doubleValue());
                    } else {
                        sheet.value(row, column, value.toString());
                    }
                }
            }
        });
    }

    private static byte[] encode(String content, Text text) {
        String mark = text.mark() && text.encoding().startsWith("UTF") ? "\uFEFF" : "";
        return (mark + content.replace("\n", text.lineEnd())).getBytes(Charset.forName(text.encoding()));
    }

    private static byte[] pack(byte[] saved, Packing packing) throws IOException {
        return switch (packing) {
            case NONE -> saved;
            case GZIP -> Saving.gzip(saved);
            case ZIP -> Saving.zip(Map.of("export", saved, "__MACOSX/._export", new byte[9]));
            case GZIP_IN_ZIP -> Saving.zip(Map.of("export.gz", Saving.gzip(saved)));
        };
    }

    private static List<Item> read(byte[] bytes) throws IOException {
        var records = new ArrayList<JsonNode>();
        FileSource feed = FileSource.of("shop", new ByteArrayInputStream(bytes));
        FeedText.reader("{}", true).read(List.of(feed), variant -> records.add(variant.tree()), _ -> {});
        return records.stream()
                .map(record -> new Item(
                        record.path("sku").asText(record.path("product_id").asText()),
                        record.path("title").asText(),
                        record.path("sale_price").decimalValue().stripTrailingZeros(),
                        record.path("gtin").asText()))
                .toList();
    }
}
