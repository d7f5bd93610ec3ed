package dev.aisle.cli.command;

import dev.aisle.builder.feed.ReadListener;
import dev.aisle.builder.feed.SkippedRowsCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file to which a command writes every row that it skips. */
final class SkippedRowsOption {
    @Option(names = "--skipped-rows", paramLabel = "FILE")
    private @Nullable Path file;

    /** Runs the work that reads {@code feeds}. The file is whole afterwards, even if they are refused. */
    <T> T during(List<String> feeds, IOFunction<ReadListener, T> work) throws IOException {
        if (file == null) {
            return work.apply(ReadListener.DEAF);
        }
        for (String feed : feeds) {
            if (Files.exists(file) && Files.exists(Path.of(feed)) && Files.isSameFile(file, Path.of(feed))) {
                throw new CommandFailure("--skipped-rows would overwrite the feed " + feed + "; name another file");
            }
        }
        try (SkippedRowsCsv csv = open(file)) {
            return work.apply(csv);
        }
    }

    private static SkippedRowsCsv open(Path file) {
        try {
            return new SkippedRowsCsv(file);
        } catch (IOException e) {
            throw new CommandFailure(
                    "cannot write " + file + "; name a file in a folder that exists and is writable", e);
        }
    }
}
