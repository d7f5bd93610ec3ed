package dev.aisle.builder.feed.mapping;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.FieldParser;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Lists;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses the values of mapped rows into records. A bad id or price makes the row bad. Any other bad value gives a
 * warning and is left out, since a product without its date is better than no product. Thread-safe.
 */
public final class MappedRowParser {
    private static final List<ColumnRole> SINGLE_VALUES = List.of(
            ColumnRole.SKU,
            ColumnRole.GTIN,
            ColumnRole.TITLE,
            ColumnRole.VARIANT_TITLE,
            ColumnRole.DESCRIPTION,
            ColumnRole.BRAND,
            ColumnRole.TYPE,
            ColumnRole.LANGUAGE,
            ColumnRole.URL,
            ColumnRole.IMAGE,
            ColumnRole.RATING,
            ColumnRole.POPULARITY,
            ColumnRole.CREATED);
    private static final ColumnRole[] NUMBERS = {
        ColumnRole.PRICE, ColumnRole.SALE_PRICE, ColumnRole.REGULAR_PRICE, ColumnRole.RATING, ColumnRole.POPULARITY
    };
    private static final int LONGEST_DESCRIPTION_AS_TITLE = 150;

    private final FieldParser fields;
    private final AttributeValues attributes;
    private final boolean tellsCurrency;

    /** For JSON and XML, which prescribe a decimal point and have no columns to learn from. */
    public MappedRowParser(FeedOptions options) {
        fields = new FieldParser(Decimals.POINT, Dates.WITHOUT_CONTEXT, options.baseUrl());
        attributes = new AttributeValues(Map.of());
        tellsCurrency = !options.isUpdate();
    }

    /** For a table, whose columns show how it writes numbers and dates. */
    public MappedRowParser(DataTable table, ColumnMapping mapping, FeedOptions options) throws IOException {
        Decimals decimals = Decimals.of(table, mapping.positions(NUMBERS));
        Dates dates = Dates.of(table, mapping.positions(ColumnRole.CREATED));
        fields = new FieldParser(decimals, dates, options.baseUrl());
        attributes = AttributeValues.of(table, mapping);
        tellsCurrency = !options.isUpdate();
    }

    /** An entry that parses the rows on a parser thread, and holds about {@code size} bytes until then. */
    public FeedEntry entry(List<MappedRow> rows, int size) {
        return FeedEntry.deferred(size, () -> rows.stream().flatMap(this::parse).toList());
    }

    private Stream<FeedEntry.Outcome> parse(MappedRow row) {
        return ProductRecords.of(row.line(), fields.decimals(), records -> addRecord(row, records)).stream()
                .map(outcome -> outcome instanceof FeedEntry.Bad bad ? bad.named(row.name()) : outcome);
    }

    private void addRecord(MappedRow row, ProductRecords records) {
        String hidden = Visibility.whyHidden(row);
        if (hidden != null) {
            records.leaveOut(row.line(), hidden);
            return;
        }
        RecordBuilder record = records.newRecord(row.line());
        if (!putRequired(row, "id", records, () -> putIds(row, record))) {
            return;
        }
        putTexts(row, record);
        if (!putRequired(row, "price", records, () -> putPrices(row, record))) {
            return;
        }
        putStock(row, record);
        putLocation(row, record);
        for (ColumnRole role : List.of(ColumnRole.ATTRIBUTE, ColumnRole.OPTION)) {
            putOptional(row, role, cell -> attributes.put(cell, record));
        }
        putOptions(row, record);
        DroppedValues.warnOf(row);
        if (records.add(row.line(), () -> record)) {
            row.warnings().forEach(records::report);
            if (tellsCurrency) {
                currency(row).ifPresent(records::pricedIn);
            }
        }
    }

    /** The first mark that names one currency, so that a column's {@code CAD} wins over a price's {@code $}. Else the first. */
    private static Optional<CurrencyMark> currency(MappedRow row) {
        var marks = new ArrayList<CurrencyMark>();
        for (ColumnRole role : ColumnRole.PRICES) {
            for (MappedValue cell : row.all(role)) {
                CurrencyMark.ofMember(cell.value())
                        .or(() -> CurrencyMark.ofPrice(cell.text()))
                        .ifPresent(marks::add);
            }
        }
        CurrencyMark.named(row.text(ColumnRole.CURRENCY)).ifPresent(marks::add);
        for (ColumnRole role : ColumnRole.PRICES) {
            row.all(role)
                    .forEach(cell -> CurrencyMark.ofColumn(cell.column().name()).ifPresent(marks::add));
        }
        return marks.stream()
                .filter(CurrencyMark::isCertain)
                .findFirst()
                .or(() -> marks.stream().findFirst());
    }

    private void putIds(MappedRow row, RecordBuilder record) {
        // A sound SKU or barcode would have become the id. So without an id, report what is wrong with them.
        for (ColumnRole role : row.has(ColumnRole.ID)
                ? List.of(ColumnRole.ID, ColumnRole.GROUP)
                : List.of(ColumnRole.SKU, ColumnRole.GTIN)) {
            for (MappedValue cell : row.all(role)) {
                try {
                    putFirst(role, cell, record);
                } catch (BadValueException e) {
                    throw e.inColumn(cell.column().name());
                }
            }
        }
        if (!row.has(ColumnRole.ID)) {
            throw new BadValueException("product_id is missing, and nothing else names a product; add an id or a SKU");
        }
    }

    /** The first value of a role fills its field. An object that holds no plain value becomes an attribute. */
    private void putFirst(ColumnRole role, MappedValue cell, RecordBuilder record) {
        StandardField field = requireNonNull(role.field());
        JsonNode value = cell.scalar();
        if (value.isMissingNode()) {
            attributes.put(cell, record);
        } else if (!value.isBoolean()) {
            boolean isReady = value.isNumber() && field.kind() == StandardField.Kind.NUMBER;
            record.setIfAbsent(field, isReady ? value : fields.parse(field, cell.text()));
        }
    }

    private void putTexts(MappedRow row, RecordBuilder record) {
        for (ColumnRole role : SINGLE_VALUES) {
            putOptional(row, role, cell -> putFirst(role, cell, record));
        }
        // Price lists often have the product's name in a column called "Description".
        String description = record.text(StandardField.DESCRIPTION);
        if (!row.has(ColumnRole.TITLE) && description.length() <= LONGEST_DESCRIPTION_AS_TITLE) {
            record.setIfAbsent(StandardField.TITLE, TextNode.valueOf(description));
        }
        for (ColumnRole role : List.of(ColumnRole.COLOR, ColumnRole.SIZE, ColumnRole.MATERIAL)) {
            List<String> values = row.all(role).stream()
                    .flatMap(MappedValue::texts)
                    .distinct()
                    .toList();
            if (values.size() == 1) {
                record.setIfAbsent(requireNonNull(role.field()), TextNode.valueOf(values.getFirst()));
            } else {
                record.put(requireNonNull(role.field()), values);
            }
        }
        record.put(StandardField.CATEGORIES, CategoryPaths.of(row));
        Stream<String> tags = row.all(ColumnRole.TAGS).stream().flatMap(MappedRowParser::tags);
        record.put(StandardField.TAGS, tags.distinct().toList());
    }

    private static Stream<String> tags(MappedValue cell) {
        return cell.value().isArray() ? cell.texts() : Lists.tags(cell.text()).stream();
    }

    /** Finds what is paid, and what it was before, among a price, a sale price and a regular price. */
    private void putPrices(MappedRow row, RecordBuilder record) {
        BigDecimal price = price(row, ColumnRole.PRICE);
        BigDecimal regular = price(row, ColumnRole.REGULAR_PRICE);
        BigDecimal sale = price(row, ColumnRole.SALE_PRICE);
        BigDecimal usual = price == null ? regular : price;
        // Exports write 0 for "no sale price".
        boolean isOnSale = sale != null && sale.signum() > 0 && !Flags.isNo(row.text(ColumnRole.ON_SALE));
        BigDecimal paid = isOnSale || usual == null ? sale : usual;
        record.prices(paid, regular != null && regular.compareTo(paid) > 0 ? regular : price);
    }

    private @Nullable BigDecimal price(MappedRow row, ColumnRole role) {
        if (!row.has(role)) {
            return null;
        }
        MappedValue cell = row.all(role).getFirst();
        return BadValueException.inColumn(cell.column().name(), () -> price(cell));
    }

    private BigDecimal price(MappedValue cell) {
        JsonNode value = cell.scalar().isMissingNode() ? cell.value() : cell.scalar();
        BigDecimal amount = value.isNumber()
                ? value.decimalValue()
                : fields.decimals().parse(value.isTextual() ? cell.text() : value.toString());
        if (amount.signum() < 0) {
            throw new BadValueException(Json.quote(value) + " is negative; correct it or leave it empty");
        }
        return amount;
    }

    /** Words win over a quantity. A "quantity" of 500 g, or a "status" of used, is not stock but an attribute. */
    private void putStock(MappedRow row, RecordBuilder record) {
        StandardField field = StandardField.AVAILABILITY;
        putOptional(row, ColumnRole.AVAILABILITY, cell -> record.setIfAbsent(field, fields.parse(field, cell.text())));
        for (MappedValue cell : row.all(ColumnRole.SHOWN)) {
            if (!Visibility.isStatedBy(cell)) {
                putStock(Stock.named(cell.text()), cell, record);
            }
        }
        row.all(ColumnRole.QUANTITY).forEach(cell -> putStock(Stock.parse(cell.text()), cell, record));
    }

    private void putStock(@Nullable Availability availability, MappedValue cell, RecordBuilder record) {
        if (availability == null) {
            attributes.put(cell, record);
        } else if (!record.has(StandardField.AVAILABILITY)) {
            record.availability(availability);
        }
    }

    private void putLocation(MappedRow row, RecordBuilder record) {
        StandardField field = StandardField.LOCATION;
        for (MappedValue cell : row.all(ColumnRole.LOCATION)) {
            JsonNode value = cell.value();
            String point = value.isObject()
                    ? value.path("lat").asText() + ";"
                            + value.path(value.has("lng") ? "lng" : "lon").asText()
                    : value.asText();
            try {
                record.set(field.key(), fields.parse(field, point));
            } catch (BadValueException _) {
                attributes.put(cell, record); // A "location" is more often a shelf or a town than broken coordinates.
            }
        }
        String longitude = ";" + row.text(ColumnRole.LONGITUDE);
        putOptional(
                row,
                ColumnRole.LATITUDE,
                cell -> record.set(field.key(), fields.parse(field, cell.text() + longitude)));
    }

    /** Pairs each option's value with the name in the column of the same number. */
    private static void putOptions(MappedRow row, RecordBuilder record) {
        Map<String, String> names = new HashMap<>();
        row.all(ColumnRole.OPTION_NAME).forEach(cell -> names.putIfAbsent(number(cell), cell.text()));
        for (MappedValue cell : row.all(ColumnRole.OPTION_VALUE)) {
            String number = number(cell);
            String name = names.getOrDefault(number, cell.column().name());
            if (!row.has(ColumnRole.GROUP)
                    && row.all(ColumnRole.ATTRIBUTE).stream().anyMatch(flag -> HiddenAttributes.hides(flag, number))) {
                record.add(AttributeNames.hidden(name), TextNode.valueOf(cell.text()));
            } else {
                record.option(name, cell.text());
            }
        }
    }

    private static String number(MappedValue cell) {
        return cell.column().name().replaceAll("\\D", "");
    }

    /** Returns whether {@code put} succeeded. A bad value makes the row a bad one of the given kind. */
    private static boolean putRequired(MappedRow row, String kind, ProductRecords records, Runnable put) {
        try {
            put.run();
            return true;
        } catch (BadValueException e) {
            records.report(new FeedEntry.Bad(row.line(), kind, e.getMessage()));
            return false;
        }
    }

    /** Runs {@code put} on each value of a role that the record can do without. A bad one gives a warning. */
    private static void putOptional(MappedRow row, ColumnRole role, Consumer<MappedValue> put) {
        for (MappedValue cell : row.all(role)) {
            try {
                put.accept(cell);
            } catch (BadValueException e) {
                String column = cell.column().name();
                row.warn("value of " + column, column + " " + e.getMessage() + ". The record is kept without it");
            }
        }
    }
}
