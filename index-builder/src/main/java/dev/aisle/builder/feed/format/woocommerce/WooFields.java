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
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.feed.record.OptionNames;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills records from the cells of a row. */
final class WooFields {
    /** WordPress hides keys that begin with an underscore. The rest are those of common themes and plugins. */
    private static final Pattern BOOKKEEPING_META =
            Pattern.compile("^(_|rank_math|wp|wc|woo|yith|ast[-_]|site-|fb_|rs_|et_|neve|ocean|ekit|eael)"
                    + "|seo|layout|sidebar|header|footer|template|elementor|theme|total_sales|supplier|note");

    private final ExportTable<WooColumn> columns;
    private final List<WooHeader.Attribute> attributes;
    private final Map<Integer, String> extras = new TreeMap<>();
    private final Decimals decimals;
    private final SalePrices<WooColumn> sales;
    private final @Nullable String baseUrl;

    WooFields(
            ExportTable<WooColumn> columns,
            List<WooHeader.Attribute> attributes,
            @Nullable String baseUrl,
            LocalDate today) {
        this.columns = columns;
        this.attributes = attributes;
        this.baseUrl = baseUrl;
        decimals = columns.decimals(List.of(REGULAR_PRICE, SALE_PRICE));
        sales = new SalePrices<>(
                columns,
                SALE_PRICE,
                SALE_STARTS,
                SALE_ENDS,
                decimals,
                columns.dates(List.of(SALE_STARTS, SALE_ENDS)),
                today);
        columns.others().forEach((position, column) -> {
            String meta = WooValues.metaKey(column).toLowerCase(Locale.ROOT);
            String name = meta.isEmpty() ? column : meta;
            boolean isOwnMeta =
                    !meta.isEmpty() && !BOOKKEEPING_META.matcher(meta).find();
            if (isOwnMeta || CostNames.isNamedBy(name) || OptionNames.field(column) != null) {
                extras.put(position, name);
            }
        });
    }

    Map<String, String> mapping() {
        var fields = new HashMap<Integer, String>();
        extras.forEach((position, name) -> fields.put(position, RecordBuilder.fieldOf(name)));
        for (WooHeader.Attribute attribute : attributes) {
            fields.put(attribute.name(), "an option's name");
            fields.put(attribute.values(), "an option's value");
            fields.put(attribute.visible(), "whether an option is private");
        }
        return columns.mapping(fields);
    }

    /** What a product's variations share. An attribute lists all its values, which suits a variation that takes any. */
    RecordBuilder product(String id, TableRow row, List<TableRow> variations, RecordBuilder draft) {
        String name = WooValues.single(columns.text(row, NAME));
        String description = WooValues.description(columns.text(row, DESCRIPTION));
        String summary = WooValues.description(columns.text(row, SHORT_DESCRIPTION));
        draft.put(StandardField.PRODUCT_GROUP_ID, id);
        draft.put(StandardField.TITLE, name);
        draft.put(StandardField.DESCRIPTION, description.isEmpty() ? summary : description);
        draft.attribute(
                "short description", description.isEmpty() || description.contains(summary) ? "" : summary, decimals);
        draft.put(StandardField.CATEGORIES, WooValues.paths(columns.text(row, CATEGORIES)));
        draft.put(StandardField.TAGS, WooValues.list(columns.text(row, TAGS)));
        WooValues.paths(columns.text(row, BRANDS)).stream()
                .flatMap(path -> path.reversed().stream())
                .findFirst()
                .ifPresent(brand -> draft.put(StandardField.BRAND, brand));
        draft.put(StandardField.URL, url(row, name));
        for (WooHeader.Attribute attribute : attributes) {
            String label = row.cell(attribute.name());
            List<String> values = WooValues.list(columns.text(row, attribute.values()));
            if (Boolean.FALSE.equals(Flags.parse(row.cell(attribute.visible()))) && !isChosenIn(variations, label)) {
                draft.internal(label, values, decimals);
            } else {
                draft.attribute(label, values, decimals);
            }
        }
        putInheritable(row, draft);
        return columns.override(row, draft);
    }

    /** Makes a record of a product that has no variations. */
    RecordBuilder single(String id, TableRow row, RecordBuilder draft) {
        return offer(id, row, product(id, row, List.of(), draft));
    }

    RecordBuilder variation(String id, TableRow row, RecordBuilder draft) {
        var title = new StringJoiner(" / ");
        for (WooHeader.Attribute attribute : attributes) {
            String value = WooValues.single(columns.text(row, attribute.values()));
            if (!value.isEmpty()) {
                title.add(value);
                draft.attribute(row.cell(attribute.name()), value, decimals);
            }
        }
        draft.put(StandardField.VARIANT_TITLE, title.toString());
        draft.describeFurther(WooValues.description(columns.text(row, DESCRIPTION)));
        putInheritable(row, draft);
        return offer(id, row, draft);
    }

    /** A variation's values in the order of their names, which lasts when the columns are numbered anew. */
    List<String> options(TableRow row) {
        return attributes.stream()
                .sorted(Comparator.comparing(attribute -> row.cell(attribute.name())))
                .map(attribute -> WooValues.single(row.cell(attribute.values())))
                .toList();
    }

    /** Shoppers choose a variation by the attributes that it names, so they see those even if marked as not visible. */
    private boolean isChosenIn(List<TableRow> variations, String label) {
        return variations.stream()
                .anyMatch(row -> attributes.stream()
                        .anyMatch(attribute -> row.cell(attribute.name()).equalsIgnoreCase(label)));
    }

    private RecordBuilder offer(String id, TableRow row, RecordBuilder draft) {
        draft.put(StandardField.PRODUCT_ID, id);
        sales.put(row, columns.number(row, REGULAR_PRICE, decimals), UnaryOperator.identity(), draft);
        columns.putOptional(row, SKU, draft, StandardField.SKU, Identifiers::clean);
        columns.putOptional(row, GTIN, draft, StandardField.GTIN, Identifiers::barcode);
        return columns.override(row, draft);
    }

    private void putInheritable(TableRow row, RecordBuilder draft) {
        draft.put(StandardField.COVER_IMAGE, Lists.firstImage(columns.text(row, IMAGES)));
        Availability availability = WooValues.availability(
                columns.text(row, IN_STOCK), columns.text(row, STOCK), columns.text(row, BACKORDERS));
        if (availability != null) {
            draft.availability(availability);
        }
        extras.forEach((position, name) -> draft.attribute(name, Html.text(row.cell(position)), decimals));
    }

    /** The export has no slug, but WordPress redirects from a post's number to its address. */
    private String url(TableRow row, String name) {
        if (baseUrl == null) {
            return columns.text(row, EXTERNAL_URL);
        }
        String id = columns.serial(row, ID);
        return baseUrl
                + (id.isEmpty()
                        ? "/product/" + StableIds.inUrl(StableIds.slug(name)) + "/"
                        : "/?post_type=product&p=" + StableIds.inUrl(id));
    }
}
