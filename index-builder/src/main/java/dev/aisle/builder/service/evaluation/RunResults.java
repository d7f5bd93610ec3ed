package dev.aisle.builder.service.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The score of each query under one set of settings, in the order of the judgments. There is at least one. */
public record RunResults(String name, Map<String, RankingMetrics> byQuery) {
    public RankingMetrics mean() {
        return new RankingMetrics(
                mean(RankingMetrics::ndcg), mean(RankingMetrics::recall), mean(RankingMetrics::zeroResultRate));
    }

    private double mean(ToDoubleFunction<RankingMetrics> figure) {
        return byQuery.values().stream().mapToDouble(figure).average().orElseThrow();
    }

    /** The queries that fall short of their best order, the worst first. */
    public List<Map.Entry<String, RankingMetrics>> weakest() {
        return byQuery.entrySet().stream()
                .filter(query -> query.getValue().ndcg() < 1)
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingDouble(RankingMetrics::ndcg).thenComparingDouble(RankingMetrics::recall)))
                .toList();
    }
}
