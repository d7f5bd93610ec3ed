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

    private Bench() {}

    static void main(String[] args) {
        System.exit(run(List.of(System.getProperty("aisle.launcher", "./aisle")), Terminal.ofProcess(), args));
    }

    /** Runs one benchmark on the command {@code aisle}, and returns the exit status. */
    static int run(List<String> aisle, Terminal terminal, String... args) {
        return new CommandLine(new Bench())
                .addSubcommand(new DialectsBenchmark(aisle, terminal))
                .addSubcommand(new InteractionsBenchmark(aisle, terminal))
                .addSubcommand(new PersonalizationBenchmark(aisle, terminal))
                .addSubcommand(new RelevanceBenchmark(aisle, terminal))
                .addSubcommand(new SoakBenchmark(aisle, terminal))
                .addSubcommand(new SparseBenchmark(aisle, terminal))
                .addSubcommand(new SpeedBenchmark(aisle, terminal))
                .addSubcommand(new TyposBenchmark(aisle, terminal))
                .addSubcommand(new WritesBenchmark(aisle, terminal))
                .setOut(terminal.helpWriter())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, _, _) -> {
                    if (!(e instanceof IOException || e instanceof BadFileException)) throw e;
                    terminal.error(String.valueOf(e.getMessage()));
                    return ExitCode.SOFTWARE;
                })
                .execute(args);
    }
}
