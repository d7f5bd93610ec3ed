package dev.aisle.builder.service.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The relevance grades for one query. A product that nobody judged has grade 0. */
record Grades(Map<String, Double> byProduct) {
    static final int PAGE = 10;
    static final int RECALL_DEPTH = 100;

    /** Without a relevant product the ideal DCG is 0, so nDCG is undefined. */
    boolean anyRelevant() {
        return byProduct.values().stream().anyMatch(grade -> grade > 0);
    }

    /** Scores the first {@link #RECALL_DEPTH} products that a search found. */
    RankingMetrics score(List<String> found) {
        List<Double> gains = found.stream()
                .map(product -> byProduct.getOrDefault(product, 0.0))
                .toList();
        List<Double> best =
                byProduct.values().stream().sorted(Comparator.reverseOrder()).toList();
        return new RankingMetrics(
                discounted(gains) / discounted(best), relevant(gains) / relevant(best), found.isEmpty() ? 1 : 0);
    }

    private static double discounted(List<Double> gains) {
        double sum = 0;
        for (int rank = 0; rank < Math.min(PAGE, gains.size()); rank++) {
            sum += gains.get(rank) * Math.log(2) / Math.log(rank + 2);
        }
        return sum;
    }

    private static double relevant(List<Double> gains) {
        return (double) gains.stream().filter(gain -> gain > 0).count();
    }
}
