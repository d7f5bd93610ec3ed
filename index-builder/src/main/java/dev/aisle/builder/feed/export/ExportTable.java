package dev.aisle.builder.feed.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.feed.shop.AddressClues;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.FieldParser;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose cells are read by a platform's columns. A column that the {@code columns} setting maps is taken from
 * the platform: it reads as empty, and {@link #applySetting} fills its field. Thread-safe once the format is set up.
 */
public final class ExportTable<C extends Enum<C>> {
    /** Added to the score of a header that is recognized as a platform's, so that it beats any plain table's. */
    public static final int RECOGNIZED = 1000;

    private static final Pattern ZERO_FRACTION = Pattern.compile("^(\\d{1,18})[.,]00?$");

    /** A column that the setting maps. */
    private record Remapped(String field, FieldParser parser) {}

    private final DataTable data;
    private final FeedOptions options;
    private final Map<C, Integer> positions;
    private final Map<C, String> knownUses;
    private final Map<Integer, Remapped> remapped = new TreeMap<>();
    private final Map<Integer, String> attributeNames = new TreeMap<>();
    private final Map<Integer, String> otherUses = new HashMap<>();
    private final Decimals decimals;
    private final int[] pricePositions;
    private final AddressClues addressClues;

    /**
     * The columns of {@code prices} decide together whether {@code 1.234} has decimals, and that of {@code images} may
     * tell the shop's address. Throws a {@link
     * BadFileException} if the setting names a column that the table lacks, or no field.
     */
    public ExportTable(
            DataTable data,
            ExportColumns<C> known,
            Map<C, Integer> positions,
            List<C> prices,
            C images,
            FeedOptions given)
            throws IOException {
        this.data = data;
        addressClues = addressClues(data, positions.getOrDefault(images, -1));
        options = given.baseUrl() != null
                ? given
                : addressClues
                        .shop()
                        .map(shop -> given.withBaseUrl(shop.address()))
                        .orElse(given);
        this.positions = Map.copyOf(positions);
        knownUses = known.uses();
        var setting = new ColumnSetting(options).requireAmong(data.header());
        for (int position = 0; position < data.header().size(); position++) {
            String field = setting.fieldOf(data.header().get(position));
            if (field != null) {
                var parser = new FieldParser(Decimals.of(data, position), Dates.of(data, position), options.baseUrl());
                remapped.put(position, new Remapped(field, parser));
            }
        }
        pricePositions = positions(prices);
        decimals = Decimals.of(data, pricePositions);
    }

    private static AddressClues addressClues(DataTable data, int images) throws IOException {
        var clues = new AddressClues();
        if (images >= 0) {
            try (DataTable.Rows rows = data.rows()) {
                TableRow row;
                for (int count = 0; count < AddressClues.SAMPLE && (row = rows.next()) != null; count++) {
                    clues.addImage(Lists.firstImage(row.cell(images)));
                }
            }
        }
        return clues;
    }

    public DataTable data() {
        return data;
    }

    /** The options as given, with the address that the images tell if they have none. */
    public FeedOptions options() {
        return options;
    }

    AddressClues addressClues() {
        return addressClues;
    }

    /** The platforms export bare numbers, but a spreadsheet may have added a sign. */
    Optional<CurrencyMark> currency(TableRow row) {
        return IntStream.of(pricePositions)
                .mapToObj(row::cell)
                .flatMap(price -> CurrencyMark.ofPrice(price).stream())
                .findFirst();
    }

    Decimals decimals() {
        return decimals;
    }

    /** Parses dates. These columns decide together whether {@code 01/02/2026} has the day first. */
    public Dates dates(List<C> columns) {
        return Dates.of(data, positions(columns));
    }

    public boolean isInFile(C column) {
        return positions.containsKey(column);
    }

    /** Whether the column is in the file, and not taken by the setting. */
    public boolean has(C column) {
        return position(column) >= 0;
    }

    /** The column's name as the file spells it. */
    public String name(C column) {
        Integer position = positions.get(column);
        return position == null
                ? requireNonNull(knownUses.get(column))
                : data.header().get(position);
    }

    public String text(TableRow row, C column) {
        return row.cell(position(column));
    }

    public String text(TableRow row, int position) {
        return remapped.containsKey(position) ? "" : row.cell(position);
    }

    /** A cell that ties rows together or makes an id. It is read even if the setting has taken its column. */
    public String key(TableRow row, C column) {
        return row.cell(positions.getOrDefault(column, -1));
    }

    public boolean hasKey(TableRow row, C column) {
        return !key(row, column).isEmpty();
    }

    /** As {@link #key}, for a numeric id, without the {@code .0} that data tools add. */
    public String numericKey(TableRow row, C column) {
        return withoutZeroFraction(key(row, column));
    }

    /** As {@link #text}, for a numeric code such as 2 for "disabled", without the {@code .0} that data tools add. */
    public String numericCode(TableRow row, C column) {
        return withoutZeroFraction(text(row, column));
    }

    private static String withoutZeroFraction(String text) {
        return text.endsWith("0") ? ZERO_FRACTION.matcher(text).replaceFirst("$1") : text;
    }

    /** Parses a cell, and names its column if that fails. */
    public <T> T parse(TableRow row, C column, Function<String, T> parser) {
        return BadValueException.inColumn(name(column), () -> parser.apply(text(row, column)));
    }

    /** Cleans an id that was read from the column, and names the column if a spreadsheet has rounded the id. */
    public String cleanId(C column, String id) {
        return BadValueException.inColumn(name(column), () -> Identifiers.clean(id));
    }

    public @Nullable BigDecimal price(TableRow row, C column) {
        return text(row, column).isEmpty() ? null : parse(row, column, decimals::parse);
    }

    /** {@link StableIds#distinct} for rows. Those that would share an id are told apart by the given column. */
    public Function<TableRow, String> distinctIds(List<TableRow> rows, Function<TableRow, String> id, C difference) {
        return StableIds.distinct(rows, id, row -> key(row, difference), TableRow::cells);
    }

    /** {@link RecordBuilder#putOptional} for a cell. */
    public void putOptional(
            TableRow row, C column, RecordBuilder record, StandardField field, UnaryOperator<String> parser) {
        record.putOptional(field, name(column), text(row, column), parser);
    }

    /** Calls {@code action} with the position and name of each column that neither platform nor setting knows. */
    public void forEachOtherColumn(BiConsumer<Integer, String> action) {
        for (int position = 0; position < data.header().size(); position++) {
            if (!positions.containsValue(position) && !remapped.containsKey(position)) {
                action.accept(position, data.header().get(position));
            }
        }
    }

    /** Sets what the report says of a column that the format reads by its position. */
    public void reportUse(int position, String use) {
        otherUses.put(position, use);
    }

    /** Has {@link #putAttributes} read a column as the attribute of this name. */
    public void keepAsAttribute(int position, String name) {
        attributeNames.put(position, name);
        reportUse(position, AttributeNames.ofAttribute(name));
    }

    public void putAttributes(TableRow row, RecordBuilder record) {
        attributeNames.forEach((position, name) -> record.attribute(name, Html.text(row.cell(position))));
    }

    /** Sets the fields that the setting takes from this row. Several columns that are mapped to one list add up. */
    public RecordBuilder applySetting(TableRow row, RecordBuilder record) {
        Set<String> filled = new HashSet<>();
        remapped.forEach((position, column) -> {
            String cell = row.cell(position);
            if (cell.isEmpty() || column.field().equals(ColumnSetting.IGNORED)) {
                return;
            }
            StandardField field = StandardField.named(column.field());
            JsonNode value = field == null
                    ? TextNode.valueOf(cell)
                    : BadValueException.inColumn(
                            data.header().get(position), () -> column.parser().parse(field, cell));
            if (field == null || filled.add(column.field())) {
                record.set(column.field(), value);
            } else if (value instanceof ArrayNode more) {
                record.addAll(field, more);
            }
        });
        return record;
    }

    Map<String, String> columnUses() {
        var byPosition = new HashMap<>(otherUses);
        positions.forEach((column, position) -> byPosition.put(position, knownUses.get(column)));
        remapped.forEach((position, column) -> byPosition.put(position, column.field()));
        var uses = new LinkedHashMap<String, String>();
        for (int position = 0; position < data.header().size(); position++) {
            uses.putIfAbsent(data.header().get(position), byPosition.getOrDefault(position, ColumnSetting.IGNORED));
        }
        return uses;
    }

    private int position(C column) {
        int position = positions.getOrDefault(column, -1);
        return remapped.containsKey(position) ? -1 : position;
    }

    private int[] positions(List<C> columns) {
        return columns.stream().filter(this::has).mapToInt(this::position).toArray();
    }
}
