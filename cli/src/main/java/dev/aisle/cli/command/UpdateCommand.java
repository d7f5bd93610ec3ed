package dev.aisle.cli.command;

import static dev.aisle.cli.terminal.Text.count;

import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.UpdateCounts;
import dev.aisle.builder.build.UpdateResult;
import dev.aisle.cli.terminal.ProgressDisplay;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "update", header = "Change the stock or prices of the products that a file names.")
final class UpdateCommand extends Subcommand {

    @Parameters(paramLabel = "FEED")
    String name = "";

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--json")
    boolean json;

    @Mixin
    SkippedRowsOption skipped = new SkippedRowsOption();

    @Override
    void run() throws IOException {
        UpdateResult result;
        try (ObjectStore store = location.open(shell);
                var feeds = new FeedArguments(shell);
                var scratch = new Scratch(shell);
                var progress = new ProgressDisplay(shell.terminal(), shell.clock())) {
            var builder = new IndexBuilder(store, scratch.path(), shell.clock());
            result = skipped.during(
                    List.of(name),
                    listener -> builder.update(
                            index.name,
                            feeds.source(name),
                            ForegroundBuild.shownBy(progress).withSkippedRowsTo(listener)));
        }
        ForegroundBuild.report(shell, result.build());
        if (json) {
            shell.print(result.json());
        } else {
            UpdateCounts counts = result.counts();
            shell.print("Updated " + count(counts.updated(), "record") + " (" + counts.unchanged() + " unchanged, "
                    + counts.unknown() + " unknown). " + ForegroundBuild.summary(result.build()));
        }
    }
}
