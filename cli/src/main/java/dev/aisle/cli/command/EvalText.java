package dev.aisle.cli.command;

import dev.aisle.builder.service.evaluation.Evaluation;
import dev.aisle.builder.service.evaluation.RankingMetrics;
import dev.aisle.builder.service.evaluation.RunComparison;
import dev.aisle.builder.service.evaluation.RunComparison.Change;
import dev.aisle.builder.service.evaluation.RunResults;
import dev.aisle.cli.terminal.Terminal;
import dev.aisle.cli.terminal.TextTable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** An evaluation for a person: the means, and the few queries that most deserve a look. */
record EvalText(Terminal terminal) {
    private static final int QUERIES_LISTED = 10;
    private static final String NDCG = "nDCG@10";
    private static final String RECALL = "Recall@100";
    private static final String ZERO_RESULTS = "Zero results";

    void print(Evaluation evaluation) throws IOException {
        Optional<RunComparison> comparison = evaluation.comparison();
        if (comparison.isPresent()) {
            print(comparison.get());
        } else {
            print(evaluation.runs().getFirst());
        }
    }

    private void print(RunResults results) throws IOException {
        RankingMetrics mean = results.mean();
        var means = new TextTable("Queries", results.byQuery().size());
        means.add(NDCG, decimal(mean.ndcg()));
        means.add(RECALL, decimal(mean.recall()));
        means.add(ZERO_RESULTS, percent(mean.zeroResultRate()));
        means.printTo(terminal);
        printQueries(
                new TextTable("WEAKEST", NDCG, RECALL, ""),
                results.weakest().stream().map(query -> row(query.getKey(), query.getValue())));
    }

    private void print(RunComparison comparison) throws IOException {
        terminal.print("A: " + comparison.a().name());
        terminal.print("B: " + comparison.b().name());
        terminal.print("");
        printMeans(comparison);
        List<Change> wins = comparison.wins();
        List<Change> losses = comparison.losses();
        terminal.print("");
        terminal.print("B wins %d, loses %d and ties %d."
                .formatted(wins.size(), losses.size(), comparison.a().byQuery().size() - wins.size() - losses.size()));
        printQueries(
                new TextTable("LARGEST WINS", "A", "B", "CHANGE"), wins.stream().map(EvalText::row));
        printQueries(
                new TextTable("LARGEST LOSSES", "A", "B", "CHANGE"),
                losses.stream().map(EvalText::row));
    }

    private void printMeans(RunComparison comparison) throws IOException {
        RankingMetrics a = comparison.a().mean();
        RankingMetrics b = comparison.b().mean();
        OptionalDouble error = comparison.standardError();
        String margin = error.isPresent() ? " (standard error " + decimal(error.getAsDouble()) + ")" : "";
        double moreEmpty = b.zeroResultRate() - a.zeroResultRate();
        var means = new TextTable("", "A", "B", "CHANGE");
        means.add(NDCG, decimal(a.ndcg()), decimal(b.ndcg()), signed(b.ndcg() - a.ndcg()) + margin);
        means.add(RECALL, decimal(a.recall()), decimal(b.recall()), signed(b.recall() - a.recall()));
        means.add(
                ZERO_RESULTS,
                percent(a.zeroResultRate()),
                percent(b.zeroResultRate()),
                (moreEmpty < 0 ? "" : "+") + percent(moreEmpty));
        means.printTo(terminal);
    }

    private void printQueries(TextTable table, Stream<Object[]> rows) throws IOException {
        List<Object[]> listed = rows.limit(QUERIES_LISTED).toList();
        if (listed.isEmpty()) return;
        listed.forEach(table::add);
        terminal.print("");
        table.printTo(terminal);
    }

    private static Object[] row(String query, RankingMetrics score) {
        return new Object[] {
            query, decimal(score.ndcg()), decimal(score.recall()), score.zeroResultRate() > 0 ? "no hits" : ""
        };
    }

    private static Object[] row(Change change) {
        return new Object[] {change.query(), decimal(change.a()), decimal(change.b()), signed(change.gain())};
    }

    private static String decimal(double figure) {
        return String.format(Locale.ROOT, "%.4f", figure);
    }

    private static String signed(double figure) {
        return String.format(Locale.ROOT, "%+.4f", figure);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
