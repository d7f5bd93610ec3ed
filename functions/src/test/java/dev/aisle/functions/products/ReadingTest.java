package dev.aisle.functions.products;

import static dev.aisle.functions.products.TestingStockroom.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest extends StockroomTest {
    @Test
    void filtersCompareAlikeBeforeAndAfterABuild() throws IOException {
        shop.write("PUT", "/Vase", """
                {'title': 'Glass &amp; Vase', 'categories': [['Home', 'Decor']], 'tags': ['New', 'Sale'], 'size': '42', 'weight': 2.5,
                 'created_at': '2026-01-31', 'availability': 'pre order', 'custom_attributes': {'fragile': true}}""");
        Map<String, List<String>> expected = Map.ofEntries(
                Map.entry("[brand]=+LUMO+", List.of("lamp")),
                Map.entry("[products.sale_price]=90.500", List.of("rug")),
                Map.entry("[sale_price]={\"in\":[19,\"30\"]}", List.of("lamp", "tee-s")),
                Map.entry("[product_id]={\"in\":[\"vase\",\"tee\"]}", List.of("Vase")),
                Map.entry("[title]=glass+%26+vase", List.of("Vase")),
                Map.entry("[categories]=decor&filter[tags]=sale&filter[size]={\"in\":[42]}", List.of("Vase")),
                Map.entry("[weight]=2.50&filter[attributes.fragile]=true", List.of("Vase")),
                Map.entry("[created_at]=2026-01-31T00:00:00Z", List.of("Vase")),
                Map.entry("[availability]=IN_STOCK", List.of("lamp", "rug", "tee-s", "tee-m")),
                Map.entry("[size]=S&filter[sale_price]=21", List.of()),
                Map.entry("[gtin]=1", List.of()));

        expected.forEach((filter, ids) ->
                assertThat(shop.get("?filter" + filter).ids()).as(filter).isEqualTo(ids));
        shop.build();
        expected.forEach((filter, ids) ->
                assertThat(shop.get("?filter" + filter).ids()).as(filter).isEqualTo(ids));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?filter[brnad]=x              | 400 1315 | did you mean "brand"
            ?filter[others.brand]=x       | 400 1315 | is not a field
            ?filter[sale_price]=dear      | 400 1305 | is not a number
            ?filter[brand]={"on":[1]}     | 422 901  | {"in"
            ?filter[brand]={"in":[[1]]}   | 422 901  | {"in"
            ?filter[brand]={"in"          | 422 901  | {"in"
            ?include=variants.images      | 400 1313 | is no relation
            ?page[limit]=1001             | 422 901  | between 0 and 1000
            ?page[offset]=-1              | 422 901  | whole number
            ?page[offset]=99999999999     | 422 901  | whole number
            ?limit=5                      | 422 901  | page[limit]
            /lamp?filter[brand]=x         | 422 901  | is not a parameter
            """)
    void aBadReadSaysWhatIsWrong(String rest, String outcome, String words) {
        assertThat(shop.get(rest).outcome()).isEqualTo(outcome);
        assertThat(shop.get(rest).message()).contains(words);
    }

    /** Few ids and groups, so that records often move between products, and products between segments. */
    @Test
    void pagesAreSlicesOfAModelWhateverHasBeenBuilt() throws IOException {
        record Row(String id, String key, int rating) {}
        var random = new SplittableRandom(6);
        var model = new ArrayList<Row>();
        shop.delete("?filter[availability]=IN_STOCK");
        for (int step = 0; step < 120; step++) {
            var row = new Row("v" + random.nextInt(30), "g" + random.nextInt(12), random.nextInt(3));
            int at = model.stream().map(Row::id).toList().indexOf(row.id());
            if (random.nextInt(5) == 0) {
                assertThat(shop.delete("/" + row.id()).status()).isEqualTo(at < 0 ? 404 : 204);
                model.removeIf(old -> old.id().equals(row.id()));
            } else {
                shop.write(
                        "PUT",
                        "/" + row.id(),
                        "{'product_group_id': '%s', 'rating': %d, 'popularity': %d}"
                                .formatted(row.key(), row.rating(), random.nextInt(9)));
                if (at >= 0 && model.get(at).key().equals(row.key())) {
                    model.set(at, row);
                } else {
                    model.removeIf(old -> old.id().equals(row.id()));
                    model.add(row);
                }
            }
            if (step % 15 == 10) {
                shop.build();
            }
            int offset = random.nextInt(8);
            boolean filtered = random.nextBoolean();
            List<String> all = model.stream()
                    .filter(kept -> !filtered || kept.rating() == 1)
                    .sorted(Comparator.comparing(Row::key))
                    .map(Row::id)
                    .toList();
            var page = shop.get("?page[limit]=12&page[offset]=" + offset + (filtered ? "&filter[rating]=1" : ""));
            assertThat(page.ids()).isEqualTo(all.stream().skip(offset).limit(12).toList());
            assertThat(page.json().path("total").intValue()).isEqualTo(all.size());
        }
    }

    @Test
    void linksLeadThroughEveryPageWithoutTheKey() {
        var seen = new ArrayList<String>();
        String next = TestingStockroom.PRODUCTS + "?api_key=sk&page[limit]=3&filter[availability]=in_stock";
        for (int page = 0; page < 2; page++) {
            var reply = shop.call("GET", next, null, Map.of());
            seen.addAll(reply.ids());
            next = reply.json().at("/links/next").asText();
            assertThat(next).doesNotContain("api_key");
        }

        assertThat(next).isEmpty();
        assertThat(seen).containsExactly("lamp", "rug", "tee-s", "tee-m");
    }

    @Test
    void aPendingEditThatNoLongerAppliesIsPassedOver() throws IOException {
        shop.log.append(new Change.Edits(List.of(
                json("{'patch': 'lamp', 'fields': {'location': {'lat': 1}}}"),
                json("{'patch': 'gone', 'fields': {'rating': 1}}"),
                json("{'remove': 'rug'}"))));

        assertThat(shop.get("").ids()).containsExactly("lamp", "tee-s", "tee-m");
    }

    @Test
    void aPendingReactivationBringsItsProductsBack() throws IOException {
        shop.build();
        shop.delete("/rug");
        shop.build();
        shop.delete("/lamp");
        shop.log.append(new Change.Reactivate(1, json("{}"), true));
        shop.delete("/tee-s");

        assertThat(shop.get("").ids()).containsExactly("lamp", "rug", "tee-m");
    }

    @Test
    void theStatusOfAnIndexCountsWhatIsPublishedAndWhatWaitsWithoutFetchingFiles() throws IOException {
        assertThat(shop.call("GET", "/v1/indexes", null, Map.of()).data()).isEqualTo(json("""
                [{'name': 'products', 'publication': null, 'products': 0, 'variants': 0, 'pending_changes': 1,
                  'recovery': false, 'last_build': null}]"""));
        shop.build();
        BuildReport.of(shop.folder, IndexName.DEFAULT).overwrite(json("{'status': 'ok'}"));
        assertThat(shop.call("POST", "/v1/indexes/products/builds", null, Map.of())
                        .status())
                .isEqualTo(202);

        assertThat(shop.call("GET", "/v1/indexes/products", null, Map.of()).json())
                .isEqualTo(json("""
                {'name': 'products', 'publication': 1, 'products': 3, 'variants': 4, 'pending_changes': 1,
                 'recovery': false, 'last_build': {'status': 'ok'}}"""));
        assertThat(shop.store.takeCalls()).noneMatch(call -> call.startsWith("open "));
        assertThat(shop.call("GET", "/v1/indexes/none", null, Map.of()).outcome())
                .isEqualTo("404 007");
    }
}
