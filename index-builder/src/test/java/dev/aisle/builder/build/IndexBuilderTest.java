package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexBuilderTest {
    private TestingShop shop;

    @BeforeEach
    void openShop(@TempDir Path root) {
        shop = new TestingShop(root);
    }

    @Test
    void gathersVariantsFromAnywhereInTheFeedsInTheirOrder() throws IOException {
        var first = shop.feed(List.of(variant("z", "shirt"), record("lamp", "Lamp"), "{}", variant("a", "shirt")));
        var second = shop.feed(List.of(record("lamp", "Repeat"), variant("m", "shirt")));

        BuildResult result = shop.build(BuildRequest.of(IndexName.DEFAULT, List.of(first, second)));

        assertThat(shop.served())
                .containsExactly(
                        record("lamp", "Lamp"), variant("z", "shirt"), variant("a", "shirt"), variant("m", "shirt"));
        assertThat(result.json().toString())
                .isEqualTo("""
                        {"publication":1,"products":2,"variants":4,"skipped":2,"bytes":%d,"uploaded_bytes":%<d,\
                        "private_fields":[],"newly_public_fields":["availability","product_group_id","product_id","title"]}\
                        """.formatted(shop.manifest().contents().bytes()));
        assertThat(shop.scratch()).isEmptyDirectory();
    }

    @Test
    void semanticSearchIsRefusedWhereItsModelIsMissing() throws IOException {
        shop.build(lamps(3));
        var semantic = Settings.parse(Json.MAPPER.createObjectNode().put("semantic", true));

        assertThatThrownBy(() -> shop.build(NO_FEED.withSettings(semantic)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("\"semantic\"", "deploy --semantic");
        assertThat(shop.manifest().number()).isEqualTo(1);
    }

    @Test
    void theSameProductsInAnyOrderPublishNothingNew() throws IOException {
        BuildResult first = shop.build(lamps(50));

        BuildResult second = shop.build(lamps(50).reversed());

        assertThat(second)
                .isEqualTo(new BuildResult(
                        Outcome.UNCHANGED,
                        1,
                        50,
                        50,
                        first.bytes(),
                        0,
                        second.report(),
                        List.of(),
                        new FieldChanges(List.of(), List.of())));
        assertThat(shop.manifest().number()).isEqualTo(1);
    }

    @Test
    void aSmallChangeUploadsLittle() throws IOException {
        List<String> records = lamps(5000);
        shop.build(records);
        records.set(7, record("p00007", "Lantern"));
        records.remove(100);
        records.add(record("q", "Torch"));

        BuildResult result = shop.build(records);

        assertThat(shop.served()).isEqualTo(records);
        assertThat(result.uploadedBytes()).isPositive().isLessThan(result.bytes() / 5);
    }

    @Test
    void manyChangesLeaveNoOldSegment() throws IOException {
        shop.build(lamps(100));

        BuildResult result = shop.build(lamps(200));

        assertThat(result.uploadedBytes()).isEqualTo(result.bytes());
        assertThat(shop.served()).isEqualTo(lamps(200));
    }

    @Test
    void everyBuildInARandomHistoryServesExactlyItsFeed() throws IOException {
        var random = new Random(7);
        var catalog = new TreeMap<String, String>();
        for (int build = 0; build < 25; build++) {
            for (int edits = build % 8 == 0 ? 300 : random.nextInt(6); edits > 0; edits--) {
                String id = "v" + random.nextInt(200);
                catalog.compute(id, (_, _) -> random.nextInt(4) == 0 ? null : variant(id, "g" + random.nextInt(90)));
            }

            BuildResult result =
                    shop.build(shop.request(List.copyOf(catalog.values())).withForce(true));

            assertThat(shop.served()).containsExactlyInAnyOrderElementsOf(catalog.values());
            assertThat(result.variants()).isEqualTo(catalog.size());
        }
    }

    @Test
    void removingOverHalfOfTheProductsNeedsForce() throws IOException {
        shop.build(lamps(10));
        List<String> others = lamps(16).subList(6, 16);

        assertThatThrownBy(() -> shop.build(others))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("remove 6 of the 10 products", "--force");
        assertThat(shop.served()).isEqualTo(lamps(10));
        assertThat(shop.scratch()).isEmptyDirectory();

        assertThat(shop.build(lamps(5)).products()).as("exactly half").isEqualTo(5);
        shop.build(shop.request(others).withForce(true));
        assertThat(shop.served()).isEqualTo(others);
    }

    @Test
    void aStrictBuildWithABadRowPublishesNothing() throws IOException {
        shop.build(lamps(2));
        List<String> records = lamps(3);
        records.add("{}");

        assertThatThrownBy(() -> shop.build(shop.request(records).withStrict(true)))
                .hasMessageContaining("line 4");
        assertThat(shop.served()).isEqualTo(lamps(2));
    }

    @Test
    void settingsCarryOverUntilOthersReplaceThem() throws IOException {
        shop.build(shop.request(lamps(2)).withSettings(settings("{\"currency\":\"EUR\"}")));

        shop.build(lamps(3));
        assertThat(shop.manifest().contents().settings()).hasToString("{\"currency\":\"EUR\"}");

        shop.build(shop.request(lamps(3)).withSettings(settings("{\"access\":\"public\"}")));
        assertThat(shop.manifest().contents().settings()).hasToString("{\"access\":\"public\"}");
    }

    @Test
    void settingsAloneIndexAgainOnlyIfTheyMust() throws IOException {
        shop.build(lamps(20));

        BuildResult opened = shop.build(NO_FEED.withSettings(settings("{\"access\":\"public\"}")));
        BuildResult german = shop.build(NO_FEED.withSettings(settings("{\"language\":\"de\"}")));

        assertThat(opened.publication()).isEqualTo(2);
        assertThat(opened.uploadedBytes()).isZero();
        assertThat(german.uploadedBytes()).isEqualTo(german.bytes());
        assertThat(shop.served()).isEqualTo(lamps(20));
        assertThat(shop.build(NO_FEED).outcome()).isEqualTo(Outcome.UNCHANGED);
    }

    @Test
    void anIndexNeedsAFeedFirst() {
        assertThatThrownBy(() -> shop.build(NO_FEED))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("no catalog");
    }

    @Test
    void progressRunsThroughThePhasesToTheirTotals() throws IOException {
        BuildRequest request = shop.request(lamps(4500));
        var last = new LinkedHashMap<Phase, List<Long>>();

        BuildResult result = new IndexBuilder(shop.store(), shop.scratch(), Clock.systemUTC())
                .build(request, (phase, done, total) -> last.put(phase, List.of(done, total)));

        long feedBytes = request.feeds().getFirst().size();
        assertThat(last.keySet()).containsExactly(Phase.READING, Phase.INDEXING, Phase.MERGING, Phase.UPLOADING);
        assertThat(last.get(Phase.READING)).containsExactly(feedBytes, feedBytes);
        assertThat(last.get(Phase.INDEXING)).containsExactly(4500L, 4500L);
        assertThat(last.get(Phase.UPLOADING)).containsExactly(result.bytes(), result.bytes());
    }

    private static String variant(String id, String group) {
        return "{\"product_id\":\"%s\",\"product_group_id\":\"%s\"}".formatted(id, group);
    }

    private static Settings settings(String json) throws IOException {
        return Settings.parse(Json.MAPPER.readTree(json));
    }
}
