package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("end-to-end")
class BenchTest {
    private static final List<String> AISLE = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            "dev.aisle.cli.Main");

    @TempDir
    Path folder;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @Test
    void relevanceScoresTheHalvesApart() throws IOException {
        // The digests begin with 2a98 and 06ef.
        assertThat(run("relevance", "tent\t1\t2\nsock\t1\t2\n")).isZero();

        assertThat(output.toString(UTF_8))
                .containsPattern("All +2 +0.5000")
                .containsPattern("Tuning half +1 +1.0000")
                .containsPattern("Held-out half +1 +0.0000");
    }

    @Test
    void typosCountsRecoveredQueriesAndChangedCorrections() throws IOException {
        assertThat(run("typos", "dome tnet\tdome tent\nwoolsock\twool sock\nxylophone\twool sock\nsokc\twoool sock\n"))
                .isZero();

        assertThat(output.toString(UTF_8))
                .containsPattern("Pairs +4")
                .containsPattern("Recovered +75.0%")
                .containsPattern("Corrections changed +25.0%");
    }

    @Test
    void clicksComparesEachLogWithTheTable() throws IOException {
        Path feed = Files.writeString(folder.resolve("feed.csv"), "id,title\n1,Tent\n2,Large Dome Tent\n");
        Path judged = Files.writeString(folder.resolve("judged.tsv"), "tent\t2\t2\n");
        var terminal = new Terminal(output, output, false);
        assertThat(Bench.run(AISLE, terminal, "clicks", feed.toString(), judged.toString(), "--searches", "2000"))
                .isZero();

        assertThat(output.toString(UTF_8))
                .containsPattern("No log +0\\.[45]")
                .containsPattern("Table of clicks +0\\.[89]")
                .containsPattern("Aisle, with impressions +0\\.[89]");
    }

    @Test
    void modelSaysWhenALogIsTooSmall() throws IOException {
        Path judgments = Files.writeString(folder.resolve("judgments.tsv"), "tent\t1\t2\nsock\t2\t2\n");

        assertThat(runOnFeed("model", judgments.toString(), "--visits", "50", "--requests", "5"))
                .isZero();

        assertThat(output.toString(UTF_8))
                .containsPattern("chance +too few searches +\\d+ +0.0% +0.0%")
                .contains("Median, elapsed");
    }

    @Test
    void typosNamesABadRow() throws IOException {
        assertThat(run("typos", "typed\tmeant\ntnet\ttent\nsokc\n")).isOne();

        assertThat(output.toString(UTF_8)).contains("queries.tsv line 3: a query is missing");
    }

    @Test
    void sparseBuildsAndAsksBothCatalogs() {
        var terminal = new Terminal(output, output, false);
        assertThat(Bench.run(AISLE, terminal, "sparse", "--products", "50", "--requests", "5", "--builds", "1"))
                .isZero();

        assertThat(output.toString(UTF_8))
                .containsPattern("50 names +5,000 names +Ratio")
                .contains("Build, s", "Index, MB", "Search, ms", "Filter, ms", "Facets, ms");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void speedComparesACatalogWithItsCopies() throws IOException {
        assertThat(runOnFeed("speed", "--requests", "5", "--times", "3")).isZero();
        assertThat(output.toString(UTF_8))
                .containsPattern("Once +3 times +Ratio")
                .contains("browse p99, ms", "Live heap, MB");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void soakReadsTheServerWhileItAnswers() throws IOException {
        assertThat(runOnFeed("soak", "--seconds", "1", "--connections", "2")).isZero();
        assertThat(output.toString(UTF_8)).containsPattern("(?m)^1 +[1-9]\\d* +[1-9]");
    }

    private int runOnFeed(String name, String... options) throws IOException {
        Path feed =
                Files.writeString(folder.resolve("feed.csv"), "id,title,color\n1,Dome Tent,Red\n2,Wool Sock,Blue\n");
        String[] words = Stream.concat(Stream.of(name, feed.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Bench.run(AISLE, new Terminal(output, output, false), words);
    }

    @Test
    void writesAreTimedAndThenSearched() throws IOException {
        Path feed = Files.writeString(folder.resolve("feed.csv"), "id,title\n1,Dome Tent\n2,Wool Sock\n");

        assertThat(Bench.run(
                        AISLE,
                        new Terminal(output, output, false),
                        "writes",
                        feed.toString(),
                        "--singles",
                        "1",
                        "--writes",
                        "4",
                        "--requests",
                        "5"))
                .isZero();
        assertThat(output.toString(UTF_8))
                .contains("Write to searchable", "Store after 4 writes", "Search after the writes");
    }

    @Test
    void personalizationRanksRepeatAndFirstPurchasesApart() throws IOException {
        Path feed = Files.writeString(folder.resolve("feed.csv"), "id,title\n1,Tent 1\n2,Tent 2\n3,Sock\n");
        Path orders = Files.write(
                folder.resolve("orders.jsonl"),
                List.of(order("a", 1, 1), order("b", 1, 2), order("c", 2, 3), order("c", 2, 4), order("c", 3, 5)));

        assertThat(bench("personalization", feed.toString(), orders.toString(), "--learn", "60", "--requests", "2"))
                .isZero();
        assertThat(output.toString(UTF_8))
                .containsPattern("Repeat purchases +1 +0.5000 +1.0000 +2.00")
                .containsPattern("First purchases +1 +1.0000 +1.0000 +1.00")
                .contains("Search without words");
    }

    @Test
    void recommendationsAreComparedWithTheBestSellers() throws IOException {
        Path feed = Files.writeString(folder.resolve("feed.csv"), "id,title\n1,Tent\n2,Pegs\n");
        String order =
                "{\"type\": \"checkout\", \"user_id\": \"u%d\", \"product_ids\": [1, 2], \"timestamp\": \"2025-01-0%1$dT00:00:00Z\"}";
        Path orders = Files.write(
                folder.resolve("orders.jsonl"),
                List.of(order.formatted(1), order.formatted(2), order.formatted(3), order.formatted(4)));

        assertThat(bench("recommendations", feed.toString(), orders.toString(), "--requests", "2"))
                .isZero();
        assertThat(output.toString(UTF_8))
                .containsPattern("Best sellers +1 +1.0000 +1.0000 +1.0000")
                .containsPattern("bought_together +1 +1.0000 +1.0000 +1.0000")
                .contains("Plain search");
    }

    @Test
    void interactionsAreImportedAndLearnedTwice() {
        assertThat(bench("interactions", "--interactions", "300", "--products", "20"))
                .isZero();
        assertThat(output.toString(UTF_8)).contains("Import 300 interactions", "Build after 300", "Build after 1000");
    }

    @Test
    void dialectsFindWhatTheirNativeTwinsDo() throws IOException {
        Path feed = Files.writeString(
                folder.resolve("feed.csv"), "id,title,brand,price\n1,Dome Tent,Tarn,90\n2,Wool Sock,Fjell,9\n");

        assertThat(bench("dialects", feed.toString(), "--rounds", "1"))
                .as(output::toString)
                .isZero();
        assertThat(output.toString(UTF_8)).contains("Algolia", "Miso", "Shopify", "Spryker", "Ratio");
    }

    @Test
    void sparseCatalogsDifferOnlyInTheirNames() throws IOException {
        String few = Files.readString(new SparseCatalog(4000, 50).writeTo(folder));
        String many = Files.readString(new SparseCatalog(4000, 5000).writeTo(folder));
        Pattern name = Pattern.compile("spec_\\d+");

        assertThat(name.matcher(many).replaceAll(""))
                .isEqualTo(name.matcher(few).replaceAll(""));
        assertThat(name.matcher(few).results().map(found -> found.group()).distinct())
                .hasSize(50);
        assertThat(name.matcher(many).results().map(found -> found.group()).distinct())
                .hasSize(5000);
    }

    private static String order(String customer, int product, int day) {
        return "{'type':'checkout','user_id':'%s','product_ids':['%d'],'timestamp':'2025-01-0%dT00:00:00Z'}"
                .formatted(customer, product, day)
                .replace('\'', '"');
    }

    private int bench(String... args) {
        return Bench.run(AISLE, new Terminal(output, output, false), args);
    }

    private int run(String benchmark, String queries) throws IOException {
        Path feed = Files.writeString(folder.resolve("feed.csv"), "id,title\n1,Dome Tent\n2,Wool Sock\n");
        Path file = Files.writeString(folder.resolve("queries.tsv"), queries);
        return Bench.run(AISLE, new Terminal(output, output, false), benchmark, feed.toString(), file.toString());
    }
}
