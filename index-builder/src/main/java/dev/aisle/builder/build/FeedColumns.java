package dev.aisle.builder.build;

import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.store.publication.Publication;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maps the columns that an index's feeds have had to their fields, so that {@code private_fields} can name a column.
 * Those of earlier feeds are kept, because renaming a column must not make its field public.
 */
final class FeedColumns {
    private static final int MOST = 1000;

    private FeedColumns() {}

    /** The columns of {@code base} and of the new feeds. One that has the name of its field needs no entry. */
    static Map<String, String> after(@Nullable Publication base, FeedReport report) {
        Map<String, String> columns =
                new HashMap<>(base == null ? Map.of() : base.contents().columns());
        var plainNames = new FieldNames(Stream.empty());
        report.files()
                .forEach(file -> file.columns().forEach((column, field) -> {
                    boolean hasRoom = columns.size() < MOST || columns.containsKey(column);
                    if (hasRoom && !field.equals(ColumnSetting.IGNORED) && !plainNames.reaches(column, field)) {
                        columns.put(column, field);
                    }
                }));
        return columns;
    }
}
