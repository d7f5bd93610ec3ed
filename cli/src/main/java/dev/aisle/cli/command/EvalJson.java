package dev.aisle.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.service.evaluation.Evaluation;
import dev.aisle.builder.service.evaluation.RankingMetrics;
import dev.aisle.builder.service.evaluation.RunComparison;
import dev.aisle.builder.service.evaluation.RunResults;
import dev.aisle.engine.input.Json;
import java.util.List;

/** An evaluation for programs: every query, and no figure rounded. */
final class EvalJson {
    private EvalJson() {}

    static ObjectNode of(Evaluation evaluation, long skippedRows) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("publication", evaluation.publication())
                .put("queries", evaluation.queries().size())
                .put("skipped", skippedRows);
        evaluation.queries().unknownIds().forEach(json.putArray("unknown_products")::add);
        RunResults first = evaluation.runs().getFirst();
        evaluation.comparison().ifPresentOrElse(both -> put(both, json), () -> put(first, json));
        return json;
    }

    private static void put(RunResults run, ObjectNode json) {
        ArrayNode queries = put(run.mean(), json).putArray("by_query");
        run.byQuery().forEach((query, score) -> put(score, queries.addObject().put("query", query)));
    }

    private static void put(RunComparison comparison, ObjectNode json) {
        RunResults a = comparison.a();
        RunResults b = comparison.b();
        put(a.mean(), json.putObject("a").put("settings", a.name()));
        put(b.mean(), json.putObject("b").put("settings", b.name()));
        comparison.standardError().ifPresent(error -> json.put("standard_error", error));
        add(comparison.wins(), json.putArray("wins"));
        add(comparison.losses(), json.putArray("losses"));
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
