package dev.aisle.cli.command;

import static dev.aisle.cli.terminal.Text.count;
import static dev.aisle.cli.terminal.Text.size;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.feed.ReadListener;
import dev.aisle.cli.terminal.ProgressDisplay;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.util.List;

/** Runs a build with a progress bar, and reports on it to the terminal. */
final class ForegroundBuild {
    private static final int MOST_FIELDS = 60;

    private ForegroundBuild() {}

    static BuildResult run(Shell shell, ObjectStore store, BuildRequest request) throws IOException {
        return run(shell, store, request, ReadListener.DEAF);
    }

    static BuildResult run(Shell shell, ObjectStore store, BuildRequest request, ReadListener skipped)
            throws IOException {
        BuildResult result;
        try (var scratch = new Scratch(shell);
                var progress = new ProgressDisplay(shell.terminal(), shell.clock())) {
            result = new IndexBuilder(store, scratch.path(), shell.clock())
                    .build(request, shownBy(progress).withSkippedRowsTo(skipped));
        }
        report(shell, result);
        return result;
    }

    static void report(Shell shell, BuildResult result) {
        FeedArguments.report(shell, result.report());
        if (result.fields() != null) {
            list(shell, "Kept private", result.fields().keptPrivate());
            list(shell, "Newly public", result.fields().newlyPublic());
        }
        result.warnings().forEach(shell::warn);
    }

    private static void list(Shell shell, String heading, List<String> fields) {
        if (fields.isEmpty()) return;
        String listed = String.join(", ", fields.subList(0, Math.min(fields.size(), MOST_FIELDS)));
        String more = fields.size() > MOST_FIELDS ? " and " + (fields.size() - MOST_FIELDS) + " more" : "";
        shell.note(heading + ": " + listed + more);
    }

    static String summary(BuildResult result) {
        boolean published = result.outcome() == BuildResult.Outcome.PUBLISHED;
        return (published ? "Made" : "Nothing changed since") + " publication " + result.publication() + ": "
                + count(result.products(), "product") + ", " + count(result.variants(), "variant") + ", "
                + size(result.bytes())
                + (published ? " (" + size(result.uploadedBytes()) + " new)" : "")
                + (result.skipped() > 0 ? "; skipped " + count(result.skipped(), "row") : "") + ".";
    }

    static BuildProgress shownBy(ProgressDisplay display) {
        return (phase, done, total) -> display.update(label(phase), done, total);
    }

    static String label(BuildProgress.Phase phase) {
        return switch (phase) {
            case READING -> "Reading";
            case COMPARING -> "Comparing";
            case INDEXING -> "Indexing";
            case MERGING -> "Merging";
            case EMBEDDING -> "Embedding";
            case LEARNING -> "Learning";
            case UPLOADING -> "Uploading";
        };
    }
}
