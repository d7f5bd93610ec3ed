package dev.aisle.bench;

import dev.aisle.bench.SimulatedExperiment.Judge;
import dev.aisle.bench.SimulatedExperiment.Verdict;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.experiment.Arm;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "experiments",
        header =
                "How often an experiment that is looked at daily names a false winner, and how soon it finds a true one.")
final class ExperimentsBenchmark extends Benchmark {
    private static final double LIFT = 0.2;

    @Option(names = "--runs", description = "Experiments of each kind. Default: ${DEFAULT-VALUE}.")
    int runs = 1000;

    @Option(names = "--days", description = "Default: ${DEFAULT-VALUE}.")
    int days = 180;

    @Option(names = "--shoppers", description = "New ones each day. Default: ${DEFAULT-VALUE}.")
    int shoppers = 1000;

    @Override
    void run() throws IOException {
        require(runs > 0 && days > 0 && shoppers > 0, "--runs, --days and --shoppers must be above 0");
        var table = new TextTable(
                "Rate", "Share", "False winners", "By a z-test", "Lift found", "Median shoppers", "90% within");
        addRow(table, 0.02, 0.5);
        addRow(table, 0.05, 0.5);
        addRow(table, 0.05, 0.1);
        addRow(table, 0.4, 0.5);
        print(table);
    }

    /** The verdicts of the runs that named a winner. Each run's seed is its number. */
    static List<Verdict> verdicts(SimulatedExperiment experiment, Judge judge, int runs) {
        return LongStream.range(0, runs)
                .mapToObj(seed -> experiment.run(judge, seed))
                .flatMap(verdict -> verdict.stream())
                .toList();
    }

    private void addRow(TextTable table, double rate, double share) {
        var alike = new SimulatedExperiment(days, shoppers, share, rate, 0);
        var lifted = new SimulatedExperiment(days, shoppers, share, rate, LIFT);
        long[] needed = verdicts(lifted, SimulatedExperiment.AISLE, runs).stream()
                .filter(verdict -> verdict.winner() == Arm.VARIANT)
                .mapToLong(Verdict::shoppers)
                .sorted()
                .toArray();
        table.add(
                Figures.format(rate),
                Figures.format(share),
                percent(verdicts(alike, SimulatedExperiment.AISLE, runs).size()),
                percent(verdicts(alike, SimulatedExperiment.SINGLE_LOOK, runs).size()),
                percent(needed.length),
                within(needed, 50),
                within(needed, 90));
    }

    private String percent(int count) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * count / runs);
    }

    /** The shoppers with whom this percentage of all runs had found the lift. */
    private String within(long[] needed, int percent) {
        int place = (int) ((runs - 1L) * percent / 100);
        return place < needed.length ? String.valueOf(needed[place]) : "not reached";
    }
}
