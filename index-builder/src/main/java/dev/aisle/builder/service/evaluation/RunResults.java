package dev.aisle.builder.service.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The score of each query under one set of settings, in the order of the judgments. There is at least one. */
public record RunResults(String name, Map<String, RankingMetrics> byQuery) {
    public RankingMetrics mean() {
        return RankingMetrics.mean(byQuery.values());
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
