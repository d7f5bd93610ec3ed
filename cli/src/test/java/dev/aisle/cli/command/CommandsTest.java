package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.command.TestingShell.Result;
import dev.aisle.cli.demo.DemoShop;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends ShellTest {
    private static final String LAMP = "{\"product_id\":\"lamp\",\"title\":\"Crème Desk Lamp\",\"sale_price\":19.90}\n";
    private static final String FEED = LAMP + """
            {"product_id":"rug","title":"Wool \\u001b[31m Rug","availability":"OUT_OF_STOCK"}
            {"title":"No id"}
            {"product_id":"mug","title":"Mug"}
            """;

    private Path feed;

    @BeforeEach
    void prepare() throws IOException {
        feed = shell.file("feed.jsonl", FEED);
    }

    @AfterEach
    void noTemporaryFileIsLeft() {
        assertThat(shell.temporary).isEmptyDirectory();
    }

    @Test
    void helpDescribesEveryOption() {
        var pending = new ArrayDeque<>(List.of(List.<String>of()));
        int commands = 0;
        for (; !pending.isEmpty(); commands++) {
            List<String> path = pending.remove();
            String help = shell.run(
                            Stream.concat(path.stream(), Stream.of("--help")).toArray())
                    .succeeded();

            // A long option has its description on the next line, indented further.
            assertThat(help).as("%s", path).doesNotContainPattern("(?m)^ {2,6}(-\\w, )?--\\S+ *\\n(?! {8})");
            Pattern.compile("(?m)^  ([a-z-]+) ")
                    .matcher(help.replaceFirst("(?s)^.*?(\\nCommands:\\n(.*?)\\n\\n.*)?$", "$2"))
                    .results()
                    .forEach(command -> pending.add(Stream.concat(path.stream(), Stream.of(command.group(1)))
                            .toList()));
        }
        assertThat(commands).isGreaterThan(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "build", "feed", "serve", "search", "keys", "invoke"})
    void helpListsEachCommandAndShowsAnExampleOfIt(String command) {
        assertThat(shell.run("--help").succeeded()).contains("\n  " + command + " ");
        assertThat(shell.run(command, "--help").succeeded()).containsSubsequence("Example", "aisle " + command);
    }

    @Test
    void wrongUsageExitsWithTwo() {
        shell.run().failed(2, "aisle --help");
        shell.run("biuld").failed(2, "biuld");
        shell.run("keys").failed(2, "aisle keys --help");
        shell.run("keys", "create", "--kind", "master").failed(2, "--kind");
        shell.run("serve", "--port", 70_000).failed(2, "65535");
        shell.run("serve", "--host", "127.0.0.1:80").failed(2, "must be an IP address");
        shell.run("search", "lamp", "--index", "../up").failed(2, "--index", "lower-case");
        shell.run("search", "lamp", "--store", "ftp://shop").failed(2, "s3://bucket/prefix");
        shell.environment.remove("AISLE_STORE");
        shell.run("keys", "list").failed(2, "--store", "AISLE_STORE");
    }

    @Test
    void buildPrintsItsFiguresAndWarnsOfSkippedRows() throws IOException {
        Result result = shell.run("build", feed, "--json");

        JsonNode figures = result.json();
        assertThat(figures.fieldNames())
                .toIterable()
                .containsExactly(
                        "publication",
                        "products",
                        "variants",
                        "skipped",
                        "bytes",
                        "uploaded_bytes",
                        "private_fields",
                        "newly_public_fields");
        assertThat(figures.get("products").asInt()).isEqualTo(3);
        assertThat(result.err())
                .startsWith(feed + ": JSON Lines (UTF-8), 3 records")
                .contains("\nwarning: " + feed + " line 3: product_id");
        assertThat(shell.run("build", feed).succeeded()).startsWith("Nothing changed since publication 1: 3 products");
    }

    @Test
    void failedBuildsNameTheirCauseAndLeaveTheLastPublication() throws IOException {
        shell.run("build", feed).succeeded();
        Path small = shell.file("small.jsonl", LAMP);

        shell.run("build", "absent.jsonl").failed(1, "absent.jsonl does not exist");
        shell.run("build", feed, "--strict").failed(1, "line 3");
        shell.run("build", small).failed(1, "--force");
        shell.run("build", "--settings", "absent.json").failed(1, "absent.json does not exist");
        shell.run("build", "--settings", shell.file("cut.json", "{\n\"access\":"))
                .failed(1, "cut.json line 2");
        shell.run("build", "--settings", shell.file("odd.json", "{\"acess\":1}"))
                .failed(1, "odd.json: ", "acess");

        assertThat(shell.run("search", "", "--json").json().get("total").asInt())
                .isEqualTo(3);
        assertThat(shell.run("build", small, "--force").succeeded()).startsWith("Made publication 2: 1 product,");
    }

    @Test
    void skippedRowsGoToAFileEvenIfTheFeedIsRefusedButNeverOverTheFeed() throws IOException {
        Path rows = shell.file("skipped.csv", "");
        Path bad = shell.file("bad.csv", "sku,title,price\n" + "M,Mug,ask\n".repeat(7));

        shell.run("build", bad, "--skipped-rows", rows).failed(1, "holds no product");
        assertThat(Files.readAllLines(rows)).hasSize(8);
        shell.run("feed", feed, "--skipped-rows", rows).succeeded();
        assertThat(Files.readAllLines(rows)).hasSize(2);
        shell.run("feed", bad, "--skipped-rows", bad).failed(1, "would overwrite the feed");
        assertThat(bad).content().contains("Mug");
    }

    @Test
    void demoShopBuildsWithNoRowSkipped() throws IOException {
        DemoShop.writeFeed(feed);

        JsonNode figures = shell.run("build", feed, "--strict", "--json").json();

        assertThat(figures.get("skipped").asInt()).isZero();
        assertThat(figures.get("variants").asInt())
                .isEqualTo(Files.readAllLines(feed).size());
    }

    @Test
    void searchPrintsATableOfHitsAsPlainText() {
        shell.run("build", feed, "--index", "home").succeeded();

        assertThat(shell.run("search", "crème", "--index", "home").succeeded())
                .containsPattern("lamp +Crème Desk Lamp .*19\\.90")
                .doesNotContain("Rug");
        assertThat(shell.run("search", "rug", "--index", "home").succeeded()).contains("Wool �[31m Rug", "sold out");
        shell.run("search", "lamp").failed(1, "products", "aisle build");
        shell.run("search", "a".repeat(513), "--index", "home").failed(1, "512");
    }

    @Test
    void feedPrintsTheGoodRecords() {
        Result result = shell.run("feed", feed);

        assertThat(result.succeeded().lines()).hasSize(3).first().asString().contains("Crème Desk Lamp");
        assertThat(result.err()).contains("line 3");
    }

    @Test
    void aDashReadsStandardInputOnce() throws IOException {
        shell.input = LAMP.getBytes(UTF_16);

        assertThat(shell.run("feed", "-").succeeded()).contains("Crème Desk Lamp");
        assertThat(shell.run("build", "-", "--json").json().get("products").asInt())
                .isOne();
        shell.run("build", "-", "-").failed(1, "only once");
    }

    @Test
    void aTableIsReadFromS3() throws IOException {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(n -> n + ";" + "Lamp ".repeat(12) + ";1,50\n")
                .collect(joining());
        try (var s3 = S3Server.start()) {
            String bucket = "s3://" + s3.newBucket();
            shell.environment.putAll(s3.environment());
            try (ObjectStore store = s3.open(bucket)) {
                store.upload(new ObjectKey("in/may list.csv"), shell.file("list.csv", "id;title;price\n" + rows));
            }

            assertThat(shell.run("feed", bucket + "/in/may list.csv")
                            .succeeded()
                            .lines())
                    .hasSize(20_000);
            shell.run("feed", bucket + "/in/june.csv").failed(1, "june.csv does not exist");
        }
    }

    @Test
    void anAddressThatNamesNoFeedIsRefused() {
        shell.run("feed", "s3://shop").failed(1, "s3://bucket/key");
        shell.run("feed", "s3://A/feed.csv").failed(1, "no bucket");
        shell.run("feed", "ftp://shop.example/feed.csv").failed(1, "download it");
    }

    @Test
    void settingsAreReadHoweverTheyWereSavedAndCarryOverToTheNextFeed() throws IOException {
        Path settings = shell.file("settings.json", "");
        try (var out = new GZIPOutputStream(Files.newOutputStream(settings))) {
            out.write("\r\n{\"encoding\": \"windows-1250\"}".getBytes(UTF_16));
        }
        Files.writeString(feed, "{\"product_id\":\"key\",\"title\":\"Klíč\"}", Charset.forName("windows-1250"));

        assertThat(shell.run("feed", feed, "--settings", settings).succeeded()).contains("Klíč");
        shell.run("build", feed, "--settings", settings).succeeded();
        assertThat(shell.run("build", feed).err()).contains("(windows-1250)").doesNotContain("warning");
    }

    @Test
    void closedPipeIsSilentButAFullDiskIsNot() {
        assertThat(shell.runInto(failing("Broken pipe"), "feed", feed)).isEqualTo(new Result(1, "", ""));
        shell.runInto(failing("No space left on device"), "feed", feed).failed(1, "standard output", "No space");
    }

    @Test
    void keyIsPrintedOnceThenListedByIdUntilRevoked() {
        String key = shell.run("keys", "create", "--kind", "secret").succeeded();
        String id = key.split("_", -1)[1];

        assertThat(key).matches("sk_\\w+_\\w+\n");
        assertThat(shell.run("keys", "list").succeeded()).contains(id, "secret").doesNotContain(key.strip());
        shell.run("keys", "revoke", id).succeeded();
        assertThat(shell.run("keys", "list").succeeded()).isEmpty();
        shell.run("keys", "revoke", id).failed(1, "no key with that id");
    }

    private static OutputStream failing(String cause) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
    }
}
