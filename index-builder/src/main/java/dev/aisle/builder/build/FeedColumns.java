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
 * The names of the columns that an index's feeds have had, so that {@code private_fields} can use them. Those of earlier
 * feeds are kept: renaming a column must not make its field public.
 */
final class FeedColumns {
    private static final int MOST = 1000;

    private FeedColumns() {}

    /** Leaves out the columns that are called like their fields. */
    static Map<String, String> after(@Nullable Publication base, FeedReport report) {
        var columns = new HashMap<>(
                base == null
                        ? Map.<String, String>of()
                        : base.manifest().contents().columns());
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
