package dev.aisle.cli.command;

import dev.aisle.builder.backfill.BackfillReport;
import dev.aisle.builder.backfill.InteractionFile;
import dev.aisle.builder.file.FileSource;
import dev.aisle.cli.terminal.ProgressDisplay;
import dev.aisle.cli.terminal.Text;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.InboxImport;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "interactions",
        header = "Import past searches, clicks and orders for the next build to learn from.",
        description =
                "Bad rows are skipped and reported. A file that is cut off imports nothing, and so does one that has been imported before.",
        footer = {
            "",
            "Examples:",
            "  aisle interactions orders.csv --store shop && aisle build --store shop",
            "  aisle interactions events.jsonl.gz --store s3://my-bucket/search --index de"
        })
final class InteractionsCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "JSON Lines, JSON or a table, packed or not: a file, s3://bucket/key, or - for standard input.")
    String name = "";

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--strict", description = "Fail at a bad row instead of skipping it.")
    boolean strict;

    @Option(names = "--force", description = "Import even what has been imported before.")
    boolean force;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    InteractionsCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        try (ObjectStore store = location.open(shell);
                var feeds = new FeedArguments(shell);
                var scratch = new Scratch(shell);
                var progress = new ProgressDisplay(shell.terminal(), shell.clock())) {
            // Asked first, so that a store out of reach is found before a long file is read.
            Backlog backlog = new ChangeLog(store, index.name, shell.clock()).backlog(null);
            boolean published = backlog.published() != null;
            if (!published && backlog.lastDeletion() > 0) {
                throw new CommandFailure(
                        "index " + index.name + " has been deleted; build it again, and then import its interactions");
            }
            FileSource source = feeds.source(name);
            long size = source.size();
            Instant now = shell.clock().instant();
            var staged = new InboxImport(store, index.name, scratch.folder("entries"), now);
            BackfillReport report = InteractionFile.read(
                    source,
                    new InteractionFile.Options(
                            strict, now, scratch.path(), done -> progress.update("Reading", done, size)),
                    item -> staged.add(item.json()));
            InboxImport.Outcome outcome = staged.post(force, percent -> progress.update("Uploading", percent, 100));
            progress.close();
            report.notes().forEach(shell::note);
            report.warnings().forEach(shell::warn);
            advise(outcome, published);
            print(outcome == InboxImport.Outcome.REPEATED ? 0 : report.interactions(), report.skipped());
        }
        return ExitCode.OK;
    }

    private void advise(InboxImport.Outcome outcome, boolean published) {
        if (outcome == InboxImport.Outcome.REPEATED) {
            shell.warn("these interactions have been imported before; give --force to count them again");
        } else if (outcome == InboxImport.Outcome.COMPLETED) {
            shell.note("An earlier import of these interactions had stopped; only the rest was added.");
        }
        if (!published) {
            shell.warn("there is no index named " + index.name
                    + " yet; its first 'aisle build FEED' will learn from them");
        }
    }

    private void print(long imported, long skipped) throws IOException {
        if (json) {
            shell.terminal()
                    .printJson(Json.MAPPER
                            .createObjectNode()
                            .put("imported", imported)
                            .put("skipped", skipped)
                            .toString());
            return;
        }
        String build = index.name.equals(IndexName.DEFAULT) ? "aisle build" : "aisle build --index " + index.name;
        shell.print("Imported " + Text.count(imported, "interaction")
                + (skipped > 0 ? "; skipped " + Text.count(skipped, "row") : "") + "."
                + (imported > 0 ? " Run '" + build + "' to learn from them." : ""));
    }
}
