package dev.aisle.engine.search.plan;

import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The categories that a request is in, whether {@code category}, {@code filters} or {@code fq} chose them. It is in a
 * category if one of its conditions offers nothing else: {@code Jackets OR Shirts} is in Clothing, and not in Jackets. A
 * name stands for each node that bears it. Immutable.
 */
public final class ChosenCategories {
    static final ChosenCategories NONE = new ChosenCategories(List.of());

    /**
     * One condition on the categories.
     *
     * @param selection its field in {@code filters}, if it is a selection
     * @param alternatives the nodes that each of its values stands for
     */
    private record Condition(@Nullable String selection, List<List<String>> alternatives) {
        boolean isIn(String category) {
            return alternatives.stream()
                    .allMatch(nodes -> nodes.stream().anyMatch(node -> CategoryNames.isIn(node, category)));
        }
    }

    private final List<Condition> conditions;

    private ChosenCategories(List<Condition> conditions) {
        this.conditions = conditions;
    }

    static ChosenCategories of(Filtering filtering, IndexStatistics index) throws IOException {
        var reader = new Reader(index, filtering.category(), new ArrayList<>());
        reader.read(null, new Filter.InCategory(filtering.category()));
        reader.read(null, filtering.fq().filter());
        for (FieldFilter filter : filtering.filters()) {
            if (CategoryLevels.isCategories(filter.field())) {
                reader.read(filter.isSelection() ? filter.field() : null, filter.toFilter());
            }
        }
        return new ChosenCategories(reader.conditions());
    }

    /** As if the request had chosen this path, or none if it is empty. */
    static ChosenCategories only(List<String> path) {
        return path.isEmpty()
                ? NONE
                : new ChosenCategories(List.of(new Condition(null, List.of(List.of(CategoryNames.path(path))))));
    }

    /** {@code category} is a path as {@link CategoryNames#path} gives it. */
    boolean isIn(String category) {
        return conditions.stream().anyMatch(condition -> condition.isIn(category));
    }

    /** What is left when the shopper drops the selections. */
    ChosenCategories withoutSelections() {
        return new ChosenCategories(conditions.stream()
                .filter(condition -> condition.selection() == null)
                .toList());
    }

    /** The fields of the selections that put the request in a category. */
    Set<String> selectionsIn(String category) {
        return conditions.stream()
                .filter(condition -> condition.isIn(category))
                .flatMap(condition -> Stream.ofNullable(condition.selection()))
                .collect(Collectors.toUnmodifiableSet());
    }

    private record Reader(IndexStatistics index, List<String> category, List<Condition> conditions) {
        void read(@Nullable String selection, Filter filter) throws IOException {
            if (filter instanceof Filter.All(List<Filter> parts)) {
                for (Filter part : parts) {
                    read(selection, part);
                }
                return;
            }
            List<List<String>> alternatives = new ArrayList<>();
            if (addAlternatives(filter, alternatives) && !alternatives.isEmpty()) {
                conditions.add(new Condition(selection, alternatives));
            }
        }

        /** False if the filter can be met in another way than by being in a category. */
        private boolean addAlternatives(Filter filter, List<List<String>> into) throws IOException {
            switch (filter) {
                case Filter.InCategory(List<String> path) -> into.add(List.of(CategoryNames.path(path)));
                case Filter.OneOf named
                when named.field().equals(StandardField.CATEGORIES.key()) -> {
                    CategoryNames names = CategoryNames.of(index, category);
                    named.values().forEach(name -> into.add(names.nodesNamed(name.asText())));
                }
                case Filter.Any(List<Filter> parts) -> {
                    for (Filter part : parts) {
                        if (!addAlternatives(part, into)) {
                            return false;
                        }
                    }
                }
                default -> {
                    return false;
                }
            }
            return true;
        }
    }
}
