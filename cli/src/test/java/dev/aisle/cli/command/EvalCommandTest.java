package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.command.TestingShell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest extends ShellTest {
    private static final String FEED = """
            product_id,product_group_id,title,brand,popularity
            t1,,Dome Tent,Fjell,9
            t2,,Dome Tent,Orla,1
            s-red,s,Wool Sock,Fjell,0
            s-blue,s,Wool Sock,Fjell,0
            p,,"Copper Pipe 12\"" Long",Orla,0
            """;

    @BeforeEach
    void publish() throws IOException {
        shell.run("build", shell.file("feed.csv", FEED)).succeeded();
    }

    @Test
    void gainIsTheGradeAndQueriesWeighAlike() throws IOException {
        JsonNode figures = eval("dome\tt1\t1\ndome\tt2\t3\ndome\tp\t2\nxylophone\tp\t1\n", "--json")
                .json();

        double second = Math.log(2) / Math.log(3);
        double dome = (1 + 3 * second) / (3 + 2 * second + 0.5);
        assertThat(figures.path("ndcg_at_10").asDouble()).isCloseTo(dome / 2, within(1e-9));
        assertThat(figures.path("recall_at_100").asDouble()).isCloseTo(1.0 / 3, within(1e-9));
        assertThat(figures.path("zero_result_rate").asDouble()).isEqualTo(0.5);
        assertThat(queries(figures)).containsExactly("dome", "xylophone");
    }

    @Test
    void tableNamesTheWeakestQueries() throws IOException {
        assertThat(eval("sock\ts\t1\nxylophone\tp\t1\n").succeeded())
                .containsPattern("nDCG@10 +0.5000")
                .containsPattern("Zero results +50.0%")
                .containsPattern("xylophone .* no hits")
                .doesNotContain("sock");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sock\ts\t2\n",
                "sock\ts-blue\t2\n",
                "sock\ts-red\t0\nsock\ts-blue\t2\n",
                "sock\ts-red\t1\nsock\ts-blue\t2\n"
            })
    void judgedVariantCountsOnceForItsProduct(String judgments) throws IOException {
        assertThat(eval(judgments, "--json").json().path("ndcg_at_10").asDouble())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "query\tproduct_id\tgrade\nwool, red\ts\t2\ndome\tt1\t1.5\n",
                "wool, red\ts\t2\ndome\tt1\t1.5",
                "\uFEFFwool, red\ts\t2,5\r\n\r\ndome\tt1\t1,5\r\n",
                "wool, red;s;2,5;\ndome;t1;1,5;\n",
                "Spring review\n\nid,Relevance,Product ID,Search term\n1,2,s,\"wool, red\"\n2,1,t1,dome\n"
            })
    void readsJudgmentsHoweverTheyAreLaidOut(String judgments) throws IOException {
        Result result = eval(judgments, "--json");

        assertThat(queries(result.json())).containsExactly("wool, red", "dome");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void readsUtf16FromStandardInput() throws IOException {
        shell.input = "dôme\tt1\t1\n".getBytes(UTF_16);

        assertThat(queries(shell.run("eval", "-", "--json").json())).containsExactly("dôme");
    }

    @Test
    void queriesThatLookTheSameAreOne() throws IOException {
        String judgments = "dôme tent\tt1\t1\ndo\u0302me\u00A0tent\tt2\t1\n";

        assertThat(queries(eval(judgments, "--json").json())).containsExactly("dôme tent");
    }

    @Test
    void quotesInUnquotedTabsAreText() throws IOException {
        List<String> queries =
                List.of("\"copper pipe", "pipe 12\"", "\"orla\" pipe", "12\" x 3\" pipe", "total", "\"long");

        Result result = eval(queries.stream().map(query -> query + "\tp\t1\n").collect(joining()), "--json");

        assertThat(queries(result.json())).isEqualTo(queries);
        assertThat(result.err()).isEmpty();
    }

    @Test
    void badRowsAreNamedAndSkipped() throws IOException {
        Result result = eval(
                "dome\tt1\tgood\nsock\ts\t1\ndome\t\t1\ndome\tt2\t-1\n" + "x".repeat(600)
                        + "\tp\t1\nsock\ts\t2\ndome\tp\t0\n",
                "--json");

        assertThat(queries(result.json())).containsExactly("sock");
        assertThat(result.json().path("skipped").asInt()).isEqualTo(5);
        assertThat(result.err())
                .contains(
                        "line 1: grade \"good\"",
                        "line 3: product_id is empty",
                        "line 4: grade",
                        "line 5: q",
                        "line 6: product_id \"s\" has another grade",
                        "left out 1 of the queries");
    }

    @Test
    void unknownProductIsReportedAndCountsAsMissed() throws IOException {
        Result result = eval("sock\ts\t1\nsock\tgone\t1\n", "--json");

        assertThat(result.err()).contains("lacks 1 judged product (\"gone\")");
        assertThat(result.json().path("unknown_products")).hasToString("[\"gone\"]");
        assertThat(result.json().path("recall_at_100").asDouble()).isEqualTo(0.5);
    }

    @Test
    void refusesWhatCannotBeMeasured() throws IOException {
        eval("").failed(1, "is empty");
        eval("query\tproduct_id\tgrade\n").failed(1, "holds no judgment");
        eval(FEED).failed(1, "expected judgments");
        eval("sock\tgone\t1\n").failed(1, "none of the products", "gone");
        eval("sock\ts\t0\n").failed(1, "no grade above 0");
        eval("sock\ts\t1\n", "--index", "other").failed(1, "no index named other");
        eval("sock\ts\t1\n", "--settings", shell.file("a.json", "{\"langage\": 1}"))
                .failed(1, "a.json", "langage");
        eval("sock\ts\t1\n", "--settings=a", "--settings=b", "--settings=c").failed(2, "at most twice");
    }

    @Test
    void comparesOneFileWithThePublishedSettingsOnThePublishedIndex() throws IOException {
        Path titles = shell.file("titles.json", "{\"searchable\": {\"title\": 10}}");

        Result result = eval("orla\tt2\t1\nsock\ts\t1\n", "--settings", titles);

        assertThat(result.succeeded())
                .contains("A: published", "B wins 0, loses 1 and ties 1.")
                .containsPattern("LARGEST LOSSES.*\norla ")
                .doesNotContain("LARGEST WINS");
        assertThat(result.err()).doesNotContain("Indexing");
    }

    @Test
    void indexesACopyForSettingsThatNeedItAndLeavesTheStoreAlone() throws IOException {
        Path plain = shell.file("plain.json", "{}");
        Path secretive = shell.file("secretive.json", "{\"private_fields\": [\"brand\"]}");
        List<Path> before = files(shell.store);

        Result result = eval("orla\tt2\t1\nsock\ts\t1\n", "--settings", secretive, "--settings", plain, "--json");

        assertThat(result.json().path("wins").findValuesAsText("query")).containsExactly("orla");
        assertThat(result.json().path("losses")).isEmpty();
        assertThat(result.err()).containsOnlyOnce("Indexing a temporary copy").contains("secretive.json");
        assertThat(files(shell.store)).isEqualTo(before);
        assertThat(shell.temporary).isEmptyDirectory();
    }

    private Result eval(String judgments, Object... options) throws IOException {
        return shell.run(Stream.concat(Stream.of("eval", shell.file("judgments.tsv", judgments)), Stream.of(options))
                .toArray());
    }

    private static List<String> queries(JsonNode figures) {
        return figures.path("by_query").findValuesAsText("query");
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.sorted().toList();
        }
    }
}
