package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.feed.FeedReader;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "feed", header = "Print the records that build would read, as JSON Lines.")
final class FeedCommand extends Subcommand {

    @Parameters(arity = "1..*", paramLabel = "FEED")
    List<String> names = new ArrayList<>();

    @Option(names = "--settings", paramLabel = "FILE")
    private @Nullable Path settingsFile;

    @Mixin
    SkippedRowsOption skipped = new SkippedRowsOption();

    @Override
    void run() throws IOException {
        Settings settings = settingsFile == null ? Settings.DEFAULT : JsonFiles.readSettings(shell, settingsFile);
        FeedReport report;
        try (var scratch = new Scratch(shell);
                var feeds = new FeedArguments(shell)) {
            IOConsumer<Variant> print = variant -> shell.terminal().printJson(new String(variant.json(), UTF_8));
            var reader = new FeedReader(settings, /* strict= */ false, scratch.path());
            report = skipped.during(names, listener -> reader.read(feeds.named(names), print, _ -> {}, listener));
        } finally {
            shell.terminal().flush();
        }
        FeedArguments.report(shell, report);
        report.shop().notes().forEach(shell::note);
    }
}
