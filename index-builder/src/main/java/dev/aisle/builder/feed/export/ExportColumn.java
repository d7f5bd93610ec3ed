package dev.aisle.builder.feed.export;

import dev.aisle.engine.input.Header;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A column that a platform's export may have. */
public interface ExportColumn {
    /** What the report says that it is used for: usually the field that it gives. */
    String use();

    /** Its names in all versions and languages, separated by {@code |}. If a file has two, the earlier name wins. */
    String names();

    /** The position of each of the columns that the header has. */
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
