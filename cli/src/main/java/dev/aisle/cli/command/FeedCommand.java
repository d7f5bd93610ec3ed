package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.feed.FeedReader;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "feed",
        header = "Print the records that build would read, as JSON Lines.",
        description = "The format, the mapping of columns and the rows that build would skip go to standard error.",
        footer = {
            "",
            "Examples:",
            "  aisle feed products_export.csv | head -n 3",
            "  aisle feed list.xlsx --settings settings.json"
        })
final class FeedCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(arity = "1..*", paramLabel = "FEED", description = FeedArguments.FORMS)
    List<String> names = new ArrayList<>();

    @Option(names = "--settings", paramLabel = "FILE", description = "Read with its columns, base_url and encoding.")
    @Nullable
    Path settingsFile;

    FeedCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = settingsFile == null ? Settings.DEFAULT : JsonFiles.readSettings(shell, settingsFile);
        FeedReport report;
        try (var scratch = new Scratch(shell);
                var feeds = new FeedArguments(shell)) {
            report = new FeedReader(settings, /* strict= */ false, scratch.path())
                    .read(
                            feeds.named(names),
                            variant -> shell.terminal().printJson(new String(variant.json(), UTF_8)),
                            _ -> {});
        } finally {
            shell.terminal().flush();
        }
        FeedArguments.report(shell, report);
        return ExitCode.OK;
    }
}
