package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoctorCommandTest {
    private TestingShell shell;
    private ObjectStore store;
    private Path feed;

    @BeforeEach
    void buildAShop(@TempDir Path folder) throws IOException {
        shell = new TestingShell(folder);
        store = ObjectStores.folder(shell.store);
        feed = shell.file(
                "feed.jsonl",
                "{\"product_id\": \"a\", \"title\": \"Lamp\"}\n{\"product_id\": \"b\", \"title\": \"Rug\"}");
        shell.run("build", feed).succeeded();
    }

    @Test
    void aSoundFolderPassesWithoutDeploymentToolsAndIsLeftAsItWas() throws IOException {
        List<Path> before = files("");

        assertThat(shell.run("doctor").succeeded())
                .contains("ok       index products: publication 1 has 2 products", "warning  node: is not on the PATH")
                .doesNotContain("fault");
        assertThat(files("")).isEqualTo(before);
    }

    @Test
    void withoutAStoreItChecksTheToolsAlone() throws IOException {
        Path node = shell.file("bin/node", "");
        assertThat(node.toFile().setExecutable(true)).isTrue();
        shell.environment.put("PATH", node.getParent().toString());
        shell.environment.remove("AISLE_STORE");

        assertThat(shell.run("doctor").succeeded())
                .contains("ok       node: " + node, "warning  store: none was checked");
    }

    @Test
    void aMistypedOrEmptyStoreIsAFault() throws IOException {
        Path other = shell.store.resolveSibling("stroe");
        shell.environment.put("AISLE_STORE", other.toString());
        assertThat(fault()).contains("does not exist");
        assertThat(other).doesNotExist();

        Files.createDirectory(other);
        assertThat(fault()).contains("holds no index");
    }

    @Test
    void everyFileOfTheIndexIsMissedOrFoundDamaged() throws IOException {
        for (Path file : files("indexes")) {
            if (file.endsWith("privacy-check.json")) {
                continue; // It only saves work: without a sound one, the builder checks again and writes it anew.
            }
            byte[] sound = Files.readAllBytes(file);
            Files.delete(file);
            if (!file.endsWith("last-build.json") && !file.endsWith("feed.json")) {
                assertThat(fault()).contains(file.getFileName().toString(), "missing");
            }
            byte[] damaged = sound.clone();
            damaged[0] ^= 1;
            Files.write(file, damaged);
            assertThat(fault()).contains(file.getFileName().toString());
            Files.write(file, sound);
        }
    }

    @Test
    void buildingAgainCuresADamagedPublication() throws IOException {
        Path file = files("indexes/products/files").getFirst();
        Files.delete(file);
        Files.writeString(file, "cut");
        assertThat(fault()).contains("has 3 bytes", "aisle build FEED");

        shell.run("build", feed).succeeded();
        assertThat(shell.run("doctor").succeeded())
                .contains("warning  index products: the products of earlier publication 1");
    }

    @Test
    void pendingChangesAreAFaultOnceTheyAreStuck() throws IOException {
        log(Duration.ofHours(-1)).append(new Change.Recovery(false));
        assertThat(fault()).contains("1 pending change", "no build has taken up");

        shell.run("build").succeeded();
        log(Duration.ZERO).append(new Change.Build());
        assertThat(shell.run("doctor").succeeded()).contains("ok       index products: 1 pending change");

        BuildReport.of(store, IndexName.DEFAULT)
                .overwrite(Json.MAPPER.readTree("{\"outcome\": \"failed\", \"cause\": \"disk full\"}"));
        assertThat(fault()).contains("disk full");
    }

    @Test
    void aGapOrDamageInTheLogIsAFault() throws IOException {
        for (int entry = 0; entry < 3; entry++) {
            log(Duration.ZERO).append(new Change.Build());
        }
        Path second = files("indexes/products/changes").get(1);
        Files.delete(second);
        assertThat(fault()).contains("0000000002.change.json", "no later change is applied");

        Files.writeString(second, "{");
        assertThat(fault()).contains("0000000002.change.json is damaged");
    }

    @Test
    void aRefusedFeedOnlyWarns() throws IOException {
        assertThat(shell.run("build", shell.file("empty.jsonl", "")).status()).isEqualTo(1);

        assertThat(shell.run("doctor").succeeded()).contains("was refused");
    }

    @Test
    void aMappingToNoIndexIsAFault() throws IOException {
        IndexMapping.of(store)
                .overwrite(List.of(
                        new IndexMapping("*", "*", List.of("*"), IndexName.DEFAULT),
                        new IndexMapping("help", "*", List.of("*"), new IndexName("pages"))));

        assertThat(fault()).contains("send searches to pages");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keys.json", "auth/users.json", "mappings.json", "indexes/products/draft.json"})
    void aDamagedDocumentIsAFault(String name) throws IOException {
        shell.file("store/" + name, "{");

        assertThat(fault()).contains(name + " is damaged");
    }

    /** The text of the one fault that the command finds. */
    @Test
    void damageToWhatWasLearnedIsFoundAndItsRemedyWorks() throws IOException {
        shell.run("interactions", shell.file("orders.csv", "user_id,product_id\nada,a\n"))
                .succeeded();
        shell.run("build").succeeded();
        assertThat(shell.run("doctor").succeeded()).contains("ok       index products: it last learned");
        Learned learned = new Publications(store, IndexName.DEFAULT, Clock.systemUTC())
                .current()
                .orElseThrow()
                .manifest()
                .contents()
                .learned();

        store.delete(
                StoreLayout.file(IndexName.DEFAULT, learned.file("analytics").orElseThrow()));
        assertThat(shell.run("doctor").succeeded()).contains("warning  index products: its behaviour log or analytics");
        store.delete(StoreLayout.file(IndexName.DEFAULT, learned.served()));
        assertThat(fault()).contains("learned from shoppers is damaged", "aisle build FEED");

        shell.run("build", feed).succeeded();
        assertThat(shell.run("doctor").succeeded()).doesNotContain("damaged");
    }

    @Test
    void interactionsThatNoBuildTakesInAreAWarning() throws IOException {
        Inbox.of(store, IndexName.DEFAULT).post(Instant.parse("2020-01-01T00:00:00Z"), List.of());

        assertThat(shell.run("doctor").succeeded())
                .contains("warning  index products: interactions or erasures have waited since 2020-01-01T00:00:00Z");
    }

    private String fault() throws IOException {
        TestingShell.Result result = shell.run("doctor", "--json");
        JsonNode report = Json.MAPPER.readTree(result.out());
        assertThat(result.status()).as(result.out()).isEqualTo(1);
        assertThat(result.err()).as(result.out()).startsWith("aisle: found 1 fault ");
        assertThat(report.path("healthy").booleanValue()).isFalse();
        return report.path("findings")
                .valueStream()
                .filter(finding -> finding.path("level").asText().equals("fault"))
                .findFirst()
                .orElseThrow()
                .path("text")
                .asText();
    }

    private ChangeLog log(Duration clockAhead) {
        return new ChangeLog(store, IndexName.DEFAULT, Clock.offset(Clock.systemUTC(), clockAhead));
    }

    private List<Path> files(String folder) throws IOException {
        try (Stream<Path> tree = Files.walk(shell.store.resolve(folder))) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
