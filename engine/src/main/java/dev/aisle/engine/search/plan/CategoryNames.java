package dev.aisle.engine.search.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.LruCache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the nodes of the category tree that bear a name. Paths are as {@link #path} gives them. Immutable.
 *
 * @param within the path of the request's {@code category}, or empty
 */
public record CategoryNames(Map<String, List<String>> pathsByName, String within) {
    static final CategoryNames NONE = new CategoryNames(Map.of(), "");

    private record CacheKey() implements LruCache.Key<Map<String, List<String>>> {}

    static CategoryNames of(IndexStatistics index, List<String> category) throws IOException {
        Map<String, List<String>> pathsByName = index.dictionaries().get(new CacheKey(), () -> {
            Map<String, List<String>> paths = new HashMap<>();
            for (JsonNode value : index.values(Fields.CATEGORY_PATHS)) {
                String path = ValueKey.fold(value.asText());
                paths.computeIfAbsent(
                                path.substring(path.lastIndexOf(Fields.PATH_SEPARATOR) + 1), _ -> new ArrayList<>())
                        .add(path);
            }
            return paths;
        });
        return new CategoryNames(pathsByName, path(category));
    }

    /** A path in the form in which paths are compared. */
    static String path(List<String> names) {
        return ValueKey.fold(Fields.categoryPath(names));
    }

    /** Whether a node is a category, or lies below it. */
    static boolean isIn(String node, String category) {
        return node.startsWith(category)
                && (node.length() == category.length() || node.charAt(category.length()) == Fields.PATH_SEPARATOR);
    }

    /** The names that a category and the nodes below it bear. */
    public List<String> namesIn(String category) {
        return pathsByName.entrySet().stream()
                .filter(name -> name.getValue().stream().anyMatch(node -> isIn(node, category)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Where a name occurs on the request's own branch of the tree, it means only those nodes. */
    public List<String> nodesNamed(String name) {
        List<String> all = pathsByName.getOrDefault(ValueKey.fold(name), List.of());
        List<String> near = all.stream()
                .filter(node -> isIn(node, within) || isIn(within, node))
                .toList();
        return near.isEmpty() ? all : near;
    }
}
