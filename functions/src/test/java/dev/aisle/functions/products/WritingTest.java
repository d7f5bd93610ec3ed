package dev.aisle.functions.products;

import static dev.aisle.functions.products.TestingStockroom.PRODUCTS;
import static dev.aisle.functions.products.TestingStockroom.body;
import static dev.aisle.functions.products.TestingStockroom.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.store.pending.Change;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest extends StockroomTest {
    private static final Map<String, String> EACH_ALONE = Map.of("x-is-transactional", "False");

    @Test
    void putReplacesARecordAndPatchMergesIntoIt() throws IOException {
        shop.build();
        shop.write("PUT", "/rug", "{'title': 'Jute Rug', 'custom_attributes': {'a': 1, 'b': 2}}");
        var reply =
                shop.write("PATCH", "", "[{'product_id': 'rug', 'rating': '4.50', 'custom_attributes': {'a': null}}]");

        JsonNode expected =
                json("[{'product_id': 'rug', 'title': 'Jute Rug', 'custom_attributes': {'b': 2}, 'rating': 4.50}]");
        assertThat(reply.data()).isEqualTo(expected);
        assertThat(shop.get("/rug").data()).isEqualTo(expected);
    }

    @Test
    void aPatchLogsOnlyItsOwnFields() throws IOException {
        shop.write("PATCH", "/lamp", "{'sale_price': 25}");

        assertThat(shop.log.entry(2).orElseThrow().change())
                .isEqualTo(new Change.Edits(List.of(json("{'patch': 'lamp', 'fields': {'sale_price': 25}}"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST  |       | 'text'                                                             | 400 1301
            POST  |       | []                                                                 | 400 1301
            PUT   |       | [3]                                                                | 400 1301
            PUT   | /a    | [{'title': 'A'}, {'title': 'B'}]                                   | 400 1301
            PATCH |       | {'product_id': 'ghost', 'title': 'G'}                              | 404 1303
            PATCH | /tee  | {'variants': [{'product_id': 'lamp'}]}                             | 404 1303
            PATCH | /lamp | {'product_id': 'other'}                                            | 400 1304
            PATCH | /tee  | {'sku': 'one'}                                                     | 400 1304
            PATCH | /tee  | {'product_group_id': null}                                         | 400 1304
            PUT   | /a    | {'sale_price': 'dear', 'tags': [{}], 'availability': 1}            | 400 1305 1305 1305
            PUT   |       | {'product_id': true}                                               | 400 1305
            PUT   | /a    | {'variants': 'all'}                                                | 400 1305
            PATCH | /lamp | {'location': 'Oslo'}                                               | 400 1305
            PUT   | /a    | {'availability': 'soon', 'location': {'lat': 91, 'lon': 0}}        | 400 1306 1306
            PATCH | /lamp | {'created_at': 'yesterday'}                                        | 400 1306
            POST  |       | {'title': 'No id'}                                                 | 400 1307
            POST  | /a    | {'variants': [{'size': 'S'}, {'product_id': ' '}]}                 | 400 1307 1307
            PUT   | /a%0A | {'title': 'A'}                                                     | 400 1308
            POST  |       | {'product_id': 'rug'}                                              | 400 1309
            POST  |       | {'product_id': 'tee'}                                              | 400 1309
            POST  |       | [{'product_id': 7}, {'product_id': '7'}]                           | 400 1309
            POST  | /a    | {'variants': [{'product_id': 'tee-s'}]}                            | 400 1309
            PUT   | /a    | {'variants': [{'product_id': 'b'}, {'product_id': 'b'}]}           | 400 1309
            PATCH |       | {'title': 'No id'}                                                 | 400 1310
            PUT   |       | {'title': 'No id'}                                                 | 400 1310
            PUT   | /a    | {'variants': [{'product_id': 'b', 'variants': [{}]}]}              | 400 1313
            PUT   | /a    | {'variants': [{'product_id': 'b', 'product_group_id': 'c'}]}       | 400 1314
            PUT   | /a    | {'title': 'A'}, 'dry_run': true                                    | 422 901
            PUT   | /a    | {'title':                                                          | 422 901
            PUT   | ?x=1  | {'product_id': 'a'}                                                | 422 901
            """)
    void aBadWriteGetsItsCodeAndLogsNothing(String method, String rest, String data, String outcome)
            throws IOException {
        assertThat(shop.write(method, rest == null ? "" : rest, data).outcome()).isEqualTo(outcome);
        assertThat(shop.log.entry(2)).isEmpty();
    }

    @Test
    void oneBadItemStopsABatchUnlessEachStandsAlone() {
        String batch = body(
                "[{'product_id': 'good'}, {'product_id': 'p', 'variants': [{'product_id': 'fine'}, {'product_id': 'bad', 'rating': 'top'}]}]");
        assertThat(shop.call("POST", PRODUCTS, batch, Map.of()).message())
                .startsWith("rating => ")
                .contains("products[1].variants[1].rating");
        assertThat(shop.get("/good").outcome()).isEqualTo("404 1303");

        var partly = shop.call("POST", PRODUCTS, batch, EACH_ALONE);
        assertThat(partly.outcome()).isEqualTo("201 1305");
        assertThat(partly.ids()).containsExactly("good");
        assertThat(shop.get("/fine").status()).isEqualTo(404);
        assertThat(shop.call("POST", PRODUCTS, batch, EACH_ALONE).outcome()).isEqualTo("400 1309 1305");
    }

    @Test
    void repeatedIdsTakeEffectInOrder() {
        shop.write("PUT", "", "[{'product_id': 'a', 'brand': 'First'}, {'product_id': 'a', 'title': 'Second'}]");
        shop.write("PATCH", "", "[{'product_id': 'a', 'rating': 1, 'size': 'S'}, {'product_id': 'a', 'rating': 2}]");

        assertThat(shop.get("/a").data())
                .isEqualTo(json("[{'product_id': 'a', 'title': 'Second', 'rating': 2, 'size': 'S'}]"));
    }

    @Test
    void variantsInheritAllButCodesAndAProductShowsWhatTheyShare() {
        assertThat(shop.get("/tee?include=variants").data()).isEqualTo(json("""
                [{'product_id': 'tee', 'product_group_id': 'tee', 'title': 'T-shirt', 'custom_attributes': {'fit': 'slim'},
                  'variants': [
                   {'product_id': 'tee-s', 'product_group_id': 'tee', 'title': 'T-shirt', 'sale_price': 19, 'size': 'S',
                    'custom_attributes': {'fit': 'slim'}},
                   {'product_id': 'tee-m', 'product_group_id': 'tee', 'title': 'T-shirt', 'variant_title': 'Medium',
                    'sale_price': 21, 'custom_attributes': {'fit': 'slim', 'new': true}}]}]"""));
        assertThat(shop.get("/tee-m?include=variants").data().at("/0/variants")).hasSize(2);
        assertThat(shop.get("/lamp?include=variants").data().at("/0/variants")).isEqualTo(json("[]"));
    }

    @Test
    void whatWasReadWithItsVariantsCanBePutBackUnchanged() {
        JsonNode before = shop.get("").data();
        for (String id : List.of("/tee", "/lamp")) {
            assertThat(shop.write(
                                    "PUT",
                                    id,
                                    shop.get(id + "?include=variants").data().toString())
                            .status())
                    .isEqualTo(200);
        }

        assertThat(shop.get("").data()).isEqualTo(before);
    }

    @Test
    void puttingAProductReplacesItsVariants() throws IOException {
        shop.build();
        shop.write("PUT", "/tee", "{'variants': [{'product_id': 'tee-l'}, {'product_id': 'tee-m'}]}");
        assertThat(shop.get("").ids()).containsExactly("lamp", "rug", "tee-l", "tee-m");

        shop.write("PUT", "/tee", "{'title': 'One size', 'variants': []}");
        assertThat(shop.get("").ids()).containsExactly("lamp", "rug", "tee");
    }

    @Test
    void patchingAProductPatchesEachVariantAndThenThoseNamed() {
        shop.write("PATCH", "/tee", "{'sale_price': 10, 'variants': [{'product_id': 'tee-m', 'sale_price': 12}]}");

        assertThat(shop.get("?filter[product_group_id]=tee").data().findValuesAsText("sale_price"))
                .containsExactly("10", "12");
    }

    @Test
    void deleteTakesARecordOrAFilterButNeverAProductOrEverything() {
        assertThat(shop.delete("").outcome()).isEqualTo("405 1318");
        assertThat(shop.delete("/tee").outcome()).isEqualTo("400 1317");
        assertThat(shop.delete("?filter[colour]=red").outcome()).isEqualTo("400 1315");
        assertThat(shop.delete("?filter[brand]={\"in\":[]}").status()).isEqualTo(204);
        assertThat(shop.delete("/rug").status()).isEqualTo(204);
        assertThat(shop.delete("/rug").outcome()).isEqualTo("404 1303");
        assertThat(shop.delete("?filter[products.product_group_id]=tee").status())
                .isEqualTo(204);

        assertThat(shop.get("").ids()).containsExactly("lamp");
    }

    @Test
    void anIdInThePathIsDecodedOnceAndKeepsItsCase() throws IOException {
        List<String> ids = List.of(
                "a",
                "a b",
                "a%20b",
                "a+b",
                "50% off",
                "a/",
                "/a",
                "/",
                "a//b",
                "a%2F",
                "x/../a",
                "a\u2028b",
                "a ",
                "gid://Shop/Größe😀");
        for (String id : ids) {
            assertThat(shop.write("POST", "/" + encoded(id), "{'title': 'Odd'}").ids())
                    .containsExactly(id);
        }
        shop.build();

        assertThat(shop.get("/gid://Shop/" + encoded("Größe😀")).status()).isEqualTo(200);
        assertThat(shop.get("/gid://shop/" + encoded("Größe😀")).status()).isEqualTo(404);
        assertThat(shop.get("/a+b").ids()).containsExactly("a+b");
        for (String id : ids.reversed()) {
            assertThat(shop.get("/" + encoded(id)).ids()).containsExactly(id);
            assertThat(shop.delete("/" + encoded(id)).status()).isEqualTo(204);
            assertThat(shop.delete("/" + encoded(id)).status())
                    .as("deleting %s again", id)
                    .isEqualTo(404);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/indexes/products/products", "/dynamic-entity/products"})
    void anIdInTheQueryNamesExactlyOneRecordWhateverItHolds(String route) {
        shop.write(
                "PUT", "", "[{'product_id': 'a', 'title': 'Bystander'}, {'product_id': 'A?B', 'title': 'Bystander'}]");
        for (String id : List.of("a?b", "a#b", "a?", "?", "#", ".", "..", "a/", "a&id=a", "a%3Fb", "{a}")) {
            String target = route + "?id=" + encoded(id);
            for (String method : List.of("POST", "PUT", "PATCH")) {
                assertThat(shop.call(method, target, body("{'title': 'Odd'}"), Map.of())
                                .ids())
                        .containsExactly(id);
            }
            assertThat(shop.call("GET", target, null, Map.of()).ids()).containsExactly(id);
            assertThat(shop.call("DELETE", target, null, Map.of()).status()).isEqualTo(204);
            assertThat(shop.call("DELETE", target, null, Map.of()).status()).isEqualTo(404);
        }

        assertThat(shop.get("?filter[title]=Bystander").ids()).containsExactlyInAnyOrder("a", "A?B");
    }

    @Test
    void aWriteWhosePathWasCutIsRefusedByTheIdInItsBody() {
        shop.write("PUT", "/a", "{'title': 'Bystander'}");

        assertThat(shop.write("PUT", "/a%3Fb", "{'product_id': 'a?b'}").outcome())
                .isEqualTo("400 1304");
        assertThat(shop.get("?filter[title]=Bystander").ids()).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"?id=", "?id=a&id=b", "/a?id=a", "?id=a&filter[title]=Lamp"})
    void anIdThatIsEmptyRepeatedOrBesideAFilterDeletesNothing(String target) {
        shop.write("PUT", "/a", "{'title': 'Lamp'}");

        assertThat(shop.delete(target).outcome()).isEqualTo("422 901");
        assertThat(shop.get("/a").status()).isEqualTo(200);
    }

    private static String encoded(String id) {
        return URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }

    @Test
    void onlyPostAndPutCreateAnIndex() {
        String other = "/v1/indexes/other/products";
        String record = body("{'product_id': 'a'}");
        for (String method : List.of("GET", "PATCH", "DELETE")) {
            assertThat(shop.call(method, other + "/a", record, Map.of()).outcome())
                    .isEqualTo("404 007");
        }
        assertThat(shop.call("PUT", other, record, Map.of()).status()).isEqualTo(200);
        assertThat(shop.call("GET", other, null, Map.of()).ids()).containsExactly("a");
    }

    @Test
    void sprykersAddressGivesErrorsAsABareList() {
        JsonNode errors = shop.call("POST", "/dynamic-entity/products", body("{'product_id': 'rug'}"), Map.of())
                .json();

        assertThat(errors).hasSize(1);
        assertThat(errors.get(0).fieldNames()).toIterable().containsExactlyInAnyOrder("message", "status", "code");
        assertThat(errors.at("/0/code").textValue()).isEqualTo("1309");
        assertThat(shop.call("GET", "/dynamic-entity/none", null, Map.of())
                        .json()
                        .at("/0/code")
                        .textValue())
                .isEqualTo("007");
    }

    @Test
    void aVariantWithAPriceOfItsOwnTakesNoOriginalPrice() {
        shop.write("PUT", "/cap", """
                {'sale_price': 80, 'original_price': 100, 'variants': [{'product_id': 'own', 'sale_price': 50}, {'product_id': 'plain'}]}""");

        assertThat(shop.get("/own").data().findValue("original_price")).isNull();
        assertThat(shop.get("/plain").data().findValue("original_price").asInt())
                .isEqualTo(100);
    }

    @Test
    void aNegativePriceIsRefusedByEveryWrite() {
        for (var reply : List.of(
                shop.write("POST", "", "{'product_id': 'new', 'sale_price': -1}"),
                shop.write("PUT", "/new", "{'variants': [{'product_id': 'v', 'original_price': '-0.01'}]}"),
                shop.write("PATCH", "/tee", "{'sale_price': -1}"))) {
            assertThat(reply.status()).isEqualTo(400);
            assertThat(reply.message()).contains("is negative");
        }
    }

    @Test
    void aNegativePriceThatWasStoredEarlierIsReplayedAndLeftAloneByPatches() throws IOException {
        shop.log.append(new Change.Edits(List.of(
                TestingStockroom.json("{'put': {'product_id': 'voucher', 'sale_price': -5}}"),
                TestingStockroom.json("{'patch': 'rug', 'fields': {'sale_price': -1}}"))));

        assertThat(shop.write("PATCH", "/voucher", "{'brand': 'Lumo'}").status())
                .isEqualTo(200);
        shop.build();

        assertThat(shop.write("PATCH", "/rug", "{'brand': 'Lumo'}")
                        .data()
                        .findValue("sale_price")
                        .asInt())
                .isEqualTo(-1);
        assertThat(shop.get("/voucher").data().findValue("sale_price").asInt()).isEqualTo(-5);
    }
}
