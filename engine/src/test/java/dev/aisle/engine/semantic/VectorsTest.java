package dev.aisle.engine.semantic;

import static dev.aisle.engine.TestingModel.vectorOf;
import static dev.aisle.engine.TestingShop.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.VectorUtil;
import org.junit.jupiter.api.Test;

class VectorsTest {
    private static final String SEMANTIC = "{'semantic': true}";

    @Test
    void everyVariantHasItsProductsCosineAcrossSegmentsAndMerges() throws IOException {
        var random = new Random(1);
        try (var shop = TestingShop.of(SEMANTIC, products(0, 40, 3, random))) {
            for (int round = 0; round < 6; round++) {
                shop.update(products(30 + 5 * round, 8, 3, random), List.of("p" + round));
                Catalog catalog = shop.catalog();
                VectorSimilarity similarity = catalog.vectors().similarityTo("w1 w2", shop.model());
                FixedBitSet candidates = catalog.all();
                FixedBitSet expected = catalog.none();
                Records records = catalog.records();
                for (int doc : docs(candidates)) {
                    String title = records.get(doc).tree().path("title").asText();
                    assertThat(similarity.of(doc))
                            .isCloseTo(VectorUtil.cosine(vectorOf("w1 w2"), vectorOf(title)), within(0.005f));
                    if (random.nextBoolean()) {
                        candidates.clear(doc);
                    } else if (similarity.of(doc) >= 0.2f) {
                        expected.set(doc);
                    }
                }
                assertThat(docs(similarity.above(0.2f, candidates)))
                        .isNotEmpty()
                        .isEqualTo(docs(expected));
            }
        }
    }

    @Test
    void aLargeCatalogGivesItsNearestProductsHoweverItLiesInSegments() throws IOException {
        List<JsonNode> records = products(0, 6000, 1, new Random(2));
        try (var whole = TestingShop.of(SEMANTIC, records);
                var pieced = TestingShop.of(SEMANTIC, records.subList(2000, 6000))) {
            pieced.update(records.subList(0, 2000), List.of());
            VectorSimilarity similarity = whole.catalog().vectors().similarityTo("w1 w2", whole.model());
            List<Integer> nearest = docs(whole.catalog().all()).stream()
                    .sorted(Comparator.comparingDouble(doc -> -similarity.of(doc)))
                    .limit(VectorSimilarity.NEAREST)
                    .toList();

            assertThat(docs(similarity.above(0, whole.catalog().all())))
                    .hasSizeBetween(VectorSimilarity.NEAREST, VectorSimilarity.NEAREST + 10)
                    .containsAll(nearest);
            assertThat(nearIds(pieced)).isEqualTo(nearIds(whole));
        }
    }

    @Test
    void onlyNewTextsAreEmbeddedAndVariantsShareOne() throws IOException {
        try (var shop = TestingShop.of(
                SEMANTIC, "a|Sofa|'product_group_id': 'g'", "b|Sofa|'product_group_id': 'g'", "c|Lamp", "d|Rug")) {
            assertThat(shop.model().takeTexts()).containsExactlyInAnyOrder("sofa", "lamp", "rug");

            shop.update(List.of(record("c|Lamp|'sale_price': 3"), record("d|Wool Rug"), record("e|Sofa")), List.of());

            assertThat(shop.model().takeTexts()).containsExactly("wool rug");
        }
    }

    @Test
    void anIndexWithoutTheSettingHasNoVectors() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Sofa")) {
            assertThat(shop.catalog().vectors()).isNull();
            assertThat(shop.model().takeTexts()).isEmpty();
        }
    }

    private static List<JsonNode> products(int first, int count, int mostVariants, Random random) {
        List<JsonNode> records = new ArrayList<>();
        for (int product = first; product < first + count; product++) {
            String title = "w%d w%d n%d".formatted(random.nextInt(12), random.nextInt(12), random.nextInt(100_000));
            for (int variant = random.nextInt(mostVariants); variant >= 0; variant--) {
                records.add(record("v%d-%d|%s|'product_group_id': 'p%d'".formatted(product, variant, title, product)));
            }
        }
        return records;
    }

    private static List<String> nearIds(TestingShop shop) throws IOException {
        Catalog catalog = shop.catalog();
        Records records = catalog.records();
        List<String> ids = new ArrayList<>();
        for (int doc :
                docs(catalog.vectors().similarityTo("w1 w2", shop.model()).above(0, catalog.all()))) {
            ids.add(records.get(doc).id());
        }
        return ids.stream().sorted().toList();
    }

    private static List<Integer> docs(FixedBitSet set) {
        return IntStream.range(0, set.length()).filter(set::get).boxed().toList();
    }
}
