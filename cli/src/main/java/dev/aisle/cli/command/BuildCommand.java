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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", header = "Replace an index's catalog with feeds, and publish it.")
final class BuildCommand extends Subcommand {

    @Parameters(paramLabel = "FEED")
    List<String> names = new ArrayList<>();

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--settings", paramLabel = "FILE")
    private @Nullable Path settings;

    @Option(names = "--strict")
    boolean strict;

    @Option(names = "--force")
    boolean force;

    @Option(names = "--json")
    boolean json;

    @Mixin
    SkippedRowsOption skipped = new SkippedRowsOption();

    @Override
    void run() throws IOException {
        try (ObjectStore store = location.open(shell);
                var feeds = new FeedArguments(shell)) {
            BuildRequest request = BuildRequest.of(index.name, feeds.named(names))
                    .withSettings(settings == null ? null : JsonFiles.readSettings(shell, settings))
                    .withStrict(strict)
                    .withForce(force)
                    .withAsOf(launched());
            BuildResult result =
                    skipped.during(names, listener -> ForegroundBuild.run(shell, store, request, listener));
            result.report().shop().notes().forEach(shell::note);
            if (json) {
                shell.print(result.json());
            } else {
                shell.print(ForegroundBuild.summary(result));
            }
        }
    }

    /** When the launcher began, which is when its user handed the feeds in. Null if it could not tell. */
    private @Nullable Instant launched() {
        String micros = shell.environment().getOrDefault("AISLE_LAUNCHED_MICROS", "");
        return micros.matches("\\d{16}") ? Instant.EPOCH.plus(Long.parseLong(micros), ChronoUnit.MICROS) : null;
    }
}
