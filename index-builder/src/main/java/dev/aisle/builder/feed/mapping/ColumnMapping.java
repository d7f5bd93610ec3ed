package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.file.TableRow;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The role of each column of one table, or of each key of one JSON object or XML item. Immutable. */
public record ColumnMapping(List<MappedColumn> columns) {

    public ColumnMapping {
        columns = List.copyOf(columns);
    }

    /** The setting wins over {@code guess}. A column that loses its role to another becomes an attribute. */
    public static ColumnMapping of(List<String> names, ColumnSetting setting, Function<String, MappedColumn> guess) {
        List<MappedColumn> columns =
                names.stream().map(name -> setting.applyTo(guess.apply(name))).toList();
        columns = withVariantId(columns);
        Map<ColumnRole, MappedColumn> winners = new EnumMap<>(ColumnRole.class);
        for (MappedColumn column : columns) {
            winners.merge(contestedRole(column), column, (first, next) -> next.rank() < first.rank() ? next : first);
        }
        return new ColumnMapping(columns.stream()
                .map(column -> resolved(column, winners.getOrDefault(contestedRole(column), column)))
                .toList());
    }

    private static List<MappedColumn> withVariantId(List<MappedColumn> columns) {
        boolean hasVariantId = columns.stream().anyMatch(column -> column.role() == ColumnRole.VARIANT_ID);
        return columns.stream()
                .map(column -> switch (column.role()) {
                    case VARIANT_ID -> column.as(ColumnRole.ID);
                    case ID ->
                        hasVariantId && column.rank() != MappedColumn.CHOSEN ? column.as(ColumnRole.GROUP) : column;
                    default -> column;
                })
                .toList();
    }

    private static ColumnRole contestedRole(MappedColumn column) {
        return column.role() == ColumnRole.CATEGORIES ? ColumnRole.CATEGORY : column.role();
    }

    private static MappedColumn resolved(MappedColumn column, MappedColumn winner) {
        if (column.equals(winner) || column.role().isShared() || column.rank() == MappedColumn.CHOSEN) {
            return column;
        }
        return column.as(column.role() == ColumnRole.IMAGE ? ColumnRole.IGNORED : ColumnRole.ATTRIBUTE);
    }

    /** The positions of the columns that have one of the roles. */
    public int[] positions(ColumnRole... roles) {
        List<ColumnRole> wanted = List.of(roles);
        return IntStream.range(0, columns.size())
                .filter(position -> wanted.contains(columns.get(position).role()))
                .toArray();
    }

    public boolean has(ColumnRole... roles) {
        return positions(roles).length > 0;
    }

    /** Each named column and its use, for the build's report. */
    public Map<String, String> uses() {
        Map<String, String> uses = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> !column.name().isEmpty())
                .forEach(column -> uses.putIfAbsent(column.name(), column.use()));
        return uses;
    }

    public MappedRow row(TableRow cells) {
        return row(cells.line(), position -> TextNode.valueOf(cells.cell(position)));
    }

    /** Maps one row, given the value at each position. */
    public MappedRow row(long line, IntFunction<JsonNode> valueAt) {
        var row = new MappedRow(line);
        for (int position = 0; position < columns.size(); position++) {
            row.add(columns.get(position), valueAt.apply(position));
        }
        return row;
    }
}
