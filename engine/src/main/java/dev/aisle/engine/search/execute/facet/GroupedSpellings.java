package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.index.SpellingGroups;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * Lets one ordinal stand for all spellings of a value: the one that most of the caller's variants have, so that no selection
 * changes a label. For one facet.
 */
final class GroupedSpellings {
    private final SearchContext context;
    private final ColumnReader column;
    private final SpellingGroups groups;

    GroupedSpellings(SearchContext context, String field, ColumnReader column) {
        this.context = context;
        this.column = column;
        this.groups = context.catalog().spellingGroups(field);
    }

    /** Gives each value's ordinal the products of all its spellings, and the other ordinals none. */
    void merge(int[] counts, InvertedColumn sets, FixedBitSet matches) throws IOException {
        for (List<Integer> group : groups.groups()) {
            int[] present = group.stream()
                    .mapToInt(value -> value)
                    .filter(value -> counts[value] > 0)
                    .toArray();
            if (present.length > 0) {
                int count = present.length == 1
                        ? counts[present[0]]
                        : sets.countAny(Arrays.stream(present), matches, context.grouping());
                group.forEach(value -> counts[value] = 0);
                counts[commonest(group)] = count;
            }
        }
    }

    /** The ordinal that stands for a value in any spelling, if the column has one. */
    List<Integer> find(JsonNode value) throws IOException {
        List<Integer> group = groups.find(column, value);
        return group.size() > 1 ? List.of(commonest(group)) : group;
    }

    List<Integer> groupOf(int value) {
        return groups.groupOf(value);
    }

    /** The spellings of an ordinal's value that the caller may see. */
    List<String> spellingsOf(int value) throws IOException {
        List<String> spellings = new ArrayList<>();
        for (int other : groups.groupOf(value)) {
            if (other == value || column.sets().occurs(other, context.visible())) {
                spellings.add(column.spelling(other).asText());
            }
        }
        return spellings;
    }

    private int commonest(List<Integer> group) throws IOException {
        int commonest = group.getFirst();
        int most = 0;
        for (int value : group) {
            int uses = column.sets().count(value, context.visible());
            if (uses > most) {
                commonest = value;
                most = uses;
            }
        }
        return commonest;
    }
}
