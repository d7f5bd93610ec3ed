package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one file by a platform's columns, but for those that the {@code columns} setting has taken. */
public final class ExportTable<C extends ExportColumn> {
    /** Added to the score of a header that bears a platform's marks, so that it beats any plain table's. */
    public static final int RECOGNIZED = 1000;

    private static final Pattern ZERO_FRACTION = Pattern.compile("^(\\d{1,18})[.,]00?$");

    private final DataTable table;
    private final Map<C, Integer> positions;
    private final Overrides overrides;

    public ExportTable(DataTable table, Map<C, Integer> positions, FeedOptions options) {
        this.table = table;
        this.positions = Map.copyOf(positions);
        this.overrides = Overrides.of(table, options);
    }

    public boolean isInFile(C column) {
        return positions.containsKey(column);
    }

    /** Whether the column is in the file, and the platform's to read. */
    public boolean has(C column) {
        return position(column) >= 0;
    }

    public String text(TableRow row, C column) {
        return row.cell(position(column));
    }

    public String text(TableRow row, int position) {
        return overrides.hides(position) ? "" : row.cell(position);
    }

    /** A cell that ties rows together or makes an id. It is read even if the setting gives its column a field. */
    public String key(TableRow row, C column) {
        return row.cell(positions.getOrDefault(column, -1));
    }

    /** A number that stands for something, without the {@code .0} that data tools add. Read as {@link #key} is. */
    public String serial(TableRow row, C column) {
        return withoutZeroFraction(key(row, column));
    }

    /** As {@link #serial}, for a cell that the setting may take. */
    public String choice(TableRow row, C column) {
        return withoutZeroFraction(text(row, column));
    }

    private static String withoutZeroFraction(String text) {
        return text.endsWith("0") ? ZERO_FRACTION.matcher(text).replaceFirst("$1") : text;
    }

    /** Parses a cell, and names its column if that fails. */
    public <T> T read(TableRow row, C column, Function<String, T> parser) {
        return read(name(column), text(row, column), parser);
    }

    /** Parses a value, and names its column if that fails. */
    public static <T> T read(String column, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (BadValueException e) {
            throw new BadValueException(column + " " + e.getMessage());
        }
    }

    public @Nullable BigDecimal number(TableRow row, C column, Decimals decimals) {
        return text(row, column).isEmpty() ? null : read(row, column, decimals::parse);
    }

    /** Sets a field that a record can do without, such as a barcode, or warns if its value is bad. */
    public void putOptional(
            TableRow row, C column, RecordBuilder draft, StandardField field, UnaryOperator<String> parser) {
        if (!text(row, column).isEmpty()) {
            draft.ifReadable(() -> draft.put(field, read(row, column, parser)));
        }
    }

    /** Reads numbers, with a doubtful one settled by these columns. */
    public Decimals decimals(List<C> columns) {
        return Decimals.of(table, positions(columns));
    }

    /** Reads dates, with a doubtful one settled by these columns. */
    public Dates dates(List<C> columns) {
        return Dates.of(table, positions(columns));
    }

    /** The position and name of each column that neither the platform nor the setting knows. */
    public SortedMap<Integer, String> others() {
        var others = new TreeMap<Integer, String>();
        for (int position = 0; position < table.header().size(); position++) {
            if (!positions.containsValue(position) && !overrides.hides(position)) {
                others.put(position, table.header().get(position));
            }
        }
        return others;
    }

    /** Sets the fields that the setting takes from this row. */
    public RecordBuilder override(TableRow row, RecordBuilder draft) {
        overrides.apply(row, draft.fields());
        return draft;
    }

    /** The report, given the fields of those {@link #others} that are used. */
    public Map<String, String> mapping(Map<Integer, String> otherFields) {
        var fields = new HashMap<>(otherFields);
        positions.forEach((column, position) -> fields.put(position, column.field()));
        var mapping = new LinkedHashMap<String, String>();
        for (int position = 0; position < table.header().size(); position++) {
            mapping.putIfAbsent(table.header().get(position), fields.getOrDefault(position, ColumnSetting.IGNORED));
        }
        overrides.describe(mapping);
        return mapping;
    }

    /** The column's name as the file spells it. */
    public String name(C column) {
        Integer position = positions.get(column);
        return position == null ? column.field() : table.header().get(position);
    }

    private int position(C column) {
        int position = positions.getOrDefault(column, -1);
        return overrides.hides(position) ? -1 : position;
    }

    private int[] positions(List<C> columns) {
        return columns.stream()
                .mapToInt(this::position)
                .filter(position -> position >= 0)
                .toArray();
    }
}
