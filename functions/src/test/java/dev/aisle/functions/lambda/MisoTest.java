package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.store.keys.KeyKind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisoTest extends ShopTest {
    private static final List<String> CATALOG = Stream.of(
                    "{'product_id': 's1', 'title': 'Linen Shirt', 'brand': 'Tarn', 'color': 'White', 'sale_price': 50,"
                            + " 'custom_attributes': {'fit': 'Slim', 'cost': 20}}",
                    "{'product_id': 's2', 'title': 'Flannel Shirt', 'brand': 'Tarn', 'color': 'Red', 'sale_price': 59.5}",
                    "{'product_id': 'm1', 'title': 'Mug <b> & Lid', 'brand': 'Kiln', 'color': 'Red', 'sale_price': 12}")
            .map(MisoTest::doubleQuoted)
            .toList();

    private String key;

    @BeforeEach
    void publish() throws IOException {
        key = shop.keys.create(KeyKind.PUBLISHABLE);
        shop.publish(
                "products",
                doubleQuoted(
                        "{'private_fields': ['custom_attributes.cost'], 'allowed_filters': ['brand', 'color', 'sale_price']}"),
                CATALOG);
    }

    @Test
    void aSearchHasMisosDefaultsAndEnvelope() throws IOException {
        shop.publish("lamps", TestingShop.PUBLIC, TestingShop.lamps("l", 7));
        Answer answer = post("search/search", "{'q': '*', 'engine_id': 'lamps', '_meta': {'unit': 'a'}}", "");
        JsonNode data = data(answer);

        assertThat(answer.at("/message")).isEqualTo("success");
        assertThat(data.path("total").asInt()).isEqualTo(7);
        assertThat(data.path("products")).hasSize(5);
        assertThat(data.findValue("title")).isNull();
        assertThat(data.at("/spellcheck/spelling_errors").isBoolean()).isTrue();
        assertThat(data.path("facet_counts")).isEqualTo(json("{'facet_fields': {}}"));
        assertThat(UUID.fromString(data.path("miso_id").asText()))
                .isNotEqualTo(
                        UUID.fromString(search("{'q': '*'}").path("miso_id").asText()));
    }

    @Test
    void partialMatchesComeOnlyWhenAskedFor() {
        assertThat(search("{'q': 'linen mug'}").path("products")).isEmpty();
        assertThat(search("{'query': 'linen mug', 'enable_partial_match': true, 'partial_match_mode': 'separated'}")
                        .path("partially_matched_products")
                        .findValues("_missing_keywords"))
                .hasSize(1);
    }

    @Test
    void aFacetFilterOnRangesLeavesOutTheirEndsAndNarrowsTheOtherFacets() {
        JsonNode data = search("""
                {'q': '*', 'facet_filters': {'sale_price': {'ranges': [{'to': 50}, {'from': 55, 'key': 'dear'}]}},
                 'facets': [{'field': 'color', 'size': 5},
                            {'field': 'sale_price', 'ranges': [{'to': 50, 'key': 'cheap'}, {'from': 50}]}]}""");

        assertThat(data.findValuesAsText("product_id")).containsExactlyInAnyOrder("m1", "s2");
        assertThat(data.at("/facet_counts/facet_fields"))
                .isEqualTo(json("{'color': [['Red', 2]], 'sale_price': [['cheap', 1], ['50-*', 2]]}"));
    }

    @Test
    void numbersAreCountedByValueAndSelectedByTheirText() {
        JsonNode data = search("""
                {'q': 'shirt', 'facets': ['sale_price', {'field': 'color', 'include': 'R.*'}],
                 'facet_filters': {'sale_price': {'terms': ['59.5']}, 'brand': {'terms': []}}}""");

        assertThat(data.findValuesAsText("product_id")).containsExactly("s2");
        assertThat(data.at("/facet_counts/facet_fields"))
                .isEqualTo(json("{'sale_price': [['50', 1], ['59.5', 1]], 'color': [['Red', 1]]}"));
    }

    @ParameterizedTest
    @CsvSource({"attributes.*", "attributes.fit", "*"})
    void attributesAreReturnedButForPrivateOnes(String name) {
        JsonNode data = search("{'q': 'linen', 'fl': ['" + name + "']}");

        assertThat(data.at("/products/0/custom_attributes")).isEqualTo(json("{'fit': 'Slim'}"));
    }

    @Test
    void completionsAreMarkedBothWaysAndNumberedAcrossFields() {
        JsonNode completions = data(post(
                        "search/autocomplete", "{'q': 'mu', 'completion_fields': ['title', 'suggested_queries']}", key))
                .path("completions");

        assertThat(completions.at("/title/0/text_with_inverted_markups").asText())
                .isEqualTo("<mark>Mu</mark>g &lt;b&gt; &amp; Lid");
        assertThat(completions.at("/title/0/product")).isEqualTo(json("{'product_id': 'm1'}"));
        assertThat(completions.at("/suggested_queries/0/_field").asText()).isEqualTo("suggested_queries");
        assertThat(completions.at("/suggested_queries/0/_index").asInt()).isOne();
    }

    @Test
    void aTokenBoundsEveryCall() {
        String token = Signatures.token(shop.secretKey, "{'exp': 4102444800, 'fq': 'brand:Tarn'}");
        Answer answer = post("bulk", """
                {'requests': [{'api_name': 'search/search', 'body': {'q': '*', 'facets': ['*', 'brand']}},
                              {'api_name': 'search/autocomplete', 'body': {'q': 'mug'}},
                              {'api_name': 'search/mget', 'body': {'product_ids': ['m1', 's1']}}]}""", token);
        JsonNode calls = data(answer);

        assertThat(calls.at("/0/body/data/facet_counts/facet_fields/brand")).isEqualTo(json("[['Tarn', 2]]"));
        assertThat(calls.at("/1/body/data/completions/title")).isEqualTo(json("[]"));
        assertThat(calls.at("/2/body/data/products/0")).isEqualTo(json("{'product_id': 'm1', '_found': false}"));
        assertThat(calls.at("/2/body/data/products/1/custom_attributes")).isEqualTo(json("{'fit': 'Slim'}"));
        assertThat(calls.findValuesAsText("miso_id")).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void aRefusedCallOfABulkSpoilsNoOther() {
        Answer answer = post("bulk", """
                {'requests': [{'api_name': 'qa/questions', 'body': {}}, {'api_name': 'search/search'}, 7,
                              {'api_name': 'search/search', 'body': {'q': 'mug', 'user_id': 'unproven'}},
                              {'api_name': 'search/search', 'body': {'q': 'mug'}}]}""", key);

        assertThat(answer.at("/errors")).isEqualTo("false");
        assertThat(data(answer).findValuesAsText("status_code")).containsExactly("404", "422", "422", "403", "200");
        assertThat(data(answer).findValuesAsText("error")).containsExactly("true", "true", "true", "true", "false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            search/search        | {                                                            | 422 | body
            search/search?rows=1 | {}                                                           | 422 | rows
            search/search        | {'colour': 'red'}                                            | 422 | colour
            search/search        | {'facets': [{'field': 'a', 'queries': [{}]}]}                | 422 | facets[0].queries
            search/search        | {'facets': [7]}                                              | 422 | facets[0]
            search/search        | {'facet_filters': []}                                        | 422 | facet_filters
            search/search        | {'facet_filters': {'brand': {'terms': 'Tarn'}}}              | 422 | facet_filters.brand.terms
            search/search        | {'facet_filters': {'brand': {}}, 'filters': {'brand': {}}}   | 422 | facet_filters
            search/search        | {'facet_filters': {'sale_price': {'ranges': [{'to': 'x'}]}}} | 422 | facet_filters.sale_price
            search/search        | {'facet_filters': {'custom_attributes.cost': {}}}            | 422 | facet_filters
            search/search        | {'facet_filters': {'custom_attributes.fit': {}}}             | 403 | facet_filters
            search/search        | {'diversification': {'brand': {'always_together': true}}}    | 422 | diversification.brand.always_together
            search/autocomplete  | {'q': 'a', 'completion_fields': ['custom_attributes.cost']}  | 422 | completion_fields
            search/mget          | {}                                                           | 422 | product_ids
            search/mget          | {'product_ids': [], 'engine_id': 'absent'}                   | 404 | engine_id
            bulk                 | {'requests': {}}                                             | 422 | requests""")
    void aRefusalHasMisosShapeAndNamesMisosField(String api, String body, int status, String field) {
        Answer answer = post(api, body, key);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json().path("errors").booleanValue()).isTrue();
        assertThat(answer.json().path("message").asText()).startsWith(field + " => ");
        assertThat(answer.header("access-control-allow-origin")).isEqualTo("*");
    }

    @Test
    void eachFaultIsListedWithItsPlace() {
        JsonNode reply =
                post("search/search", "{'rows': -1, 'boost_rules': [{}]}", key).json();

        assertThat(reply.path("data")).hasSize(2);
        assertThat(reply.findValues("loc"))
                .containsExactlyInAnyOrder(json("['body', 'rows']"), json("['body', 'boost_rules', 0, 'boost_fq']"));
    }

    @Test
    void anIndexThatIsNotPublicNeedsAKey() {
        assertThat(post("search/mget", "{'product_ids': ['s1']}", "").status()).isEqualTo(401);
        assertThat(post("bulk", "{'requests': [{'api_name': 'search/search', 'body': {}}]}", "")
                        .status())
                .isEqualTo(401);
    }

    private JsonNode search(String body) {
        return data(post("search/search", body, key));
    }

    private Answer post(String api, String body, String credential) {
        return shop.send(
                TestingEvents.event("POST", "/v1/" + api, doubleQuoted(body), Map.of("x-api-key", credential)));
    }

    private static JsonNode data(Answer answer) {
        assertThat(answer.status()).as(answer.response().getBody()).isEqualTo(200);
        return answer.json().path("data");
    }

    private static JsonNode json(String singleQuoted) {
        return Answer.parse(doubleQuoted(singleQuoted));
    }

    private static String doubleQuoted(String json) {
        return json.replace('\'', '"');
    }
}
