package dev.aisle.functions.dialect.spryker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.codec.ValueKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Gives each category the number by which Spryker's clients name it. It is a hash of the path, so it outlasts builds,
 * and fits the 32-bit integers of typed clients. The nodes are those of the whole catalog: a reply shows only the ones
 * that the engine has listed for its caller. Immutable once made.
 */
final class CategoryNodes {
    private final Node root = new Node(0, List.of(), new HashMap<>());
    private final Map<Integer, Node> byId = new HashMap<>();

    /** A category, with its children by their folded names. */
    record Node(int id, List<String> path, Map<String, Node> children) {
        @Nullable
        Node child(String name) {
            return children.get(ValueKey.fold(name));
        }
    }

    /** If two paths have the same hash, the later one takes the next free number (linear probing). */
    CategoryNodes(List<List<String>> paths) {
        for (List<String> path : paths) {
            Node node = root;
            for (int depth = 0; depth < path.size(); depth++) {
                List<String> prefix = path.subList(0, depth + 1);
                node = node.children.computeIfAbsent(ValueKey.fold(path.get(depth)), _ -> numbered(prefix));
            }
        }
    }

    Node root() {
        return root;
    }

    @Nullable
    Node withId(long id) {
        return id > Integer.MAX_VALUE ? null : byId.get((int) id);
    }

    private Node numbered(List<String> path) {
        var hash = new CRC32C();
        path.forEach(name -> hash.update((ValueKey.fold(name) + '\0').getBytes(UTF_8)));
        int id = (int) hash.getValue() & Integer.MAX_VALUE;
        while (id == 0 || byId.containsKey(id)) {
            id = (id + 1) & Integer.MAX_VALUE;
        }
        var node = new Node(id, path, new HashMap<>());
        byId.put(id, node);
        return node;
    }
}
