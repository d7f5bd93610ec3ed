package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts every category path, of which the reduce stage makes a tree. */
final class TreeFacet {
    private TreeFacet() {}

    /** Gives the paths of the matches, and under a selection all that the caller may see. A selected name is selected wherever it stands. */
    static FacetCounts count(SearchContext context, FacetPlan facet, FacetDomain matches, List<JsonNode> chosen)
            throws IOException {
        Map<ValueKey, JsonNode> selection = new LinkedHashMap<>();
        chosen.forEach(name -> selection.putIfAbsent(ValueKey.of(name), name));
        Map<ValueKey, JsonNode> unknown = new LinkedHashMap<>(selection);
        var filter = new ValueFilter(facet.spec(), context.reader().language());
        ColumnReader column = context.reader().column(Fields.CATEGORY_PATHS);
        InvertedColumn all = column.sets();
        int[] counts = matches.setsOf(column).counts(matches.variants(), context.grouping());
        List<FacetCounts.Count> paths = new ArrayList<>();
        for (int value = 0; value < counts.length; value++) {
            if (counts[value] > 0 || (!selection.isEmpty() && all.occurs(value, context.visible()))) {
                JsonNode shown = column.spelling(value);
                String path = shown.asText();
                String name = path.substring(path.lastIndexOf(Fields.PATH_SEPARATOR) + 1);
                boolean isSelected = !selection.isEmpty() && selection.containsKey(ValueKey.of(name));
                if (isSelected) {
                    unknown.remove(ValueKey.of(name));
                }
                boolean isListable = counts[value] > 0
                        && (filter.admitsAll() || (!context.budget().isSpent() && filter.admits(name)));
                paths.add(new FacetCounts.Count(
                        ValueKey.of(path), shown, counts[value], isListable, isSelected, FacetCounts.Place.NONE));
            }
        }
        return new FacetCounts.Values(paths, List.copyOf(unknown.values()), null);
    }
}
