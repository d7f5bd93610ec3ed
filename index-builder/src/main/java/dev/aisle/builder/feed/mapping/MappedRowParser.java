package dev.aisle.builder.feed.mapping;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.OptionNames;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.FieldParser;
import dev.aisle.builder.value.Lists;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of drafts and makes records of them. A bad id or price makes the row bad. Any other value that
 * cannot be read is noted and left out, since a product is worth more than its date. Thread-safe.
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
    private static final int LONGEST_DESCRIPTION_AS_TITLE = 150;

    private final FieldParser spelling;
    private final AttributeValues attributes;

    /** {@code numeric} reads the attribute columns whose text is to become numbers. */
    public MappedRowParser(FieldParser spelling, Map<MappedColumn, Decimals> numeric) {
        this.spelling = spelling;
        this.attributes = new AttributeValues(numeric);
    }

    /** A row that finishes the drafts when it is parsed, and holds about {@code size} bytes until then. */
    public FeedEntry later(List<MappedRow> drafts, int size) {
        return FeedEntry.later(
                size,
                () -> drafts.stream().flatMap(draft -> finish(draft).stream()).toList());
    }

    private List<FeedEntry.Outcome> finish(MappedRow draft) {
        Optional<String> reason = Visibility.reasonToLeaveOut(draft);
        if (reason.isPresent()) {
            return List.of(new FeedEntry.LeftOut(draft.line(), reason.get()));
        }

        ObjectNode record = Json.MAPPER.createObjectNode();
        try {
            putIds(draft, record);
        } catch (BadValueException e) {
            return bad(draft, "id", e);
        }
        putTexts(draft, record);
        try {
            Prices.put(draft, spelling.decimals(), record);
        } catch (BadValueException e) {
            return bad(draft, "price", e);
        }
        putStock(draft, record);
        putLocation(draft, record);
        putAttributes(draft, record);
        putOptions(draft, record);
        FeedEntry.Outcome outcome = FeedEntry.validate(draft.line(), record);
        return outcome instanceof FeedEntry.Valid
                ? Stream.concat(Stream.of(outcome), draft.notes().stream()).toList()
                : List.of(outcome);
    }

    private static List<FeedEntry.Outcome> bad(MappedRow draft, String kind, BadValueException fault) {
        return List.of(new FeedEntry.Bad(draft.line(), kind, String.valueOf(fault.getMessage())));
    }

    private void putIds(MappedRow draft, ObjectNode record) {
        // Without an id, a SKU or barcode can only be a ruined one, which is then the cause to report.
        for (ColumnRole role : draft.has(ColumnRole.ID)
                ? List.of(ColumnRole.ID, ColumnRole.GROUP)
                : List.of(ColumnRole.SKU, ColumnRole.GTIN)) {
            for (MappedValue cell : draft.all(role)) {
                try {
                    putFirst(role, cell, record);
                } catch (BadValueException e) {
                    throw cell.blame(e);
                }
            }
        }
        if (!draft.has(ColumnRole.ID)) {
            throw new BadValueException("product_id is missing, and nothing else names a product; add an id or a SKU");
        }
    }

    private void putFirst(ColumnRole role, MappedValue cell, ObjectNode record) {
        StandardField field = requireNonNull(role.field());
        JsonNode value = cell.scalar();
        if (value.isMissingNode()) {
            attributes.put(cell, record);
        } else if (!value.isBoolean()) {
            boolean isReady = value.isNumber() && field.kind() == StandardField.Kind.NUMBER;
            record.putIfAbsent(field.key(), isReady ? value : spelling.read(field, cell.text()));
        }
    }

    private void putTexts(MappedRow draft, ObjectNode record) {
        for (ColumnRole role : SINGLE_VALUES) {
            draft.all(role).forEach(cell -> noting(draft, cell, () -> putFirst(role, cell, record)));
        }
        String description = record.path(StandardField.DESCRIPTION.key()).asText();
        if (!draft.has(ColumnRole.TITLE) && description.length() <= LONGEST_DESCRIPTION_AS_TITLE) {
            record.put(StandardField.TITLE.key(), description); // Price lists call the name a description.
        }
        for (ColumnRole role : List.of(ColumnRole.COLOR, ColumnRole.SIZE, ColumnRole.MATERIAL)) {
            List<String> values = draft.all(role).stream()
                    .flatMap(cell -> cell.elements().stream())
                    .map(MappedValue::text)
                    .distinct()
                    .toList();
            if (values.size() == 1) {
                record.put(requireNonNull(role.field()).key(), values.getFirst());
            } else {
                putList(requireNonNull(role.field()), values, record);
            }
        }
        putList(StandardField.CATEGORIES, CategoryPaths.of(draft), record);
        putList(
                StandardField.TAGS,
                draft.all(ColumnRole.TAGS).stream()
                        .flatMap(MappedRowParser::tags)
                        .distinct()
                        .toList(),
                record);
    }

    private static Stream<String> tags(MappedValue cell) {
        return cell.value().isArray()
                ? cell.elements().stream().map(MappedValue::text)
                : Lists.tags(cell.text()).stream();
    }

    private static void putList(StandardField field, List<?> values, ObjectNode record) {
        if (!values.isEmpty()) {
            record.set(field.key(), Json.MAPPER.valueToTree(values));
        }
    }

    /** Words go before a quantity. A "quantity" of 500 g, or a "status" of used, is no stock but an attribute. */
    private void putStock(MappedRow draft, ObjectNode record) {
        for (MappedValue cell : draft.all(ColumnRole.AVAILABILITY)) {
            noting(
                    draft,
                    cell,
                    () -> record.putIfAbsent(
                            StandardField.AVAILABILITY.key(), spelling.read(StandardField.AVAILABILITY, cell.text())));
        }
        for (MappedValue cell : draft.all(ColumnRole.SHOWN)) {
            if (!Visibility.isSaidBy(cell)) {
                putStock(Stock.named(cell.text()), cell, record);
            }
        }
        draft.all(ColumnRole.QUANTITY).forEach(cell -> putStock(Stock.parse(cell.text()), cell, record));
    }

    private void putStock(@Nullable Availability availability, MappedValue cell, ObjectNode record) {
        if (availability == null) {
            attributes.put(cell, record);
        } else {
            record.putIfAbsent(StandardField.AVAILABILITY.key(), TextNode.valueOf(availability.name()));
        }
    }

    private void putLocation(MappedRow draft, ObjectNode record) {
        for (MappedValue cell : draft.all(ColumnRole.LOCATION)) {
            JsonNode value = cell.value();
            String point = value.isObject()
                    ? value.path("lat").asText() + ";"
                            + value.path(value.has("lng") ? "lng" : "lon").asText()
                    : value.asText();
            try {
                record.set(StandardField.LOCATION.key(), spelling.read(StandardField.LOCATION, point));
            } catch (BadValueException _) {
                attributes.put(cell, record); // More often a shelf or a town than a broken point.
            }
        }
        for (MappedValue cell : draft.all(ColumnRole.LATITUDE)) {
            String point = cell.text() + ";" + draft.text(ColumnRole.LONGITUDE);
            noting(
                    draft,
                    cell,
                    () -> record.set(StandardField.LOCATION.key(), spelling.read(StandardField.LOCATION, point)));
        }
    }

    private void putAttributes(MappedRow draft, ObjectNode record) {
        for (ColumnRole role : List.of(ColumnRole.ATTRIBUTE, ColumnRole.OPTION)) {
            draft.all(role).forEach(cell -> noting(draft, cell, () -> attributes.put(cell, record)));
        }
    }

    /** Pairs each option's value with the name in the column of the same number. */
    private static void putOptions(MappedRow draft, ObjectNode record) {
        Map<String, String> names = new HashMap<>();
        draft.all(ColumnRole.OPTION_NAME).forEach(cell -> names.putIfAbsent(number(cell), cell.text()));
        for (MappedValue cell : draft.all(ColumnRole.OPTION_VALUE)) {
            String number = number(cell);
            String name = names.getOrDefault(number, cell.column().name());
            if (!draft.has(ColumnRole.GROUP)
                    && draft.all(ColumnRole.ATTRIBUTE).stream()
                            .anyMatch(flag -> HiddenAttributes.isSaidBy(flag, number))) {
                AttributeNames.add(record, HiddenAttributes.name(name), TextNode.valueOf(cell.text()));
            } else {
                OptionNames.put(record, name, cell.text());
            }
        }
    }

    private static String number(MappedValue cell) {
        return cell.column().name().replaceAll("\\D", "");
    }

    private static void noting(MappedRow draft, MappedValue cell, Runnable reading) {
        try {
            reading.run();
        } catch (BadValueException e) {
            draft.note(
                    "value of " + cell.column().name(), cell.blame(e).getMessage() + ". The record is kept without it");
        }
    }
}
