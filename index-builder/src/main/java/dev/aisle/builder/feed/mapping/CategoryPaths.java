package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.value.Lists;
import java.util.ArrayList;
import java.util.List;

/** Gathers a row's category paths: from columns that hold whole paths, and from one column for each level. */
final class CategoryPaths {
    private CategoryPaths() {}

    static List<List<String>> of(MappedRow row) {
        List<List<String>> paths = new ArrayList<>();
        for (ColumnRole role : List.of(ColumnRole.CATEGORY, ColumnRole.CATEGORIES)) {
            for (MappedValue cell : row.all(role)) {
                if (cell.value().isArray()) {
                    cell.elements().forEach(element -> paths.add(path(element)));
                } else {
                    paths.addAll(Lists.paths(cell.text(), role == ColumnRole.CATEGORIES));
                }
            }
        }
        if (row.has(ColumnRole.SUBCATEGORY)) {
            // With a column for each level, a slash or a comma is part of a name.
            List<MappedValue> top = row.all(ColumnRole.CATEGORY);
            List<String> path = new ArrayList<>(paths.isEmpty() ? List.of() : paths.removeFirst());
            if (top.size() == 1 && top.getFirst().value().isTextual()) {
                paths.clear();
                path = new ArrayList<>(path(top.getFirst()));
            }
            for (MappedValue level : row.all(ColumnRole.SUBCATEGORY)) {
                path.addAll(path(level));
            }
            paths.addFirst(path);
        }
        return paths.stream().filter(path -> !path.isEmpty()).distinct().toList();
    }

    private static List<String> path(MappedValue cell) {
        return cell.value().isArray() ? cell.texts().toList() : Lists.path(cell.text());
    }
}
