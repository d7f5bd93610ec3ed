package dev.aisle.engine.search.plan;

import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.util.Map;

/**
 * A filter whose fields have been checked, and have the names that the catalog uses.
 *
 * @param words the query for each condition on words. A condition is missing if the time ran out before it
 */
public record FilterPlan(Filter filter, Map<Filter.OnWords, WordQuery> words) {}
