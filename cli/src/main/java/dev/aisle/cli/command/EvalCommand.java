package dev.aisle.cli.command;

import static java.util.stream.Collectors.joining;

import dev.aisle.builder.service.evaluation.Evaluation;
import dev.aisle.builder.service.evaluation.Evaluator;
import dev.aisle.builder.service.evaluation.JudgedQueries;
import dev.aisle.builder.service.evaluation.JudgmentFile;
import dev.aisle.builder.service.evaluation.Judgments;
import dev.aisle.cli.terminal.ProgressDisplay;
import dev.aisle.cli.terminal.Text;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "eval", header = "Measure how well an index answers judged queries.")
final class EvalCommand extends Subcommand {
    private static final int IDS_NAMED = 5;

    @Parameters(paramLabel = "JUDGMENTS")
    String file = "";

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--settings", paramLabel = "FILE")
    List<Path> settingsFiles = new ArrayList<>();

    @Option(names = "--json")
    boolean json;

    @Override
    void run() throws IOException {
        if (settingsFiles.size() > 2)
            throw new ParameterException(location.command.commandLine(), "give --settings at most twice");
        try (ObjectStore store = location.open(shell);
                var feeds = new FeedArguments(shell);
                var scratch = new Scratch(shell)) {
            Manifest manifest = index.published(shell, store).manifest();
            var candidates = new ArrayList<Evaluator.Candidate>();
            for (Path settings : settingsFiles) {
                candidates.add(new Evaluator.Candidate(settings.toString(), JsonFiles.readSettings(shell, settings)));
            }
            Judgments judgments = JudgmentFile.read(feeds.source(file), scratch.path(), shell::warn);
            Evaluation evaluation;
            try (var evaluator = new Evaluator(store, index.name, manifest, scratch.path(), shell.clock());
                    var watcher = new Watcher()) {
                evaluation = evaluator.evaluate(judgments, candidates, watcher);
            }
            if (json) {
                shell.print(EvalJson.of(evaluation, judgments.skippedRows()));
            } else {
                new EvalText(shell.terminal()).print(evaluation);
            }
        }
    }

    /** Shows the warnings, and a progress bar for each run. */
    private final class Watcher implements Evaluator.Listener, AutoCloseable {
        private ProgressDisplay progress = new ProgressDisplay(shell.terminal(), shell.clock());

        @Override
        public void resolved(JudgedQueries queries) {
            List<String> unknown = queries.unknownIds();
            if (!unknown.isEmpty()) {
                String named =
                        unknown.stream().limit(IDS_NAMED).map(Json::quote).collect(joining(", "))
                                + (unknown.size() > IDS_NAMED ? ", …" : "");
                shell.warn("the index lacks %s (%s), which no search can find; correct or remove those rows"
                        .formatted(Text.count(unknown.size(), "judged product"), named));
            }
            if (queries.unscored() > 0)
                shell.warn("left out " + queries.unscored() + " of the queries, for having no grade above 0");
        }

        @Override
        public void started(Evaluator.Candidate candidate, boolean reindexes) {
            progress.close();
            if (reindexes) shell.note("Indexing a temporary copy for " + candidate.name() + ".");
            progress = new ProgressDisplay(shell.terminal(), shell.clock());
        }

        @Override
        public void update(Phase phase, long done, long total) {
            progress.update(ForegroundBuild.label(phase), done, total);
        }

        @Override
        public void searched(int done, int total) {
            progress.update("Searching", done, total);
        }

        @Override
        public void close() {
            progress.close();
        }
    }
}
