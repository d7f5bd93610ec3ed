package dev.aisle.engine.search.reduce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.execute.facet.FacetCounts;
import dev.aisle.engine.search.plan.FacetPlan;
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

    private final Branch root = new Branch(new Facet.Value(TextNode.valueOf(""), 0, false), null);
    private final Map<ValueKey, Branch> branches = new HashMap<>();

    private CategoryTree() {}

    /** {@code paths} each come after their parent. {@code unknown} are the selected names and paths that the catalog lacks. */
    static Facet.Tree of(FacetPlan facet, List<FacetCounts.Count> paths, List<JsonNode> unknown) {
        var tree = new CategoryTree();
        for (FacetCounts.Count count : paths) {
            tree.add(count.shown(), count.count(), count.isSelected(), count.isListable());
        }
        List<JsonNode> parentsFirst = new ArrayList<>(unknown);
        parentsFirst.sort(Comparator.comparingLong(path ->
                path.asText().chars().filter(c -> c == Fields.PATH_SEPARATOR).count()));
        parentsFirst.forEach(path -> tree.add(path, 0, true, false));
        return tree.list(facet);
    }

    /** A parent that is missing is added with no products. */
    private Branch add(JsonNode shown, int count, boolean isSelected, boolean isListable) {
        String path = shown.asText();
        int cut = path.lastIndexOf(Fields.PATH_SEPARATOR);
        Branch parent = cut < 0 ? root : branches.get(ValueKey.of(path.substring(0, cut)));
        if (parent == null) {
            parent = add(TextNode.valueOf(path.substring(0, cut)), 0, false, false);
        }
        JsonNode name = cut < 0 ? shown : TextNode.valueOf(path.substring(cut + 1));
        var branch = new Branch(new Facet.Value(name, count, isSelected), parent);
        parent.children.add(branch);
        branches.put(ValueKey.of(path), branch);
        for (Branch above = branch; above != null; above = above.parent) {
            above.leadsToSelected |= isSelected;
            above.leadsToListable |= isListable;
        }
        return branch;
    }

    /** Goes breadth first, so that a tree past the limit on values loses its deepest ones. */
    private Facet.Tree list(FacetPlan facet) {
        record Pending(Branch branch, List<Facet.Node> children) {}
        List<Facet.Node> top = new ArrayList<>();
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, top)));
        int room = FacetSpec.MOST_VALUES;
        boolean more = false;
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            next.branch().children.sort(Comparator.comparingInt(child -> -child.category.count()));
            for (Branch child : next.branch().children) {
                boolean fits = room > 0 && next.children().size() < facet.spec().size();
                if (child.leadsToSelected || (fits && child.leadsToListable)) {
                    List<Facet.Node> below = new ArrayList<>();
                    next.children().add(new Facet.Node(child.category, below));
                    pending.add(new Pending(child, below));
                    room--;
                } else {
                    more |= child.leadsToListable;
                }
            }
        }
        return new Facet.Tree(facet.spec().field(), facet.displayName(), top, more);
    }
}
