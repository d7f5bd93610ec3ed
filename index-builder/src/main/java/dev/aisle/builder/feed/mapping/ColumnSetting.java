package dev.aisle.builder.feed.mapping;

import static java.util.stream.Collectors.joining;

import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.settings.FeedSettings;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code columns} setting, checked. Column names compare as {@link Header#key} does. */
public final class ColumnSetting {
    /** What the setting, and the build's report, call a column that gives no field. */
    public static final String IGNORED = FeedSettings.IGNORED;

    private static final int COLUMNS_SHOWN = 30;

    private final Map<String, String> asWritten;
    private final Map<String, String> byKey = new HashMap<>();

    /** Throws a {@link BadFileException} if the setting names something that is no field. */
    public ColumnSetting(FeedOptions options) {
        asWritten = options.columns();
        asWritten.forEach((column, field) -> byKey.put(key(column), checked(column, field.strip())));
    }

    private static String checked(String column, String field) {
        if (FeedSettings.isIgnored(field)) {
            return IGNORED;
        }
        if (FeedSettings.isField(field)) {
            return field;
        }
        String choices =
                AttributeNames.PREFIX + "NAME, " + IGNORED + " or one of " + new TreeSet<>(StandardField.keys());
        throw new BadFileException("the setting columns maps %s to %s, which is no field; map each column to %s"
                .formatted(Json.quote(column), Json.quote(field), choices));
    }

    /** A name without letters or digits, such as {@code #}, is compared as it is. */
    private static String key(String column) {
        String key = Header.key(column);
        return key.isEmpty() ? column.strip() : key;
    }

    public boolean isEmpty() {
        return byKey.isEmpty();
    }

    /** The dotted name of the field that a column gives, {@link #IGNORED}, or null if the setting does not say. */
    public @Nullable String fieldOf(String column) {
        return isEmpty() ? null : byKey.get(key(column));
    }

    /** The column with the role that the setting gives it, or else as it was guessed. */
    MappedColumn applyTo(MappedColumn guessed) {
        String field = fieldOf(guessed.name());
        if (field == null) {
            return guessed;
        }
        StandardField standard = StandardField.named(field);
        if (standard != null) {
            return new MappedColumn(guessed.name(), ColumnRole.of(standard), MappedColumn.CHOSEN, guessed.attribute());
        }
        return new MappedColumn(
                guessed.name(),
                field.equals(IGNORED) ? ColumnRole.IGNORED : ColumnRole.ATTRIBUTE,
                MappedColumn.CHOSEN,
                field);
    }

    /** Returns this setting, or throws a {@link BadFileException} if it names a column that is not among these. */
    public ColumnSetting requireAmong(Collection<String> columns) {
        Set<String> keys = columns.stream().map(ColumnSetting::key).collect(Collectors.toSet());
        for (String column : asWritten.keySet()) {
            if (!keys.contains(key(column))) {
                String shown =
                        columns.stream().limit(COLUMNS_SHOWN).map(Json::quote).collect(joining(", "));
                throw new BadFileException("the setting columns names %s, but the feed has no such column; it has %s%s"
                        .formatted(Json.quote(column), shown, columns.size() > COLUMNS_SHOWN ? " and more" : ""));
            }
        }
        return this;
    }
}
