package dev.aisle.cli.command;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.eval.Evaluator;
import dev.aisle.cli.eval.JudgedQueries;
import dev.aisle.cli.eval.JudgmentFile;
import dev.aisle.cli.eval.Judgments;
import dev.aisle.cli.eval.ResultsJson;
import dev.aisle.cli.eval.ResultsText;
import dev.aisle.cli.eval.RunComparison;
import dev.aisle.cli.eval.RunResults;
import dev.aisle.cli.terminal.ProgressDisplay;
import dev.aisle.cli.terminal.Text;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        header = "Measure how well an index answers judged queries.",
        description =
                "Prints nDCG@10, recall in the first 100 hits, and the share of queries that find nothing. It never changes the store.",
        footer = {
            "",
            "Examples:",
            "  aisle eval judgments.tsv --store shop",
            "  aisle eval judgments.tsv --store shop --settings draft.json",
            "  aisle eval judgments.tsv --store shop --settings a.json --settings b.json"
        })
final class EvalCommand implements Callable<Integer> {
    private static final int IDS_NAMED = 5;

    private final Shell shell;

    @Parameters(
            paramLabel = "JUDGMENTS",
            description =
                    "Rows of a query, a product id and a grade, where 0 is irrelevant: a file, s3://bucket/key, or - for standard input.")
    String file = "";

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description =
                    "Compare these settings with the published ones, query by query. Give it twice to compare two files.")
    List<Path> settingsFiles = new ArrayList<>();

    @Option(names = "--json", description = "Print the figures of every query as JSON.")
    boolean json;

    private record Side(String name, Settings settings) {}

    EvalCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        if (settingsFiles.size() > 2)
            throw new ParameterException(location.command.commandLine(), "give --settings at most twice");
        try (ObjectStore store = location.open(shell);
                var feeds = new FeedArguments(shell);
                var scratch = new Scratch(shell)) {
            Manifest manifest = index.published(shell, store).manifest();
            List<Side> sides = sides(manifest);
            Judgments judgments = JudgmentFile.read(feeds.source(file), scratch.path(), shell.terminal()::warn);
            try (var trial = new Evaluator(store, index.name, manifest, scratch.path(), shell.clock())) {
                JudgedQueries queries = trial.resolve(judgments);
                warnOfGaps(judgments, queries);
                List<RunResults> results = new ArrayList<>();
                for (Side side : sides) {
                    results.add(run(trial, queries, side));
                }
                print(sides, results, facts(manifest, judgments, queries));
            }
        }
        return ExitCode.OK;
    }

    private List<Side> sides(Manifest manifest) throws IOException {
        List<Side> sides = new ArrayList<>();
        if (settingsFiles.size() < 2)
            sides.add(new Side(
                    "published", Settings.ofPublished(manifest.contents().settings())));
        for (Path settings : settingsFiles) {
            sides.add(new Side(settings.toString(), JsonFiles.readSettings(shell, settings)));
        }
        return sides;
    }

    private void warnOfGaps(Judgments judgments, JudgedQueries queries) {
        List<String> unknown = queries.unknownIds();
        if (!unknown.isEmpty()) {
            String named = unknown.stream().limit(IDS_NAMED).map(Json::quote).collect(joining(", "));
            shell.terminal()
                    .warn("the index lacks %s (%s%s), which no search can find; correct or remove those rows"
                            .formatted(
                                    Text.count(unknown.size(), "judged product"),
                                    named,
                                    unknown.size() > IDS_NAMED ? ", …" : ""));
        }
        int unscored = judgments.grades().size() - queries.size();
        if (unscored > 0)
            shell.terminal().warn("left out " + unscored + " of the queries, for having no grade above 0");
    }

    private RunResults run(Evaluator trial, JudgedQueries queries, Side side) throws IOException {
        if (trial.needsIndexing(side.settings()))
            shell.terminal().note("Indexing a temporary copy for " + side.name() + ".");
        try (var progress = new ProgressDisplay(shell.terminal(), shell.clock())) {
            return trial.run(
                    queries,
                    side.settings(),
                    (phase, done, total) -> progress.update(ForegroundBuild.label(phase), done, total),
                    done -> progress.update("Searching", done, queries.size()));
        }
    }

    private static ObjectNode facts(Manifest manifest, Judgments judgments, JudgedQueries queries) {
        ObjectNode facts = Json.MAPPER
                .createObjectNode()
                .put("publication", manifest.number())
                .put("queries", queries.size())
                .put("skipped", judgments.skippedRows());
        queries.unknownIds().forEach(facts.putArray("unknown_products")::add);
        return facts;
    }

    private void print(List<Side> sides, List<RunResults> results, ObjectNode facts) throws IOException {
        var comparison = new RunComparison(results.getFirst(), results.getLast());
        String a = sides.getFirst().name();
        String b = sides.getLast().name();
        if (json) {
            facts.setAll(sides.size() == 1 ? ResultsJson.of(results.getFirst()) : ResultsJson.of(comparison, a, b));
            shell.terminal().printJson(facts.toString());
        } else if (sides.size() == 1) {
            new ResultsText(shell.terminal()).print(results.getFirst());
        } else {
            new ResultsText(shell.terminal()).print(comparison, a, b);
        }
    }
}
