package dev.aisle.builder.feed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums up the problems of rows by kind, keeping the first few of each. */
final class RowProblems {
    private static final int MAX_KINDS = 50;
    private static final int ROWS_PER_KIND = 5;
    private static final String ANY_OTHER_KIND = "";

    private final Map<String, KindCount> byKind = new LinkedHashMap<>();

    void add(String kind, RowProblem row) {
        boolean hasRoom = byKind.size() < MAX_KINDS || byKind.containsKey(kind);
        KindCount tally = byKind.computeIfAbsent(hasRoom ? kind : ANY_OTHER_KIND, _ -> new KindCount());
        if (tally.count++ < ROWS_PER_KIND) {
            tally.first.add(row);
        }
    }

    List<FeedReport.Problem> problems() {
        return byKind.values().stream()
                .map(tally -> new FeedReport.Problem(tally.count, tally.first))
                .toList();
    }

    private static final class KindCount {
        final List<RowProblem> first = new ArrayList<>();
        long count;
    }
}
