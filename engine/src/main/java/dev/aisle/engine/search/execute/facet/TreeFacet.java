package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the categories level by level. A node counts its own path, whatever other nodes bear its name. */
final class TreeFacet {
    private static final Comparator<Branch> COMMONEST_FIRST = Comparator.comparingInt(branch -> -branch.count);

    private final View view;
    private final FacetField field;
    private final ValueSieve sieve;
    private final Map<ValueKey, JsonNode> selection = new LinkedHashMap<>();

    /** A category while the tree is put together. Its children are in the order of their names. */
    private static final class Branch {
        final String name;
        final int count;
        final @Nullable Branch parent;
        final List<Branch> children = new ArrayList<>();
        boolean isSelected;
        boolean leadsToSelected;
        boolean leadsToAdmitted;

        Branch(String name, int count, @Nullable Branch parent) {
            this.name = name;
            this.count = count;
            this.parent = parent;
        }
    }

    TreeFacet(View view, FacetField field, List<JsonNode> selection) {
        this.view = view;
        this.field = field;
        this.sieve = new ValueSieve(field.spec(), view.language());
        selection.forEach(name -> this.selection.putIfAbsent(ValueKey.of(name), name));
    }

    /** A selected name is listed wherever it stands, and at the top if it stands nowhere. */
    Facet count(Matches matches) throws IOException {
        Branch root = new Branch("", 0, null);
        Map<ValueKey, JsonNode> unknown = new LinkedHashMap<>(selection);
        for (Branch branch : grow(root, matches)) {
            branch.isSelected = !selection.isEmpty() && selection.containsKey(ValueKey.of(branch.name));
            if (branch.isSelected) {
                unknown.remove(ValueKey.of(branch.name));
            }
            boolean isAdmitted =
                    branch.count > 0 && (sieve.admitsAll() || (!view.budget().isSpent() && sieve.admits(branch.name)));
            for (Branch above = branch; above != null; above = above.parent) {
                above.leadsToSelected |= branch.isSelected;
                above.leadsToAdmitted |= isAdmitted;
            }
        }
        List<Facet.Node> top = list(root);
        unknown.values().forEach(name -> top.add(new Facet.Node(new Facet.Value(name, 0, true), List.of())));
        return new Facet.Tree(field.spec().field(), field.displayName(), top);
    }

    /** Adds the categories of the matches, and under a selection all that the caller may see. A path sorts after its parent. */
    private Collection<Branch> grow(Branch root, Matches matches) throws IOException {
        ColumnReader paths = view.reader().column(Fields.CATEGORY_PATHS);
        InvertedColumn all = paths.sets();
        int[] counts = matches.setsOf(paths).counts(matches.variants(), view.grouping());
        Map<ValueKey, Branch> branches = new HashMap<>();
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0 || (!selection.isEmpty() && all.occurs(value, view.visible()))) {
                String path = paths.spelling(value).asText();
                int cut = path.lastIndexOf(Fields.PATH_SEPARATOR);
                Branch parent = cut < 0 ? root : branches.getOrDefault(ValueKey.of(path.substring(0, cut)), root);
                Branch branch = new Branch(path.substring(cut + 1), counts[value], parent);
                parent.children.add(branch);
                branches.put(ValueKey.of(path), branch);
            }
        }
        return branches.values();
    }

    /** Goes level by level, so that a tree past the limit on values loses its deepest ones. */
    private List<Facet.Node> list(Branch root) {
        record Opening(Branch branch, List<Facet.Node> children) {}
        List<Facet.Node> top = new ArrayList<>();
        Deque<Opening> openings = new ArrayDeque<>(List.of(new Opening(root, top)));
        int room = FacetSpec.MOST_VALUES;
        while (!openings.isEmpty()) {
            Opening opening = openings.remove();
            opening.branch().children.sort(COMMONEST_FIRST);
            for (Branch child : opening.branch().children) {
                boolean fits =
                        room > 0 && opening.children().size() < field.spec().size();
                if (child.leadsToSelected || (fits && child.leadsToAdmitted)) {
                    List<Facet.Node> below = new ArrayList<>();
                    var category = new Facet.Value(TextNode.valueOf(child.name), child.count, child.isSelected);
                    opening.children().add(new Facet.Node(category, below));
                    openings.add(new Opening(child, below));
                    room--;
                }
            }
        }
        return top;
    }
}
