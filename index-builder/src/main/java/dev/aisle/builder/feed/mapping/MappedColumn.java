package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.engine.record.StandardField;

/**
 * A column of a table, a key of a JSON object or an element of an XML item, with the role that it was given.
 *
 * @param rank of two columns with one role, the lower wins
 * @param attribute the dotted name that its values get if they fill no standard field
 */
public record MappedColumn(String name, ColumnRole role, int rank, String attribute) {
    /** The rank of a column that the settings map. */
    static final int CHOSEN = -1;

    public MappedColumn(String name, ColumnRole role, int rank) {
        this(name, role, rank, AttributeNames.of(name));
    }

    public MappedColumn as(ColumnRole other) {
        return new MappedColumn(name, other, rank, attribute);
    }

    /** What the build's report says that the column is used for. */
    public String use() {
        StandardField field = role.field();
        if (field != null) {
            return field.key();
        }
        return switch (role) {
            case SHOWN, HIDDEN -> "visibility";
            case OPTION_NAME, OPTION_VALUE, OPTIONS -> "options";
            case CURRENCY -> "currency";
            case IGNORED -> ColumnSetting.IGNORED;
            default -> attribute;
        };
    }
}
