package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.SizeOrder;
import dev.aisle.engine.codec.ValueKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one shard counted for one facet. Plain data. */
public sealed interface FacetCounts {

    /** The time was spent, and a count is either exact or absent. */
    record Uncounted() implements FacetCounts {}

    /**
     * The values of a term facet, or the paths of a category tree.
     *
     * @param unknown the selected values that no variant of the shard has
     * @param numbers null unless they were asked for, and some match has one
     */
    record Values(
            List<Count> counts,
            List<JsonNode> unknown,
            @Nullable Numbers numbers) implements FacetCounts {}

    /** The least and the greatest value, which are infinite if no match has one, and the products in each bucket. */
    record Range(double min, double max, List<Integer> buckets) implements FacetCounts {}

    /**
     * One value and its products.
     *
     * @param isListable whether the facet's options let it be listed. A selected value is listed in any case
     */
    record Count(ValueKey key, JsonNode shown, int count, boolean isListable, boolean isSelected, Place place) {}

    /**
     * What orders a value besides its count and its key, in terms that hold on every shard.
     *
     * @param named its index among the values that the facet wants first, or else their number
     * @param size null unless the facet goes by value, and the shard takes the values for sizes
     * @param alphabetical a text's collation key, if the facet goes by value
     */
    record Place(int named, @Nullable SizeOrder size, String alphabetical) {
        public static final Place NONE = new Place(0, null, "");
    }

    /** The numbers among a field's values, each taken as often as it was counted. */
    record Numbers(double min, double max, double sum, long count) {}
}
