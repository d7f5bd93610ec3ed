package dev.aisle.builder.feed.export;

import dev.aisle.builder.value.NameLists;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The columns that a platform's export may have. {@code names} has a list of names for each. */
public record ExportColumns<C extends Enum<C>>(NameLists names, List<C> all) {
    /** The position of each of the columns that the header has. */
    public Map<C, Integer> find(List<String> header) {
        return names.positions(header, all);
    }

    /** What the report says that each column is used for: usually the field that it gives. */
    Map<C, String> uses() {
        return all.stream()
                .collect(Collectors.toMap(
                        column -> column, column -> names.words(column + ".use").getFirst()));
    }
}
