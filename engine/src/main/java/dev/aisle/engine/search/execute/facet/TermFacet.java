package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.execute.filter.Operands;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists a field's commonest values, or its first ones. */
final class TermFacet {
    private final View view;
    private final FacetField field;
    private final ColumnReader column;
    private final Operands operands;
    private final int[] counts;

    TermFacet(View view, FacetField field, Matches matches) throws IOException {
        this.view = view;
        this.field = field;
        this.column = view.reader().column(field.column());
        this.operands = new Operands(view.reader().schema());
        InvertedColumn sets = matches.setsOf(column);
        this.counts = sets.counts(matches.variants(), view.grouping());
        if (view.reader().schema().hasNumbers(field.name())) {
            addEqualNumbers(sets, matches);
        }
    }

    /** A selected value is listed however rare it is, so that it can be unselected. */
    Facet count(List<JsonNode> selection) throws IOException {
        Map<Integer, Facet.Value> listed = new TreeMap<>(
                isByCount()
                        ? Comparator.<Integer>comparingInt(value -> -counts[value])
                                .thenComparingInt(value -> value)
                        : Comparator.naturalOrder());
        listFirst(listed);
        Map<ValueKey, Facet.Value> unknown = new LinkedHashMap<>();
        for (JsonNode chosen : selection) {
            List<Integer> values = visibleValues(chosen);
            for (int value : values) {
                listed.put(value, new Facet.Value(field.shown(column, value), counts[value], true));
            }
            if (values.isEmpty()) {
                unknown.putIfAbsent(ValueKey.of(chosen), new Facet.Value(chosen, 0, true));
            }
        }
        List<Facet.Value> values = new ArrayList<>(listed.values());
        values.addAll(unknown.values());
        return new Facet.Terms(field.spec().field(), field.displayName(), values, stats());
    }

    private boolean isByCount() {
        return field.spec().order() == FacetSpec.Order.COUNT;
    }

    /** Texts that spell a number, as sizes do, are summed up only beside real numbers, and times never. */
    private Facet.@Nullable Stats stats() {
        if (!field.spec().stats()
                || !view.reader().schema().hasNumbers(field.name())
                || Operands.isTime(field.name())) {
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
        return count == 0
                ? null
                : new Facet.Stats(
                        field.shown(column.number(least)), field.shown(column.number(greatest)), sum / count, sum);
    }

    /** A category path as its level shows it, or null if it is of another level. */
    private static @Nullable JsonNode onLevel(String path, int level) {
        return path.chars().filter(c -> c == Fields.PATH_SEPARATOR).count() == level
                ? TextNode.valueOf(path.replace(String.valueOf(Fields.PATH_SEPARATOR), CategoryLevels.SEPARATOR))
                : null;
    }

    private void listFirst(Map<Integer, Facet.Value> listed) throws IOException {
        ValueSieve sieve = new ValueSieve(field.spec(), view.language());
        PrimitiveIterator.OfInt next = isByCount()
                ? new ValueCounts(counts).commonestFirst()
                : IntStream.range(0, counts.length)
                        .filter(value -> counts[value] > 0)
                        .iterator();
        OptionalInt level = CategoryLevels.of(field.name());
        while (listed.size() < field.spec().size()
                && next.hasNext()
                && (sieve.admitsAll() || !view.budget().isSpent())) {
            int value = next.nextInt();
            JsonNode shown = level.isPresent()
                    ? onLevel(column.spelling(value).asText(), level.getAsInt())
                    : field.shown(column, value);
            if (shown != null && (sieve.admitsAll() || sieve.admits(shown.asText()))) {
                listed.put(value, new Facet.Value(shown, counts[value], false));
            }
        }
    }

    /** The catalog's spelling would tell a caller that a hidden product has the value. */
    private List<Integer> visibleValues(JsonNode chosen) throws IOException {
        InvertedColumn all = column.sets();
        return valuesOf(chosen).stream()
                .filter(value -> counts[value] > 0 || all.occurs(value, view.visible()))
                .toList();
    }

    private List<Integer> valuesOf(JsonNode chosen) throws IOException {
        List<Integer> values = new ArrayList<>();
        for (ValueKey key : operands.keys(field.name(), chosen)) {
            int found = column.find(key);
            if (found >= 0) {
                values.add(found);
            }
        }
        return values;
    }

    /** Selecting the text {@code 7.50} also selects the number 7.5, so its count must hold both. */
    private void addEqualNumbers(InvertedColumn sets, Matches matches) throws IOException {
        int found = column.find(new ValueKey.Text(":")); // Digits and signs sort before it.
        int end = found < 0 ? -found - 1 : found;
        for (int text = column.numberCount(); text < end; text++) {
            List<Integer> values = counts[text] == 0 ? List.of() : valuesOf(column.spelling(text));
            if (values.size() > 1) {
                counts[text] = view.budget().isSpent()
                        ? 0
                        : sets.countAny(values.stream().mapToInt(value -> value), matches.variants(), view.grouping());
            }
        }
    }
}
