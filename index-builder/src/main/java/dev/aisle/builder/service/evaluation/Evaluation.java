package dev.aisle.builder.service.evaluation;

import java.util.List;
import java.util.Optional;

/** The outcome of running judged queries on one publication: a run for each candidate, in order. */
public record Evaluation(long publication, JudgedQueries queries, List<RunResults> runs) {
    /** The first run against the last. Empty if there is only one. */
    public Optional<RunComparison> comparison() {
        return runs.size() == 1 ? Optional.empty() : Optional.of(new RunComparison(runs.getFirst(), runs.getLast()));
    }
}
