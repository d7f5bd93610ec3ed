package dev.aisle.engine.search.plan;

import dev.aisle.engine.reply.Facet;
import java.io.IOException;
import java.util.Map;

/**
 * The questions by which facets are chosen. They are about the matches before every selection but the category's, so that
 * ticking a value changes no answer. Shards' answers can be added up. Counts are in products.
 */
public interface MatchSurvey {
    int total();

    /** The attributes that a sample of the matches has, each with about how many matches have it. Plain codes are left out. */
    Map<String, Double> attributes() throws IOException;

    /** How many matches have a field. */
    int having(String field) throws IOException;

    Facet count(FacetPlan facet) throws IOException;

    /** The same questions about all that the caller may see. */
    MatchSurvey ofCatalog();
}
