package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.FieldFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of a request, other than its words.
 *
 * @param category a path from the top; empty for all
 * @param include ids that are hits whatever the words
 */
public record Filtering(
        List<FieldFilter> filters,
        Expression fq,
        List<String> category,
        @Nullable String type,
        List<String> include,
        List<String> exclude,
        @Nullable String scope,
        Unavailable unavailable,
        Geo geo) {
    static final int MOST_IDS = 1000;
    private static final int DEEPEST_CATEGORY = 16;

    /** What becomes of variants that are out of stock. */
    public enum Unavailable {
        SHOW,
        HIDE,
        BURY
    }

    static Filtering read(Input in, Unavailable fallback) {
        Input category = in.get("category");
        return new Filtering(
                FieldFilter.readAll(in.get("filters")),
                Expression.read(in.get("fq")),
                category.node().isTextual()
                        ? List.of(category.string("").split(" > ", -1))
                        : category.strings(DEEPEST_CATEGORY),
                in.get("type").string(),
                in.get("include").list(MOST_IDS, Input::id),
                in.get("exclude").list(MOST_IDS, Input::id),
                in.get("scope").string(),
                in.get("unavailable").choice(fallback),
                in.get("geo").object(Geo::read));
    }
}
