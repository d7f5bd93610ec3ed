package dev.aisle.builder.feed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts rows by the kind of their problem, and keeps a few of each as examples. Its size is bounded. For one thread. */
final class ProblemTally {
    private static final int MAX_KINDS = 50;
    private static final int EXAMPLES = 5;
    private static final String ANY_OTHER_KIND = "";

    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<String, List<RowProblem>> examples = new LinkedHashMap<>();

    /** Counts a row, and returns whether it is wanted as an example. */
    boolean count(String kind) {
        return counts.merge(keyOf(kind), 1L, Long::sum) <= EXAMPLES;
    }

    /** Keeps a row that has been counted, unless its kind has enough examples. */
    void offer(String kind, RowProblem row) {
        List<RowProblem> rows = examples.computeIfAbsent(keyOf(kind), _ -> new ArrayList<>());
        if (rows.size() < EXAMPLES) {
            rows.add(row);
        }
    }

    List<FeedReport.Problem> problems() {
        return counts.entrySet().stream()
                .map(kind -> new FeedReport.Problem(
                        kind.getKey(), kind.getValue(), examples.getOrDefault(kind.getKey(), List.of())))
                .toList();
    }

    private String keyOf(String kind) {
        return counts.size() < MAX_KINDS || counts.containsKey(kind) ? kind : ANY_OTHER_KIND;
    }
}
