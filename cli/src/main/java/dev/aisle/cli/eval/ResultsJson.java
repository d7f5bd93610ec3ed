package dev.aisle.cli.eval;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import java.util.List;

/** Results for programs: every query, and no figure rounded. */
public final class ResultsJson {
    private ResultsJson() {}

    public static ObjectNode of(RunResults results) {
        ObjectNode json = put(results.mean(), Json.MAPPER.createObjectNode());
        ArrayNode queries = json.putArray("by_query");
        results.byQuery()
                .forEach((query, score) -> put(score, queries.addObject().put("query", query)));
        return json;
    }

    public static ObjectNode of(RunComparison comparison, String nameOfA, String nameOfB) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        put(comparison.a().mean(), json.putObject("a").put("settings", nameOfA));
        put(comparison.b().mean(), json.putObject("b").put("settings", nameOfB));
        comparison.standardError().ifPresent(error -> json.put("standard_error", error));
        add(comparison.wins(), json.putArray("wins"));
        add(comparison.losses(), json.putArray("losses"));
        return json;
    }

    private static ObjectNode put(RankingMetrics score, ObjectNode json) {
        return json.put("ndcg_at_10", score.ndcg())
                .put("recall_at_100", score.recall())
                .put("zero_result_rate", score.zeroResultRate());
    }

    private static void add(List<RunComparison.Change> changes, ArrayNode json) {
        changes.forEach(change -> json.addObject()
                .put("query", change.query())
                .put("a", change.a())
                .put("b", change.b())
                .put("change", change.gain()));
    }
}
