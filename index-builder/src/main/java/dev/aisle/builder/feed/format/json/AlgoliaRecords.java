package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the conventions of records that were made for Algolia: categories by level, and a price with its discount. */
final class AlgoliaRecords {
    private static final List<String> HIERARCHIES =
            List.of("hierarchicalCategories", "hierarchical_categories", "categories");
    private static final int MOST_LEVELS = 32;

    private AlgoliaRecords() {}

    /** Makes paths of {@code lvl0}, {@code lvl1} and so on. A plain category stays if it is no level of any of them. */
    static void addCategories(JsonNode record, MappedRow row) {
        for (String key : HIERARCHIES) {
            if (record.path(key).has("lvl0")) {
                List<List<String>> paths = deepestPaths(record.path(key));
                Set<String> levels = new HashSet<>();
                paths.forEach(levels::addAll);
                texts(record.path("categories"))
                        .map(Lists::path)
                        .filter(path -> !levels.containsAll(path))
                        .forEach(paths::add);
                row.remove(ColumnRole.CATEGORIES);
                row.add(new MappedColumn(key, ColumnRole.CATEGORIES, 0), Json.MAPPER.valueToTree(paths));
                return;
            }
        }
    }

    private static List<List<String>> deepestPaths(JsonNode hierarchy) {
        Set<List<String>> paths = new LinkedHashSet<>();
        for (int level = 0; level < MOST_LEVELS; level++) {
            texts(hierarchy.path("lvl" + level))
                    .map(Lists::path)
                    .filter(path -> !path.isEmpty())
                    .forEach(path -> {
                        paths.remove(path.subList(0, path.size() - 1));
                        paths.add(path);
                    });
        }
        return new ArrayList<>(paths);
    }

    private static Stream<String> texts(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .map(element -> element.has("name") ? element.path("name") : element)
                .filter(JsonNode::isTextual)
                .map(JsonNode::textValue);
    }

    /** A {@code discounted_value} is paid, unless it is 0 or {@code on_sales} is false. */
    static void addDiscount(JsonNode record, MappedRow row) {
        JsonNode price = record.path("price");
        if (row.has(ColumnRole.PRICE)
                && !row.has(ColumnRole.SALE_PRICE)
                && price.has("discounted_value")
                && price.path("on_sales").asBoolean(true)) {
            row.add(new MappedColumn("discounted_value", ColumnRole.SALE_PRICE, 0), price.path("discounted_value"));
        }
    }
}
