package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The requests that a context or a campaign is for. Every part that is given must hold. */
public record RuleCondition(
        List<String> queries,
        List<String> contained,
        List<String> category,
        @Nullable String scope) {
    private static final int MOST = 100;

    private static final Property<List<String>> QUERY = Property.of(
            "query",
            list(MOST, STRING).orString(in -> List.of(in.string(""))),
            "The whole query, in any case or inflection.");
    private static final Property<List<String>> CONTAINS = Property.of(
            "contains",
            QUERY.type(),
            "Words that the query holds, in any order, case or inflection. Of a list, one entry is enough.");
    private static final Property<List<String>> CATEGORY =
            Property.of("category", list(MOST, STRING), "A path, with all below it.");
    private static final Property<String> SCOPE = Property.of("scope", STRING, "The request's `scope`.");
    private static final ValueType<RuleCondition> TYPE = object(
                    in -> new RuleCondition(in.get(QUERY), in.get(CONTAINS), in.get(CATEGORY), in.find(SCOPE)))
            .named("RuleCondition", "All that is given must hold.");

    static final Property<RuleCondition> WHEN = Property.of("when", TYPE, "The requests that it is for.");

    /** Whether it depends on what the shopper typed. */
    public boolean hasWords() {
        return !queries.isEmpty() || !contained.isEmpty();
    }

    /** Ranks conditions that all hold: a whole query counts most, then its words, then each level of the category, then a scope. */
    public int specificity() {
        return (queries.isEmpty() ? 0 : 8 * MOST)
                + (contained.isEmpty() ? 0 : 4 * MOST)
                + 2 * category.size()
                + (scope == null ? 0 : 1);
    }
}
