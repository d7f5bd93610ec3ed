package dev.aisle.builder.feed.format.woocommerce;

import static dev.aisle.builder.feed.format.woocommerce.WooColumn.BACKORDERS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.BRANDS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.CATEGORIES;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.DESCRIPTION;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.EXTERNAL_URL;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.GTIN;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.ID;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.IMAGES;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.IN_STOCK;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.NAME;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.REGULAR_PRICE;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SALE_ENDS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SALE_PRICE;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SALE_STARTS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SHORT_DESCRIPTION;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SKU;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.STOCK;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.TAGS;

import dev.aisle.builder.feed.export.ExportTable;
import dev.aisle.builder.feed.export.SalePrices;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.record.StandardField;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fills records from the cells of a row. */
final class WooFields {
    private final ExportTable<WooColumn> columns;
    private final List<WooHeader.Attribute> attributes;
    private final SalePrices<WooColumn> sales;
    private final @Nullable String baseUrl;

    WooFields(ExportTable<WooColumn> columns, List<WooHeader.Attribute> attributes) {
        this.columns = columns;
        this.attributes = attributes;
        baseUrl = columns.options().baseUrl();
        Dates dates = columns.dates(List.of(SALE_STARTS, SALE_ENDS));
        sales = new SalePrices<>(columns, SALE_PRICE, SALE_STARTS, SALE_ENDS, dates, LocalDate.now(ZoneOffset.UTC));
        columns.forEachOtherColumn((position, column) -> {
            String meta = WooValues.metaKey(column).toLowerCase(Locale.ROOT);
            String name = meta.isEmpty() ? column : meta;
            if (WooValues.isOwnMeta(meta)
                    || CostNames.isNamedBy(name)
                    || AttributeNames.standardOption(column) != null) {
                columns.keepAsAttribute(position, name);
            }
        });
        for (WooHeader.Attribute attribute : attributes) {
            columns.reportUse(attribute.name(), "an option's name");
            columns.reportUse(attribute.values(), "an option's value");
            columns.reportUse(attribute.visible(), "whether an option is private");
        }
    }

    /** Fills what the variations inherit. */
    RecordBuilder product(String id, TableRow row, List<TableRow> variations, RecordBuilder record) {
        String name = WooValues.single(columns.text(row, NAME));
        new WooProduct(
                        id,
                        name,
                        WooValues.description(columns.text(row, DESCRIPTION)),
                        WooValues.description(columns.text(row, SHORT_DESCRIPTION)),
                        WooValues.paths(columns.text(row, CATEGORIES)),
                        WooValues.list(columns.text(row, TAGS)),
                        WooValues.paths(columns.text(row, BRANDS)).stream()
                                .flatMap(path -> path.reversed().stream())
                                .findFirst()
                                .orElse(""),
                        url(row, name),
                        attributes.stream()
                                .map(attribute -> property(attribute, row, variations))
                                .toList())
                .fill(record);
        putInheritable(row, record);
        return columns.applySetting(row, record);
    }

    /** Makes a record of a product that has no variations. */
    RecordBuilder single(String id, TableRow row, RecordBuilder record) {
        return offer(id, row, product(id, row, List.of(), record));
    }

    RecordBuilder variation(String id, TableRow row, RecordBuilder record) {
        WooProduct.fillVariation(
                attributes.stream()
                        .map(attribute -> Map.entry(
                                row.cell(attribute.name()), WooValues.single(columns.text(row, attribute.values()))))
                        .toList(),
                WooValues.description(columns.text(row, DESCRIPTION)),
                record);
        putInheritable(row, record);
        return offer(id, row, record);
    }

    /** A variation's option values, sorted by name, so that its id survives a renumbering of the attribute columns. */
    List<String> options(TableRow row) {
        return attributes.stream()
                .sorted(Comparator.comparing(attribute -> row.cell(attribute.name())))
                .map(attribute -> WooValues.single(row.cell(attribute.values())))
                .toList();
    }

    private WooProduct.Property property(WooHeader.Attribute attribute, TableRow row, List<TableRow> variations) {
        String label = row.cell(attribute.name());
        return new WooProduct.Property(
                label,
                WooValues.list(columns.text(row, attribute.values())),
                !Flags.isNo(row.cell(attribute.visible())) || isChosenIn(variations, label));
    }

    /** Whether a variation names the attribute. */
    private boolean isChosenIn(List<TableRow> variations, String label) {
        return variations.stream()
                .anyMatch(row -> attributes.stream()
                        .anyMatch(attribute -> row.cell(attribute.name()).equalsIgnoreCase(label)));
    }

    private RecordBuilder offer(String id, TableRow row, RecordBuilder record) {
        record.put(StandardField.PRODUCT_ID, id);
        sales.put(row, columns.price(row, REGULAR_PRICE), UnaryOperator.identity(), record);
        columns.putOptional(row, SKU, record, StandardField.SKU, Identifiers::clean);
        columns.putOptional(row, GTIN, record, StandardField.GTIN, Identifiers::barcode);
        return columns.applySetting(row, record);
    }

    private void putInheritable(TableRow row, RecordBuilder record) {
        record.put(StandardField.COVER_IMAGE, Lists.firstImage(columns.text(row, IMAGES)));
        record.availability(WooValues.availability(
                columns.text(row, IN_STOCK), columns.text(row, STOCK), columns.text(row, BACKORDERS)));
        columns.putAttributes(row, record);
    }

    /** The export has no slug, but WordPress redirects from a post's number to its address. */
    private String url(TableRow row, String name) {
        if (baseUrl == null) {
            return columns.text(row, EXTERNAL_URL);
        }
        String id = columns.numericKey(row, ID);
        return baseUrl
                + (id.isEmpty()
                        ? "/product/" + StableIds.inUrl(StableIds.slug(name)) + "/"
                        : "/?post_type=product&p=" + StableIds.inUrl(id));
    }
}
