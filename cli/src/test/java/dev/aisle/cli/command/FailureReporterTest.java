package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.cli.terminal.Terminal;
import dev.aisle.store.object.LocatedIOException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FailureReporterTest {
    private final IOException noSpace = new IOException("No space left on device");

    @Test
    void aFullDiskNamesTheTemporaryFolderHoweverItIsWrapped() {
        assertThat(report(new IllegalStateException("the writer is closed", noSpace)))
                .contains("the temporary folder /small is full", "TMPDIR");
    }

    @Test
    void aFullStoreOrOutputIsNotBlamedOnIt() {
        assertThat(report(new LocatedIOException("cannot write to standard output", noSpace)))
                .contains("standard output")
                .doesNotContain("TMPDIR");
    }

    private static String report(Throwable failure) {
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(OutputStream.nullOutputStream(), err, false);
        new FailureReporter(new Shell(terminal, Map.of("TMPDIR", "/small"), Clock.systemUTC())).report(failure);
        return err.toString(UTF_8);
    }
}
