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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "interactions", header = "Import past searches, clicks and orders for the next build to learn from.")
final class InteractionsCommand extends Subcommand {

    @Parameters(paramLabel = "FILE")
    String name = "";

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--strict")
    boolean strict;

    @Option(names = "--force")
    boolean force;

    @Option(names = "--json")
    boolean json;

    @Override
    void run() throws IOException {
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
            var options = new InteractionFile.Options(
                    strict, now, scratch.path(), done -> progress.update("Reading", done, size));
            BackfillReport report = InteractionFile.read(source, options, item -> staged.add(item.json()));
            InboxImport.Outcome outcome = staged.post(force, percent -> progress.update("Uploading", percent, 100));
            progress.close();
            report.notes().forEach(shell::note);
            report.warnings().forEach(shell::warn);
            advise(outcome, published);
            print(outcome == InboxImport.Outcome.REPEATED ? 0 : report.interactions(), report.skipped());
        }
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
            shell.print(Json.MAPPER.createObjectNode().put("imported", imported).put("skipped", skipped));
            return;
        }
        String build = index.name.equals(IndexName.DEFAULT) ? "aisle build" : "aisle build --index " + index.name;
        shell.print("Imported " + Text.count(imported, "interaction")
                + (skipped > 0 ? "; skipped " + Text.count(skipped, "row") : "") + "."
                + (imported > 0 ? " Run '" + build + "' to learn from them." : ""));
    }
}
