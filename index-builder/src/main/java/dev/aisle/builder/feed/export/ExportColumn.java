package dev.aisle.builder.feed.export;

import dev.aisle.engine.input.Header;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A column that a platform's export may have. */
public interface ExportColumn {
    /** The field that it gives, for the report. */
    String field();

    /** Its names in all versions and languages, parted by {@code |}. Of two that a file has, the earlier name wins. */
    String names();

    /** Where a header has each of the columns. */
    static <C extends ExportColumn> Map<C, Integer> find(List<String> header, C[] columns) {
        List<String> keys = header.stream().map(Header::key).toList();
        var found = new HashMap<C, Integer>();
        for (C column : columns) {
            Stream.of(column.names().split("\\|"))
                    .mapToInt(name -> keys.indexOf(Header.key(name)))
                    .filter(index -> index >= 0)
                    .findFirst()
                    .ifPresent(index -> found.put(column, index));
        }
        return found;
    }
}
