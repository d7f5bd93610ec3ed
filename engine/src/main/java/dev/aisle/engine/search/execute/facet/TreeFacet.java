package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts every category path, of which the reduce stage makes a tree. */
final class TreeFacet {
    private TreeFacet() {}

    /**
     * Gives the paths of the matches, and where a parent may lack matches all that the caller may see. A selected name is
     * selected wherever it stands.
     */
    static FacetCounts count(SearchContext context, FacetPlan facet, FacetDomain matches, List<FieldFilter> selections)
            throws IOException {
        Set<ValueKey> chosenNames = new HashSet<>();
        Set<ValueKey> chosenPaths = new HashSet<>();
        Map<ValueKey, JsonNode> unknown = new LinkedHashMap<>();
        for (FieldFilter selection : selections) {
            OptionalInt level = CategoryLevels.of(selection.field());
            for (JsonNode value : selection.values()) {
                JsonNode chosen = level.isEmpty() ? nameOf(value) : pathOf(value, level.getAsInt());
                if (chosen != null) {
                    (level.isEmpty() ? chosenNames : chosenPaths).add(ValueKey.of(chosen));
                    unknown.putIfAbsent(ValueKey.of(chosen), chosen);
                }
            }
        }
        boolean givesAll = !unknown.isEmpty() || matches.countsOthers();
        var filter = new ValueFilter(facet.spec(), context.reader().language());
        ColumnReader column = context.reader().column(Fields.CATEGORY_PATHS);
        InvertedColumn all = column.sets();
        int[] counts = matches.counts(matches.setsOf(column), context.grouping());
        List<FacetCounts.Count> paths = new ArrayList<>();
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0 || (givesAll && all.occurs(value, context.visible()))) {
                JsonNode shown = column.spelling(value);
                String path = shown.asText();
                ValueKey key = ValueKey.of(path);
                String name = path.substring(path.lastIndexOf(Fields.PATH_SEPARATOR) + 1);
                boolean isNamed = !chosenNames.isEmpty() && chosenNames.contains(ValueKey.of(name));
                if (isNamed) {
                    unknown.remove(ValueKey.of(name));
                }
                boolean isSelected = isNamed || chosenPaths.contains(key);
                if (isSelected) {
                    unknown.remove(key);
                }
                boolean isListable = counts[value] > 0
                        && (filter.admitsAll() || (!context.budget().isSpent() && filter.admits(name)));
                paths.add(new FacetCounts.Count(
                        key, shown, counts[value], isListable, isSelected, FacetCounts.Place.NONE));
            }
        }
        return new FacetCounts.Values(paths, List.copyOf(unknown.values()), null);
    }

    /** No name holds the separator of paths. */
    private static JsonNode nameOf(JsonNode value) {
        return value.isTextual() ? TextNode.valueOf(value.asText().replace(Fields.PATH_SEPARATOR, ' ')) : value;
    }

    /** Null for a path that is too short for its level, which is no node. */
    static @Nullable JsonNode pathOf(JsonNode value, int level) {
        List<String> names = CategoryLevels.names(level, value.asText());
        return names.size() > level ? TextNode.valueOf(Fields.categoryPath(names)) : null;
    }
}
