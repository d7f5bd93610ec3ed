package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import java.util.List;
import java.util.Map;

/**
 * What a search asks of its list, beyond the order.
 *
 * @param distances for each field, how many other hits should stand between two with the same value
 */
public record Placement(Map<String, Integer> distances, List<Anchor> anchors, List<String> contextKeywords) {
    private static final int MOST_FIELDS = 10;
    private static final int MOST_KEYWORDS = 20;
    private static final int FARTHEST = 100;

    static Placement read(Input in) {
        return new Placement(
                in.get("diversification")
                        .map(
                                MOST_FIELDS,
                                entry -> entry.object(
                                        rule -> rule.get("minimum_distance").integer(1, 0, FARTHEST))),
                Anchor.readAll(in.get("anchoring_settings")),
                in.get("context_keywords").list(MOST_KEYWORDS, keyword -> keyword.text(SearchRequest.LONGEST_Q)));
    }
}
