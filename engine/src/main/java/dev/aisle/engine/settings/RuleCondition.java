package dev.aisle.engine.settings;

import dev.aisle.engine.input.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The requests that a context or a campaign is for. Every part that is given must hold.
 *
 * @param queries the search is for one of these, whatever its case and inflection
 * @param category the search is in this category, or in one below it
 */
public record RuleCondition(
        List<String> queries,
        List<String> category,
        @Nullable String scope) {
    private static final int MOST = 100;

    static RuleCondition read(Input when) {
        return when.object(in -> {
            Input query = in.get("query");
            return new RuleCondition(
                    query.node().isTextual() ? List.of(query.string("")) : query.strings(MOST),
                    in.get("category").strings(MOST),
                    in.get("scope").string());
        });
    }

    /** Of several occasions that hold, the highest is the most specific. */
    public int specificity() {
        return (queries.isEmpty() ? 0 : 4 * MOST) + 2 * category.size() + (scope == null ? 0 : 1);
    }
}
