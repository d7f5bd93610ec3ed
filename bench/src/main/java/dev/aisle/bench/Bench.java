package dev.aisle.bench;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The benchmarks' command line. */
@Command(
        name = "bench/run",
        description = "Measure Aisle on your own files.",
        synopsisSubcommandLabel = "NAME",
        commandListHeading = "%nBenchmarks:%n",
        footer = "%nSee also: bench/run cold-start --help, bench/run slow-store --help")
final class Bench {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    final List<String> aisle;
    final Terminal terminal;

    private Bench(List<String> aisle, Terminal terminal) {
        this.aisle = aisle;
        this.terminal = terminal;
    }

    static void main(String[] args) {
        System.exit(run(List.of(System.getProperty("aisle.launcher", "./aisle")), Terminal.ofProcess(), args));
    }

    /** Runs one benchmark on the command {@code aisle}, and returns the exit status. */
    static int run(List<String> aisle, Terminal terminal, String... args) {
        return new CommandLine(new Bench(aisle, terminal))
                .addSubcommand(new ClicksBenchmark())
                .addSubcommand(new DialectsBenchmark())
                .addSubcommand(new ExperimentsBenchmark())
                .addSubcommand(new InteractionsBenchmark())
                .addSubcommand(new PersonalizationBenchmark())
                .addSubcommand(new RankingModelBenchmark())
                .addSubcommand(new RecommendationsBenchmark())
                .addSubcommand(new RelevanceBenchmark())
                .addSubcommand(new SoakBenchmark())
                .addSubcommand(new SparseBenchmark())
                .addSubcommand(new SpeedBenchmark())
                .addSubcommand(new TyposBenchmark())
                .addSubcommand(new WritesBenchmark())
                .setOut(terminal.helpWriter())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, _, _) -> {
                    boolean isUsage = e instanceof Benchmark.UsageException;
                    if (!(isUsage || e instanceof IOException || e instanceof BadFileException)) throw e;
                    terminal.error(String.valueOf(e.getMessage()));
                    return isUsage ? ExitCode.USAGE : ExitCode.SOFTWARE;
                })
                .execute(args);
    }
}
