package dev.aisle.builder.feed;

import static dev.aisle.engine.record.StandardField.AVAILABILITY;
import static dev.aisle.engine.record.StandardField.DESCRIPTION;
import static dev.aisle.engine.record.StandardField.GTIN;
import static dev.aisle.engine.record.StandardField.ORIGINAL_PRICE;
import static dev.aisle.engine.record.StandardField.PRODUCT_GROUP_ID;
import static dev.aisle.engine.record.StandardField.PRODUCT_ID;
import static dev.aisle.engine.record.StandardField.SALE_PRICE;
import static dev.aisle.engine.record.StandardField.SKU;
import static dev.aisle.engine.record.StandardField.TITLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.StoredJson;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Narrows a reader's records to what the file itself states, without what a reader adds to make a whole record. */
final class StatedFields implements FormatReader {
    private static final Set<String> CODES = Set.of(PRODUCT_ID.key(), SKU.key(), GTIN.key());

    /** A row of a plain file that has only these, as most have, needs no narrowing and is not parsed again. */
    private static final Set<String> BARE =
            Set.of(PRODUCT_ID.key(), SKU.key(), GTIN.key(), SALE_PRICE.key(), ORIGINAL_PRICE.key(), AVAILABILITY.key());

    private final FormatReader reader;
    private final boolean isTable;
    private final boolean isExport;
    private final boolean hasOnlyFormerPrice;
    private final boolean hasBothPrices;

    private final List<MappedColumn> quantities;

    /** The lines of a platform's export whose stock is filled in. */
    private final BitSet linesWithStock = new BitSet();

    private StatedFields(FormatReader reader, boolean isTable, ColumnMapping mapping) {
        this.reader = reader;
        this.isTable = isTable;
        isExport = isTable && !reader.statedFields().isEmpty();
        boolean hasFormer = mapping.has(ColumnRole.REGULAR_PRICE);
        hasOnlyFormerPrice = !isExport && hasFormer && !mapping.has(ColumnRole.PRICE, ColumnRole.SALE_PRICE);
        hasBothPrices = (hasFormer && mapping.has(ColumnRole.PRICE, ColumnRole.SALE_PRICE))
                || (mapping.has(ColumnRole.PRICE) && mapping.has(ColumnRole.SALE_PRICE));

        quantities = mapping.columns().stream()
                .filter(column -> column.role() == ColumnRole.QUANTITY)
                .toList();
    }

    static StatedFields ofDocument(FormatReader reader) {
        return new StatedFields(reader, false, new ColumnMapping(List.of()));
    }

    static StatedFields ofTable(FormatReader reader, DataTable table, ColumnMapping mapping) throws IOException {
        var stated = new StatedFields(reader, true, mapping);
        int[] stock = mapping.positions(ColumnRole.AVAILABILITY, ColumnRole.QUANTITY);
        if (stated.isExport && stock.length > 0) {
            table.forEachSoundRow(row -> stated.linesWithStock.set(
                    Math.toIntExact(row.line()),
                    IntStream.of(stock).anyMatch(column -> !row.cell(column).isBlank())));
        }
        return stated;
    }

    @Override
    public boolean givesWholeRecords() {
        return false;
    }

    @Override
    public List<String> doubts() {
        return hasOnlyFormerPrice
                ? List.of(
                        "has only one price, which is read as original_price; if it is what shoppers pay, call its column price")
                : List.of();
    }

    /** Whether one of its records has more than codes. */
    static boolean statesAny(Variant row) {
        return !holdsOnly(row, CODES);
    }

    private static boolean holdsOnly(Variant row, Set<String> fields) {
        var json = new StoredJson(row.json());
        for (json.enter(); json.hasNext(); json.skip()) {
            if (!fields.contains(json.name())) {
                return false;
            }
        }
        return true;
    }

    /** One of its records as a merge patch. In a table with both prices, a row with only one ends a sale. */
    byte[] patchOf(Variant row) throws IOException {
        if (!hasBothPrices) {
            return row.json();
        }
        ObjectNode fields = row.tree();
        if (fields.has(SALE_PRICE.key())) {
            fields.putIfAbsent(ORIGINAL_PRICE.key(), fields.nullNode());
        }
        return Json.MAPPER.writeValueAsBytes(fields);
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        FeedEntry entry = reader.next();
        if (entry == null) {
            return null;
        }
        Set<StandardField> stated = reader.statedFields();
        return FeedEntry.deferred(
                entry.size(),
                () -> entry.parse().stream()
                        .map(outcome -> outcome instanceof FeedEntry.Valid row ? narrow(row, stated) : outcome)
                        .toList());
    }

    private FeedEntry.Outcome narrow(FeedEntry.Valid row, Set<StandardField> stated) {
        if (stated.isEmpty() && !hasOnlyFormerPrice && holdsOnly(row.variant(), BARE)) {
            return row;
        }
        ObjectNode read = row.variant().tree();
        ObjectNode fields = read.deepCopy();
        if (stated.isEmpty()) {
            FeedEntry.Bad bad = unreadStock(row.line(), fields);
            if (bad != null) {
                return bad;
            }
            narrow(fields);
        } else {
            narrowExport(row.line(), fields, stated);
        }
        return fields.equals(read) ? row : FeedEntry.validate(row.line(), fields);
    }

    private void narrowExport(long line, ObjectNode fields, Set<StandardField> stated) {
        fields.retain(Stream.concat(CODES.stream(), stated.stream().map(StandardField::key))
                .toList());
        if (isTable && !linesWithStock.get(Math.toIntExact(line))) {
            fields.remove(AVAILABILITY.key());
        }
    }

    /** A feed keeps a quantity that it cannot read as an attribute, which would hide the mistake here. */
    private FeedEntry.@Nullable Bad unreadStock(long line, ObjectNode fields) {
        for (MappedColumn column : quantities) {
            JsonNode unread = fields.at('/' + column.attribute().replace('.', '/'));
            if (!unread.isMissingNode() && !fields.has(AVAILABILITY.key())) {
                return new FeedEntry.Bad(
                        line,
                        "stock",
                        column.name() + " " + Json.quote(unread) + " is not understood; write a quantity");
            }
        }
        return null;
    }

    private void narrow(ObjectNode fields) {
        fields.remove(PRODUCT_GROUP_ID.key());
        if (fields.path(TITLE.key()).equals(fields.path(DESCRIPTION.key()))) {
            fields.remove(TITLE.key()); // A short description stands in for a missing title.
        }
        if (hasOnlyFormerPrice && fields.has(SALE_PRICE.key())) {
            fields.set(ORIGINAL_PRICE.key(), fields.remove(SALE_PRICE.key()));
        }
        if (!isTable) {
            readStockAndPrice(fields);
        }
    }

    /** A native record's other keys are attributes, even {@code stock} and {@code price}. Here they count too. */
    private static void readStockAndPrice(ObjectNode fields) {
        for (Map.Entry<String, JsonNode> member : List.copyOf(fields.properties())) {
            if (StandardField.named(member.getKey()) != null
                    || !member.getValue().isValueNode()
                    || member.getValue().isNull()) {
                continue;
            }
            ColumnRole role = ColumnGuesser.column(member.getKey()).role();
            if (role == ColumnRole.PRICE) {
                fields.putIfAbsent(SALE_PRICE.key(), member.getValue());
            } else if (role == ColumnRole.QUANTITY || role == ColumnRole.AVAILABILITY) {
                Availability stock = Stock.parse(member.getValue().asText());
                if (stock != null) {
                    fields.putIfAbsent(AVAILABILITY.key(), fields.textNode(stock.name()));
                }
            }
        }
    }

    @Override
    public String format() {
        return reader.format();
    }

    @Override
    public Map<String, String> columnUses() {
        return reader.columnUses();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
