package dev.aisle.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.input.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static final String UNSAFE = "Lamp\033[2J\u009b\177\u202e\r\n$1";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(out, err, false);
    private Instant now = Instant.EPOCH;
    private final InstantSource time = () -> now;

    @Test
    void controlCharactersAreNeutralisedOnBothStreams() throws IOException {
        terminal.print(UNSAFE);
        terminal.note(UNSAFE);

        assertThat(printed()).isEqualTo("Lamp�[2J���  $1\n").isEqualTo(err.toString(UTF_8));
    }

    @Test
    void jsonKeepsItsMeaningWithoutRawControlCharacters() throws IOException {
        terminal.printJson(Json.MAPPER.writeValueAsString(UNSAFE));

        assertThat(printed()).matches("[ -~]+\n");
        assertThat(Json.MAPPER.readTree(printed()).asText()).isEqualTo(UNSAFE);
    }

    @Test
    void tableAlignsWideCharactersAndShortensLongCells() throws IOException {
        var table = new TextTable("ID", "TITLE");
        table.add("茶碗", "x".repeat(100));
        table.add("cup", "Cup");
        table.printTo(terminal);

        assertThat(printed().lines()).containsExactly("ID    TITLE", "茶碗  " + "x".repeat(54) + "…", "cup   Cup");
    }

    @Test
    void progressInALogIsOneLineEveryTenSeconds() {
        try (var progress = new ProgressDisplay(terminal, time.withZone(ZoneOffset.UTC))) {
            for (int second = 0; second < 25; second++, now = now.plusSeconds(1)) {
                progress.update("Reading", second, 50);
            }
        }

        assertThat(err.toString(UTF_8)).isEqualTo("Reading: 20%\nReading: 40%\n");
    }

    @Test
    void progressOnAScreenIsABarThatIsErasedAtTheEnd() {
        try (var progress = new ProgressDisplay(new Terminal(out, err, true), time.withZone(ZoneOffset.UTC))) {
            progress.update("Reading", 1, 4);
            assertThat(err.size()).isZero();
            now = now.plus(Duration.ofSeconds(1));
            progress.update("Reading", 3, 4);
        }

        assertThat(err.toString(UTF_8)).containsPattern("\rReading +75%").endsWith("\r\033[K");
    }

    private String printed() throws IOException {
        terminal.flush();
        return out.toString(UTF_8);
    }
}
