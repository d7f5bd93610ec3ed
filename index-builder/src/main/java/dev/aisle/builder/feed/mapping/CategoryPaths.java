package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.value.Lists;
import java.util.ArrayList;
import java.util.List;

/** Gathers a draft's category paths. */
final class CategoryPaths {
    private CategoryPaths() {}

    static List<List<String>> of(MappedRow draft) {
        List<List<String>> paths = new ArrayList<>();
        for (ColumnRole role : List.of(ColumnRole.CATEGORY, ColumnRole.CATEGORIES)) {
            for (MappedValue cell : draft.all(role)) {
                if (cell.value().isArray()) {
                    cell.elements().forEach(element -> paths.add(path(element)));
                } else {
                    paths.addAll(Lists.paths(cell.text(), role == ColumnRole.CATEGORIES));
                }
            }
        }
        if (draft.has(ColumnRole.SUBCATEGORY)) {
            // With a column for each level, a slash or a comma is part of a name.
            List<MappedValue> top = draft.all(ColumnRole.CATEGORY);
            List<String> path = new ArrayList<>(paths.isEmpty() ? List.of() : paths.removeFirst());
            if (top.size() == 1 && top.getFirst().value().isTextual()) {
                paths.clear();
                path = new ArrayList<>(path(top.getFirst()));
            }
            for (MappedValue level : draft.all(ColumnRole.SUBCATEGORY)) {
                path.addAll(path(level));
            }
            paths.addFirst(path);
        }
        return paths.stream().filter(path -> !path.isEmpty()).distinct().toList();
    }

    private static List<String> path(MappedValue cell) {
        return cell.value().isArray()
                ? cell.elements().stream().map(MappedValue::text).toList()
                : Lists.path(cell.text());
    }
}
