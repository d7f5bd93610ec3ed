package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.aisle.engine.input.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the Playwright tests of {@code web/tests} against the command as it has just been built: all in Chromium, and the
 * shoppers' in Firefox too if one is installed.
 */
@Tag("end-to-end")
class BrowserTest {
    private static final Path WEB = Path.of("../web");
    private static final List<String> BROWSERS = List.of(
            "/usr/bin/chromium",
            "/usr/bin/chromium-browser",
            "/usr/bin/google-chrome",
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");

    @Test
    void shoppersAndMerchandisersGetThroughTheirJourneys(@TempDir Path folder) throws Exception {
        Optional<String> browser = Stream.concat(Stream.ofNullable(System.getenv("AISLE_CHROMIUM")), BROWSERS.stream())
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst();
        if (browser.isEmpty()) {
            String why =
                    "Skipping the browser tests: there is no Chromium. Install it, or set AISLE_CHROMIUM to its path.";
            assertThat(System.getenv("CI")).as(why).isNull();
            System.err.println(why);
            abort(why);
        }
        List<String> aisle = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.aisle.cli.Main");
        Path log = folder.resolve("playwright.log");
        var playwright = new ProcessBuilder("npm", "test")
                .directory(WEB.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        playwright.environment().put("AISLE_CHROMIUM", browser.orElseThrow());
        playwright.environment().put("AISLE_COMMAND", Json.MAPPER.writeValueAsString(aisle));

        int status = playwright.start().waitFor();

        assertThat(status).as(Files.readString(log)).isZero();
    }
}
