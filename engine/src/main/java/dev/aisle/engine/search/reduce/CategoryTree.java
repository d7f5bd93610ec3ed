package dev.aisle.engine.search.reduce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.execute.facet.FacetCounts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a tree of category paths. A node counts its own path, whatever other nodes bear its name. */
final class CategoryTree {
    /** A category while the tree is put together. Its children are in the order of their names. */
    private static final class Branch {
        final Facet.Value category;
        final @Nullable Branch parent;
        final List<Branch> children = new ArrayList<>();
        boolean leadsToSelected;
        boolean leadsToListable;

        Branch(Facet.Value category, @Nullable Branch parent) {
            this.category = category;
            this.parent = parent;
        }
    }

    private CategoryTree() {}

    /** {@code paths} each come after their parent. A node lists {@code size} children. {@code unknown} names stand at the top. */
    static List<Facet.Node> of(List<FacetCounts.Count> paths, List<JsonNode> unknown, int size) {
        var root = new Branch(new Facet.Value(TextNode.valueOf(""), 0, false), null);
        Map<ValueKey, Branch> branches = new HashMap<>();
        for (FacetCounts.Count count : paths) {
            String path = count.shown().asText();
            int cut = path.lastIndexOf(Fields.PATH_SEPARATOR);
            Branch parent = cut < 0 ? root : branches.getOrDefault(ValueKey.of(path.substring(0, cut)), root);
            var branch = new Branch(
                    new Facet.Value(TextNode.valueOf(path.substring(cut + 1)), count.count(), count.isSelected()),
                    parent);
            parent.children.add(branch);
            branches.put(count.key(), branch);
            for (Branch above = branch; above != null; above = above.parent) {
                above.leadsToSelected |= count.isSelected();
                above.leadsToListable |= count.isListable();
            }
        }
        List<Facet.Node> top = list(root, size);
        unknown.forEach(name -> top.add(new Facet.Node(new Facet.Value(name, 0, true), List.of())));
        return top;
    }

    /** Goes breadth first, so that a tree past the limit on values loses its deepest ones. */
    private static List<Facet.Node> list(Branch root, int size) {
        record Pending(Branch branch, List<Facet.Node> children) {}
        List<Facet.Node> top = new ArrayList<>();
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, top)));
        int room = FacetSpec.MOST_VALUES;
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            next.branch().children.sort(Comparator.comparingInt(child -> -child.category.count()));
            for (Branch child : next.branch().children) {
                boolean fits = room > 0 && next.children().size() < size;
                if (child.leadsToSelected || (fits && child.leadsToListable)) {
                    List<Facet.Node> below = new ArrayList<>();
                    next.children().add(new Facet.Node(child.category, below));
                    pending.add(new Pending(child, below));
                    room--;
                }
            }
        }
        return top;
    }
}
