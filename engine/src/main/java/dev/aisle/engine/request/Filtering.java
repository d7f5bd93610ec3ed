package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.ID;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.map;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.FieldFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The conditions of a request, other than its words. They must all hold for one and the same variant. */
public record Filtering(
        List<FieldFilter> filters,
        boolean groupsSpellings,
        Expression fq,
        List<String> category,
        @Nullable String type,
        List<String> include,
        List<String> exclude,
        @Nullable String scope,
        Unavailable unavailable,
        Geo geo) {
    static final ValueType<List<String>> IDS = list(1000, ID);

    public static final Property<Map<String, FieldFilter>> FILTERS =
            Property.of("filters", map(100, FieldFilter.TYPE.nonNull()), "A filter for each field.");
    public static final Property<Boolean> GROUP_SPELLINGS = Property.of(
            "group_spellings",
            ValueType.BOOLEAN,
            false,
            "Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`.");
    public static final Property<Expression> FQ =
            Property.of("fq", Expression.TYPE, "A condition in Solr's syntax, such as `size:(M OR L)`.");
    public static final Property<List<String>> CATEGORY = Property.of(
            "category",
            list(CategoryLevels.MOST, STRING)
                    .orString(in -> List.of(in.string("").split(" > ", -1))),
            "A path from the top, with all below it: names joined by ` > `, or in a body also a list.");
    public static final Property<String> TYPE = Property.of("type", STRING, "The record's `type`.");
    public static final Property<List<String>> INCLUDE =
            Property.of("include", IDS, "Ids that are hits whatever the words.");
    public static final Property<List<String>> EXCLUDE = Property.of("exclude", IDS, "Ids to leave out.");
    public static final Property<String> SCOPE = Property.of("scope", STRING, "A named filter of the settings.");
    public static final Property<Unavailable> UNAVAILABLE = Property.of(
            "unavailable",
            choice(Unavailable.class),
            "What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`.");
    public static final Property<Geo> GEO = Property.of("geo", Geo.TYPE, "Conditions on distance.");

    /** What becomes of variants that are out of stock. */
    public enum Unavailable {
        SHOW,
        HIDE,
        BURY
    }

    static Filtering read(Input in, Unavailable byDefault) {
        List<FieldFilter> filters = new ArrayList<>();
        in.get(FILTERS).forEach((field, filter) -> filters.add(filter.on(field)));
        return new Filtering(
                List.copyOf(filters),
                in.get(GROUP_SPELLINGS),
                in.get(FQ),
                in.get(CATEGORY),
                in.find(TYPE),
                in.get(INCLUDE),
                in.get(EXCLUDE),
                in.find(SCOPE),
                in.get(UNAVAILABLE, byDefault),
                in.get(GEO));
    }
}
