package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the manual with a real shell, against the demo shop. */
@Tag("end-to-end")
class ManualTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");

    /** A server is stopped once it is ready. A deployment gets as far as looking for the CDK. */
    private static final String AISLE = """
            #!/usr/bin/env bash
            aisle=("$JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED dev.aisle.cli.Main "$@")
            case $1 in
              serve | demo)
                exec 3< <(exec "${aisle[@]}" --port 0)
                grep -q http://127.0.0.1 <&3 && kill $! ;;
              deploy) "${aisle[@]}" 2>&1 | grep -q AISLE_HOME ;;
              *) exec "${aisle[@]}" ;;
            esac
            """;

    /** What belongs to other programs, or has a test of its own, is left out. */
    private static final String PRELUDE = """
            set -euo pipefail
            curl() { command curl --silent --show-error --fail-with-body --noproxy '*' "$@"; }
            aws() { :; }; mvn() { :; }; tar() { :; }; bench/run() { :; }; release/build() { :; }; release/try() { :; }
            infra/rehearse() { :; }
            """;

    private static final String FEED = "id,title,price\n1,Rain Jacket,120\n2,Desk Lamp,30\n";

    @TempDir
    static Path served;

    private static TestingShell.Running demo;
    private static String address;
    private static String secret;

    @BeforeAll
    static void serveDemo() throws Exception {
        demo = new TestingShell(served).start("demo", "--port", 0);
        address = printed("http://127.0.0.1:\\d+");
        secret = printed("sk_\\w+");
    }

    @AfterAll
    static void stopDemo() throws InterruptedException {
        demo.close();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "ARCHITECTURE.md", "CONTRIBUTING.md", "bench/README.md")
                                    .map(ROOT::resolve),
                            manual.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    static List<Path> pagesWithCommands() throws IOException {
        return pages().stream().filter(page -> !blocks(page, "sh").isEmpty()).toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void commandsSucceed(Path page, @TempDir Path folder) throws Exception {
        String commands = String.join("", blocks(page, "sh")).replace("http://127.0.0.1:8080", address);
        furnish(folder, commands.contains("curl "));
        var bash = new ProcessBuilder("bash", "-c", PRELUDE + commands)
                .directory(folder.toFile())
                .redirectInput(folder.resolve("password.txt").toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        bash.environment().remove("AISLE_HOME");
        // An example that calls AWS fails here, and never leaves this machine.
        bash.environment().put("AWS_ENDPOINT_URL", "http://127.0.0.1:9");
        bash.environment()
                .putAll(Map.of(
                        "PATH",
                        folder + File.pathSeparator + System.getenv("PATH"),
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "CLASSPATH",
                        System.getProperty("java.class.path"),
                        "TMPDIR",
                        served.toString(),
                        "AISLE",
                        address,
                        "ADDRESS",
                        address,
                        "STORE",
                        "store",
                        "KEY",
                        printed("pk_\\w+"),
                        "SECRET",
                        secret,
                        "SECRET_KEY",
                        secret));

        assertThat(bash.start().waitFor())
                .as(Files.readString(folder.resolve("output")))
                .isZero();
    }

    @Test
    void requestsAndSettingsAreAccepted() throws Exception {
        int checked = 0;
        try (HttpClient http = HttpClient.newHttpClient()) {
            for (Path page : pages()) {
                for (String example : blocks(page, "json")) {
                    String first = example.replaceFirst("(?s)\\W*(\\w+).*", "$1");
                    if (Set.of("campaigns", "scopes", "searchable", "columns").contains(first)) {
                        Settings.parse(Json.MAPPER.readTree(example));
                        checked++;
                    } else if (Set.of("q", "fq", "order_by").contains(first)) {
                        String route = page.endsWith("autocomplete.md")
                                ? "autocomplete"
                                : page.endsWith("miso.md") ? "search/search" : "search";
                        HttpResponse<String> reply = http.send(
                                HttpRequest.newBuilder(URI.create(address + "/v1/" + route))
                                        .header("X-API-Key", secret)
                                        .POST(HttpRequest.BodyPublishers.ofString(example))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString());
                        assertThat(reply.statusCode())
                                .as(page + ": " + reply.body())
                                .isEqualTo(200);
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThanOrEqualTo(9);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = BLOCK.matcher(Files.readString(page)).replaceAll("");
        for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                .matcher(prose)
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    /** The files that the examples name. Their stores are the demo's where they call it too. */
    private static void furnish(Path folder, boolean callsTheDemo) throws IOException {
        var shell = new TestingShell(folder);
        assertThat(shell.file("aisle", AISLE).toFile().setExecutable(true)).isTrue();
        shell.run("build", shell.file("products_export.csv", FEED)).succeeded();
        shell.file(
                "catalog.jsonl",
                shell.run("feed", folder.resolve("products_export.csv")).succeeded());
        shell.file("password.txt", "correct horse battery");
        shell.file("judgments.tsv", "jacket\t1\t2\n");
        shell.file("orders.csv", "type,user_id,product_id,timestamp\ncheckout,c-1,1,2026-01-05T10:00:00Z\n");
        for (String name : List.of("settings", "draft", "a", "b")) {
            shell.file(name + ".json", "{}");
        }
        Files.createSymbolicLink(folder.resolve("events"), ROOT.resolve("events"));
        Files.createSymbolicLink(
                folder.resolve("shop"), callsTheDemo ? Path.of(printed("(?<=Store {1,20})/\\S+")) : shell.store);
    }

    private static String printed(String pattern) {
        return Pattern.compile(pattern)
                .matcher(demo.out())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static List<String> blocks(Path page, String language) {
        try {
            return BLOCK.matcher(Files.readString(page))
                    .results()
                    .filter(block -> block.group(1).equals(language))
                    .map(block -> block.group(2))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
