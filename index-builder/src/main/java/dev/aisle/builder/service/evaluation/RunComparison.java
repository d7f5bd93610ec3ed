package dev.aisle.builder.service.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The same queries under two sets of settings. A win is a query that {@code b} ranks better than {@code a}. */
public record RunComparison(RunResults a, RunResults b) {
    /** One query's nDCG under each. */
    public record Change(String query, double a, double b) {
        public double gain() {
            return b - a;
        }
    }

    /** The largest first. */
    public List<Change> wins() {
        return changes()
                .filter(change -> change.gain() > 0)
                .sorted(Comparator.comparingDouble(Change::gain).reversed())
                .toList();
    }

    /** The largest first. */
    public List<Change> losses() {
        return changes()
                .filter(change -> change.gain() < 0)
                .sorted(Comparator.comparingDouble(Change::gain))
                .toList();
    }

    /** The standard error of the mean paired difference in nDCG. Empty for a single query. */
    public OptionalDouble standardError() {
        int queries = a.byQuery().size();
        if (queries == 1) return OptionalDouble.empty();
        double mean = b.mean().ndcg() - a.mean().ndcg();
        double squares = changes()
                .mapToDouble(change -> Math.pow(change.gain() - mean, 2))
                .sum();
        return OptionalDouble.of(Math.sqrt(squares / (queries - 1) / queries));
    }

    private Stream<Change> changes() {
        return a.byQuery().entrySet().stream()
                .map(query -> new Change(
                        query.getKey(),
                        query.getValue().ndcg(),
                        requireNonNull(b.byQuery().get(query.getKey())).ndcg()));
    }
}
