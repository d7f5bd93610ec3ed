package dev.aisle.builder.feed.format.magento;

import static dev.aisle.builder.feed.format.magento.MagentoColumn.ATTRIBUTES;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.BACKORDERS;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.CATEGORIES;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.CREATED;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.DESCRIPTION;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.IMAGE;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.IN_STOCK;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.MANAGES_BY_DEFAULT;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.MANAGES_STOCK;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.NAME;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.PRICE;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.QUANTITY;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.SHORT_DESCRIPTION;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.SKU;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.SPECIAL_FROM;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.SPECIAL_PRICE;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.SPECIAL_TO;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.TYPE;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.UPDATED;
import static dev.aisle.builder.feed.format.magento.MagentoColumn.URL_KEY;
import static java.util.stream.Collectors.joining;

import dev.aisle.builder.feed.export.ExportTable;
import dev.aisle.builder.feed.export.SalePrices;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills records from the cells of a row. */
final class MagentoFields {
    /** Columns and attributes about tax, stock, layout, links and search engines, which are of no use to search. */
    private static final Pattern ADMINISTRATIVE = Pattern.compile(
            "^(meta_|use_config_|custom_(design|layout|options)|gift_?(message|wrap|card)|ms?rp|map_"
                    + "|configurable_|bundle_|downloadable_|links_|samples_|news?_(from|to)|ts_|tax_|url_|am_|mst_|seo_|tier_|google_)"
                    + "|(^|_)(images?|thumbnail)(_labels?)?$|(^|_)(qty|stock)(_|$)|_(skus|position|container)$|^(attribute_set_code|product_websites|websites?_id|weight"
                    + "|(has|required)_options|display_product_options_in|page_layout|is_decimal_divided|hide_from_product_page"
                    + "|(price|sku|weight|shipment)_type|price_view|minimal_price|is_returnable|category_ids|old_id|entity_id)$");

    private static final Pattern DIRECTIVE = Pattern.compile("\\{\\{[^{}]*+}}");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final ExportTable<MagentoColumn> columns;
    private final Dates dates;
    private final SalePrices<MagentoColumn> sales;
    private final @Nullable String baseUrl;

    MagentoFields(ExportTable<MagentoColumn> columns) {
        this.columns = columns;
        baseUrl = columns.options().baseUrl();
        columns.forEachOtherColumn((position, name) -> {
            if (!isAdministrative(name)) {
                columns.keepAsAttribute(position, name);
            }
        });
        dates = columns.dates(List.of(SPECIAL_FROM, SPECIAL_TO, CREATED, UPDATED));
        sales = new SalePrices<>(
                columns, SPECIAL_PRICE, SPECIAL_FROM, SPECIAL_TO, dates, LocalDate.now(ZoneOffset.UTC));
    }

    /** What a product's children share. */
    RecordBuilder product(String id, TableRow row, RecordBuilder record) {
        String name = Html.text(columns.text(row, NAME));
        record.put(StandardField.PRODUCT_GROUP_ID, id);
        record.put(StandardField.TITLE, name);
        record.descriptions(description(row, DESCRIPTION), description(row, SHORT_DESCRIPTION));
        record.put(StandardField.CATEGORIES, MagentoValues.paths(columns.text(row, CATEGORIES)));
        if (baseUrl != null) {
            String key = columns.text(row, URL_KEY);
            record.put(
                    StandardField.URL,
                    baseUrl + "/" + StableIds.inUrl(key.isEmpty() ? urlKey(columns.text(row, NAME)) : key) + ".html");
        }
        columns.putOptional(row, CREATED, record, StandardField.CREATED_AT, dates::parse);
        putInheritable(row, record);
        return columns.applySetting(row, record);
    }

    /** Makes a record of a product that has no children. */
    RecordBuilder single(String id, TableRow row, RecordBuilder record) {
        return offer(id, row, row, product(id, row, record));
    }

    /** The shop shows the parent's page, so a child's description and categories serve only where that has none. */
    RecordBuilder child(
            String id, TableRow row, TableRow parent, Map<String, List<String>> options, RecordBuilder record) {
        if (!record.has(StandardField.DESCRIPTION)) {
            record.put(StandardField.DESCRIPTION, description(row, DESCRIPTION));
        }
        if (!record.has(StandardField.CATEGORIES)) {
            record.put(StandardField.CATEGORIES, MagentoValues.paths(columns.text(row, CATEGORIES)));
        }
        putInheritable(row, record);
        options.forEach(record::option);
        record.put(
                StandardField.VARIANT_TITLE,
                options.values().stream().flatMap(List::stream).collect(joining(" / ")));
        return offer(id, row, columns.text(row, PRICE).isEmpty() ? parent : row, record);
    }

    private RecordBuilder offer(String id, TableRow row, TableRow priced, RecordBuilder record) {
        record.put(StandardField.PRODUCT_ID, id);
        record.put(StandardField.SKU, columns.parse(row, SKU, Identifiers::clean));
        BigDecimal price = columns.price(priced, PRICE);
        if (!isOfType(row, "bundle")) {
            sales.put(priced, price, UnaryOperator.identity(), record);
        } else if (price != null && price.signum() > 0) {
            // A bundle's special price is the percentage to pay. Without a price, it costs what its parts do.
            sales.put(row, price, percent -> price.multiply(percent).divide(HUNDRED, 2, RoundingMode.HALF_UP), record);
        }
        record.availability(availability(row));
        return columns.applySetting(row, record);
    }

    private void putInheritable(TableRow row, RecordBuilder record) {
        record.put(StandardField.COVER_IMAGE, image(columns.text(row, IMAGE)));
        MagentoValues.pairs(columns.text(row, ATTRIBUTES)).forEach((code, values) -> {
            if (!isAdministrative(code)) {
                record.attribute(code, values.stream().map(Html::text).toList());
            }
        });
        columns.putAttributes(row, record);
    }

    private Availability availability(TableRow row) {
        if (isOff(row, MANAGES_STOCK) && (isOff(row, MANAGES_BY_DEFAULT) || !columns.has(MANAGES_BY_DEFAULT))) {
            return Availability.IN_STOCK;
        }
        if (isOff(row, IN_STOCK)) {
            return Availability.OUT_OF_STOCK;
        }
        boolean hasOwnStock = Stream.of("configurable", "bundle", "grouped").noneMatch(type -> isOfType(row, type));
        if (!hasOwnStock || Stock.parse(columns.text(row, QUANTITY)) != Availability.OUT_OF_STOCK) {
            return Availability.IN_STOCK;
        }
        return switch (columns.numericCode(row, BACKORDERS)) {
            case "1", "2" -> Availability.PRE_ORDER;
            default -> Availability.OUT_OF_STOCK;
        };
    }

    /** Without the directives, such as <code>{{media url=…}}</code>, that Magento fills in when it shows a page. */
    private String description(TableRow row, MagentoColumn column) {
        return Html.text(DIRECTIVE.matcher(columns.text(row, column)).replaceAll(""))
                .strip();
    }

    /** Magento makes a missing key from the name as it is stored, in which an HTML entity counts as a word. */
    private static String urlKey(String name) {
        return StableIds.slug(name.replace("&amp;", "and")
                .replace("@", "at")
                .replace("©", "c")
                .replace("®", "r")
                .replace("™", "tm")
                .replaceAll("['’]", " "));
    }

    private String image(String path) {
        if (path.isEmpty() || path.equals("no_selection")) {
            return "";
        }
        if (baseUrl == null || path.contains("//")) {
            return path;
        }
        return baseUrl + "/media/catalog/product" + (path.startsWith("/") ? "" : "/") + path;
    }

    private boolean isOff(TableRow row, MagentoColumn column) {
        return Flags.isNo(columns.text(row, column));
    }

    private boolean isOfType(TableRow row, String type) {
        return columns.key(row, TYPE).equalsIgnoreCase(type);
    }

    private static boolean isAdministrative(String code) {
        return code.isBlank() || ADMINISTRATIVE.matcher(Header.snakeCase(code)).find();
    }
}
