package dev.aisle.engine.search.execute.facet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.search.plan.Operands;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts a field's values, and gives the commonest or the first of them. */
final class TermFacet {
    private final SearchContext context;
    private final FacetPlan facet;
    private final OptionalInt level;
    private final ColumnReader column;
    private final Operands operands;
    private final @Nullable GroupedSpellings spellings;
    private final int[] counts;
    private final ValueOrder order;

    TermFacet(SearchContext context, FacetPlan facet, FacetDomain matches) throws IOException {
        this.context = context;
        this.facet = facet;
        this.level = CategoryLevels.of(facet.field());
        String field = level.isPresent() ? Fields.CATEGORY_PATHS : facet.field();
        this.column = context.reader().column(field);
        this.operands = new Operands(context.reader().schema());
        this.spellings = facet.groupsSpellings() ? new GroupedSpellings(context, field, column) : null;
        InvertedColumn sets = matches.setsOf(column);
        this.counts = matches.counts(sets, context.grouping());
        if (spellings != null) {
            spellings.merge(counts, sets, matches.variants());
        }
        if (context.reader().schema().hasNumbers(facet.field())) {
            addEqualNumbers(sets, matches);
        }
        this.order = new ValueOrder(context.catalog(), field, facet.spec().order(), named(), counts);
    }

    /**
     * Gives the selected values however rare they are, so that they can be unselected. Of the others, a shard that {@code isAlone}
     * gives those that get listed, and one more to show that there are more.
     */
    FacetCounts count(List<JsonNode> selection, boolean isAlone) throws IOException {
        Set<Integer> selected = new LinkedHashSet<>();
        Map<ValueKey, JsonNode> unknown = new LinkedHashMap<>();
        for (JsonNode chosen : selection) {
            List<Integer> values = visibleValues(chosen);
            selected.addAll(values);
            if (values.isEmpty()) {
                unknown.putIfAbsent(ValueKey.of(chosen).exactly(chosen), chosen);
            }
        }
        Map<Integer, FacetCounts.Count> given =
                first(isAlone ? facet.spec().size() + selected.size() + 1 : Integer.MAX_VALUE);
        for (int value : selected) {
            boolean isListable = given.containsKey(value) && given.get(value).isListable();
            given.put(
                    value,
                    new FacetCounts.Count(
                            column.key(value),
                            requireNonNull(shown(value)),
                            counts[value],
                            isListable,
                            true,
                            order.placeOf(value)));
        }
        return new FacetCounts.Values(List.copyOf(given.values()), List.copyOf(unknown.values()), numbers());
    }

    /** Texts that spell a number, as sizes do, are summed up only beside real numbers, and times never. */
    private FacetCounts.@Nullable Numbers numbers() {
        if (!facet.spec().stats()
                || !context.reader().schema().hasNumbers(facet.field())
                || Operands.isTime(facet.field())) {
            return null;
        }
        int least = -1;
        int greatest = -1;
        long count = 0;
        double sum = 0;
        for (int value = 0; value < column.numberCount(); value++) {
            if (counts[value] > 0) {
                least = least < 0 ? value : least;
                greatest = value;
                count += counts[value];
                sum += counts[value] * column.number(value);
            }
        }
        return count == 0 ? null : new FacetCounts.Numbers(column.number(least), column.number(greatest), sum, count);
    }

    /** A value as a reply shows it, and as a filter takes it back. Null for a category of another level. */
    private @Nullable JsonNode shown(int value) throws IOException {
        if (level.isPresent()) {
            return onLevel(column.spelling(value).asText(), level.getAsInt());
        }
        return Operands.isTime(facet.field()) && value < column.numberCount()
                ? facet.shown(column.number(value))
                : column.spelling(value);
    }

    /** A category path as its level shows it, or null if it is of another level. */
    private static @Nullable JsonNode onLevel(String path, int level) {
        return path.chars().filter(c -> c == Fields.PATH_SEPARATOR).count() == level
                ? TextNode.valueOf(path.replace(String.valueOf(Fields.PATH_SEPARATOR), CategoryLevels.SEPARATOR))
                : null;
    }

    private Map<Integer, FacetCounts.Count> first(int limit) throws IOException {
        var filter = new ValueFilter(facet.spec(), context.reader().language());
        PrimitiveIterator.OfInt next = order.ordinals();
        Map<Integer, FacetCounts.Count> first = new LinkedHashMap<>();
        while (first.size() < limit
                && next.hasNext()
                && (filter.admitsAll() || !context.budget().isSpent())) {
            int value = next.nextInt();
            JsonNode shown = shown(value);
            if (shown == null) {
                continue;
            }
            boolean isListable = filter.admitsAll()
                    || filter.admits(
                            shown.asText(), spellings == null ? List.of(shown.asText()) : spellings.spellingsOf(value));
            // Another shard may have the spelling that the filter admits, and then needs this count too.
            if (isListable || (spellings != null && limit == Integer.MAX_VALUE)) {
                first.put(
                        value,
                        new FacetCounts.Count(
                                column.key(value), shown, counts[value], isListable, false, order.placeOf(value)));
            }
        }
        return first;
    }

    /** For the ordinal of each value that the facet wants first, its index among those. */
    private Map<Integer, Integer> named() throws IOException {
        Map<Integer, Integer> named = new HashMap<>();
        List<JsonNode> first = facet.spec().order().first();
        for (int index = 0; index < first.size(); index++) {
            JsonNode wanted = level.isEmpty()
                    ? first.get(index)
                    : TextNode.valueOf(first.get(index)
                            .asText()
                            .replace(CategoryLevels.SEPARATOR, String.valueOf(Fields.PATH_SEPARATOR)));
            for (int value : valuesOf(wanted)) {
                named.putIfAbsent(value, index);
            }
        }
        return named;
    }

    /** Only values of visible variants: the catalog's spelling would tell a caller that a hidden product has the value. */
    private List<Integer> visibleValues(JsonNode chosen) throws IOException {
        InvertedColumn all = column.sets();
        JsonNode indexed = level.isPresent() ? TreeFacet.pathOf(chosen, level.getAsInt()) : chosen;
        if (indexed == null) {
            return List.of();
        }
        return valuesOf(indexed).stream()
                .filter(value -> counts[value] > 0 || all.occurs(value, context.visible()))
                .toList();
    }

    private List<Integer> valuesOf(JsonNode chosen) throws IOException {
        List<Integer> values = new ArrayList<>();
        for (ValueKey key : operands.keys(facet.field(), chosen)) {
            if (spellings != null && key instanceof ValueKey.Text) {
                values.addAll(spellings.find(chosen));
                continue;
            }
            int found = column.find(context.catalog().layout().indexed(key, chosen));
            if (found >= 0) {
                values.add(found);
            }
        }
        return values;
    }

    /** Selecting the text {@code 7.50} also selects the number 7.5, so its count must hold both. */
    private void addEqualNumbers(InvertedColumn sets, FacetDomain matches) throws IOException {
        int found = column.find(new ValueKey.Text(":")); // Digits and signs sort before it.
        int end = found < 0 ? -found - 1 : found;
        for (int text = column.numberCount(); text < end; text++) {
            List<Integer> values = counts[text] == 0 ? List.of() : valuesOf(column.spelling(text));
            if (values.size() > 1) {
                counts[text] = context.budget().isSpent()
                        ? 0
                        : sets.countAny(
                                values.stream()
                                        .flatMap(value -> spellings == null
                                                ? Stream.of(value)
                                                : spellings.groupOf(value).stream())
                                        .mapToInt(value -> value),
                                matches.variants(),
                                context.grouping());
            }
        }
    }
}
