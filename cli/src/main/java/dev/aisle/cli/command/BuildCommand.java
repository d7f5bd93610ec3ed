package dev.aisle.cli.command;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        header = "Replace an index's catalog with feeds, and publish it.",
        description = "Bad rows are skipped and reported. If the build fails, the last publication keeps serving.",
        footer = {
            "",
            "Examples:",
            "  aisle build products_export.csv --store shop",
            "  aisle build de.jsonl --store s3://my-bucket/search --index de --json",
            "  aisle build --store shop --settings settings.json"
        })
final class BuildCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(
            paramLabel = "FEED",
            description = FeedArguments.FORMS + " Together the feeds are the whole catalog;"
                    + " with none, the pending changes are published.")
    List<String> names = new ArrayList<>();

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--settings", paramLabel = "FILE", description = "Publish these settings in place of the last.")
    @Nullable
    Path settings;

    @Option(names = "--strict", description = "Fail at a bad row instead of skipping it.")
    boolean strict;

    @Option(names = "--force", description = "Publish even if over half of the catalog would go.")
    boolean force;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    BuildCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        try (ObjectStore store = location.open(shell);
                var feeds = new FeedArguments(shell)) {
            BuildRequest request = BuildRequest.of(index.name, feeds.named(names))
                    .withSettings(settings == null ? null : JsonFiles.readSettings(shell, settings))
                    .withStrict(strict)
                    .withForce(force)
                    .withAsOf(launched());
            BuildResult result = ForegroundBuild.run(shell, store, request);
            if (json) {
                shell.terminal().printJson(result.json().toString());
            } else {
                shell.print(ForegroundBuild.summary(result));
            }
        }
        return ExitCode.OK;
    }

    /** When the launcher began, which is when its user handed the feeds in. Null if it could not tell. */
    private @Nullable Instant launched() {
        String micros = shell.environment().getOrDefault("AISLE_LAUNCHED_MICROS", "");
        return micros.matches("\\d{16}") ? Instant.EPOCH.plus(Long.parseLong(micros), ChronoUnit.MICROS) : null;
    }
}
