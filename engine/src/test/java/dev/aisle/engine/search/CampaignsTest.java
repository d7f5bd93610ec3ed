package dev.aisle.engine.search;

import static dev.aisle.engine.TestingShop.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignsTest {
    private static final TestingShop SHOP = TestingShop.of(
            "{}",
            "j1|Blue Jacket|'popularity': 9, 'sale_price': 40, 'brand': 'Aro', 'color': 'Blue', 'categories': [['Clothing', 'Jackets']]",
            "j2|Rain Jacket|'popularity': 8, 'sale_price': 30, 'brand': 'Bru', 'color': 'Red', 'categories': [['Clothing', 'Jackets']]",
            "j3|Wool Jacket|'popularity': 7, 'sale_price': 20, 'brand': 'Bru', 'color': 'Red', 'categories': [['Clothing', 'Jackets']]",
            "j4|Down Jacket|'popularity': 6, 'sale_price': 10, 'brand': 'Bru', 'color': 'Grey', 'categories': [['Clothing', 'Jackets']]",
            "t1|Dome Tent|'popularity': 5, 'sale_price': 90, 'brand': 'Aro', 'categories': [['Camp']], 'availability': 'OUT_OF_STOCK'");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'contains': 'jacket'                       | Blue JACKETS       | true
            'contains': 'jacket'                       | blue jackett       | true
            'contains': 'rain jackets'                 | jacket for rain    | true
            'contains': 'rain jacket'                  | jacket             | false
            'contains': ['tent', 'wool']               | wool jacket        | true
            'contains': 'jack'                         | jacket             | false
            'contains': 'goose'                        | geese              | true
            'contains': '!'                            | jacket             | false
            'contains': 'rain', 'query': 'wool jacket' | wool jacket        | false
            """)
    void containsAsksForEveryWordInAnyOrderAndForm(String when, String q, boolean applies) throws IOException {
        String settings = "'irregular_words': {'geese': 'goose'}, 'campaigns': [{'name': 'c', 'when': {" + when + "}}]";

        assertThat(search(settings, "'q': '" + q + "'", Caller.TRUSTED).path("campaigns"))
                .isEqualTo(json(applies ? "['c']" : "[]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'fq': 'brand:Bru'}, {'fq': 'color:Red'}               | 'q': 'jacket'                       | j2 j3
            {'fq': 'brand:Bru', 'pin': {'j1': 0}}                  | 'q': 'jacket'                       | j2 j3 j4
            {'sort': 'price_asc'}, {'sort': 'name_asc'}            | 'q': 'jacket', 'sort': 'relevance'  | j4 j3 j2 j1
            {'sort': 'price_asc', 'pin': {'j2': 0}, 'bury_fq': 'color:Grey'} | 'q': 'jacket'             | j2 j3 j1 j4
            {'sort': 'price_asc', 'pin': {'j3': 0}}                | 'q': 'jacket', 'sort': 'price_desc' | j1 j2 j3 j4
            {'fq': 'sale_price:[cheap TO 5] OR unheard_of:1 OR color:Grey'} | 'q': 'jacket'              | j4
            {'sort': 'price_desc'}                                 | 'q': ''                             | j1 j2 j3 j4 t1
            {'pin': {'j4': 1, 'j3': 0}}                            | 'q': 'jacket'                       | j3 j4 j1 j2
            {'pin': {'j4': 0}}, {'pin': {'j3': 0}}                 | 'q': 'jacket'                       | j4 j3 j1 j2
            {'tags': ['a'], 'hide': ['j1']}                        | 'q': 'jacket'                       | j2 j3 j4
            {'tags': ['a'], 'tagged_only': true, 'hide': ['j1']}   | 'q': 'jacket'                       | j1 j2 j3 j4
            {'tags': ['a'], 'tagged_only': true, 'hide': ['j1']}   | 'q': 'jacket', 'boosting_tags': ['a'] | j2 j3 j4
            {'when': {'query': 'jacket'}, 'hide': ['j1'], 'fq': 'color:Red'} | 'q': 'jac', 'prefix': true | j2 j3 j4
            {'when': {'query': 'blue jacket'}, 'hide': ['j1']}     | 'q': 'blue', 'prefix': true         | j1
            {'when': {'category': ['Clothing']}, 'fq': 'color:Red', 'sort': 'price_asc'} | 'filters': {'categories': {'values': ['Jackets']}}, 'facets': ['categories'] | j3 j2
            """)
    void arrangesTheHits(String campaigns, String request, String hits) throws IOException {
        JsonNode reply = search("'campaigns': [" + campaigns + "]", request, Caller.SHOPPER);

        assertThat(String.join(" ", TestingShop.ids(reply))).isEqualTo(hits);
        assertThat(reply.path("total").asInt()).isEqualTo(reply.path("products").size());
    }

    @Test
    void filterNarrowsTheFacetsAndThePartialMatchesToo() throws IOException {
        JsonNode reply =
                search("'campaigns': [{'fq': 'color:Red'}]", "'q': 'blue jacket', 'facets': ['brand']", Caller.SHOPPER);

        assertThat(TestingShop.ids(reply)).containsExactly("j2", "j3");
        assertThat(TestingShop.counts(reply.at("/facets/0"))).containsExactly("Bru=2");
    }

    @Test
    void orderByAPrivateFieldIsPassedOver() throws IOException {
        String settings =
                "'private_fields': ['sale_price'], 'campaigns': [{'sort': 'price_asc'}, {'sort': 'name_desc'}]";

        assertThat(TestingShop.ids(search(settings, "'q': 'jacket'", Caller.SHOPPER)))
                .containsExactly("j3", "j2", "j4", "j1");
    }

    @Test
    void shopperGetsBannersAndDataInOrderButNoNames() throws IOException {
        JsonNode reply = search("""
                'campaigns': [{'name': 'a', 'banner': {'title': '<b>', 'url': '/a'}, 'user_data': {'n': null}},
                              {'name': 'b', 'banner': {'url': '/nothing-to-show'}, 'user_data': 7},
                              {'name': 'c', 'banner': {'image': 'https://shop.example/c.jpg'}}]""", "", Caller.SHOPPER);

        assertThat(reply.path("banners"))
                .isEqualTo(json("[{'title': '<b>', 'url': '/a'}, {'image': 'https://shop.example/c.jpg'}]"));
        assertThat(reply.path("user_data")).isEqualTo(json("[{'n': null}, 7]"));
        assertThat(reply.has("campaigns") || reply.has("campaign_report")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'banner': {'url': 'javascript:go()'} | campaigns[0].banner.url
            'banner': {'image': 'data:,x'}       | campaigns[0].banner.image
            'fq': 'brand:('                      | campaigns[0].fq
            'sort': 'cheapest'                   | campaigns[0].sort
            """)
    void refusesWhatIsMalformed(String campaign, String naming) {
        assertThatThrownBy(() -> engine("'campaigns': [{" + campaign + "}]")).hasMessageContaining(naming);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'query': 'jacket'          | jac       | false
            'query': 'jackets'         | jacket    | false
            'query': 'jacket'          | jaket     | false
            'query': 'blue jacket'     | bl        | false
            'contains': 'jacket'       | blue ja   | false
            'contains': 'jacket blue'  | blue      | false
            'query': 'jacket'          | blue      | true
            'contains': 'rain jacket'  | blue jac  | true
            """)
    void hiddenProductIsNotSuggestedWhileItsQueryIsTyped(String when, String q, boolean isSuggested)
            throws IOException {
        CompletionRequest request = CompletionRequest.parse(json("{'q': '" + q + "'}"));

        assertThat(suggested(engine("'campaigns': []"), request)).contains("j1");
        assertThat(suggested(engine("'campaigns': [{'when': {" + when + "}, 'hide': ['j1']}]"), request)
                        .contains("j1"))
                .isEqualTo(isSuggested);
    }

    @Test
    void previewSaysWhyEachCampaignDidNotApply() throws IOException {
        String settings = """
                'scopes': {'s': {'fq': 'brand:Aro'}},
                'campaigns': [{'start_time': '2031-03-01'}, {'end_time': '2029-12-31'}, {'tags': ['a'], 'tagged_only': true},
                              {'when': {'scope': 's'}}, {'when': {'contains': 'tent'}, 'hide': ['j1']}, {'when': {'category': ['Camp']}},
                              {'name': 'first', 'sort': 'rating', 'hide': ['j2']}, {'sort': 'newest'}]""";
        JsonNode report = report(settings, "'q': 'jacket'");

        assertThat(TestingShop.strings(report, "reason"))
                .containsExactly(
                        "not_started", "ended", "needs_tag", "other_scope", "other_query", "other_category", "", "");
        assertThat(report.at("/0/detail").asText()).isEqualTo("It starts on 1 March 2031 at 00:00 UTC.");
        assertThat(report.at("/7/detail").asText()).contains("campaign \"first\"");
        assertThat(report.findValues("hidden").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(JsonNode::asText))
                .containsExactly("j2");
        assertThat(report(settings, "'enable_boosting_campaigns': false").findValuesAsText("reason"))
                .hasSize(8)
                .containsOnly("turned_off");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'pin': {'j1': 0, 'j2': 1} | 'j4': 0  | 'rows': 1             | 2  | because campaign "a" pins another product at 1
            'pin': {'j1': 0}          | 'j4': 3  | 'rows': 0             | 3  | ``
            'pin': {}                 | 'j4': 50 | 'q': 'jacket'         | 3  | too few products
            'pin': {'j4': 2}          | 'j4': 0  | 'q': ''               | -1 | already pinned at 3 by campaign "a"
            'hide': ['j4']            | 'j4': 0  | 'q': ''               | -1 | hidden by campaign "a"
            'fq': 'color:Red'         | 'j4': 0  | 'q': ''               | -1 | the filter of campaign "a"
            'pin': {}                 | 'no': 0  | 'q': ''               | -1 | No product has this id
            'pin': {}                 | 'j4': 0  | 'sort': 'rating'      | -1 | has chosen an order
            'pin': {}                 | 'j4': 0  | 'category': ['Camp']  | -1 | outside the category
            'pin': {}                 | 't1': 0  | 'unavailable': 'hide' | -1 | sold out
            """)
    void previewSaysWhereAPinStandsAndWhy(String earlier, String pin, String request, int placed, String why)
            throws IOException {
        JsonNode told = report("'campaigns': [{'name': 'a', " + earlier + "}, {'pin': {" + pin + "}}]", request)
                .at("/1/pins/0");

        assertThat(told.path("placed").asInt(-1)).isEqualTo(placed);
        assertThat(told.path("detail").asText()).contains(why);
        assertThat(told.has("detail")).isEqualTo(!why.isEmpty());
    }

    @Test
    void oneCategoryHasItsOwnFacetsWhileOtherPagesKeepTheAutomaticOnes() throws IOException {
        String settings = """
                'contexts': [{'name': 'rest', 'fallback': true}, {'name': 'j', 'when': {'category': ['Clothing', 'Jackets']}, 'facets': ['color']}]""";

        for (String page : List.of("'q': ''", "'category': ['Clothing']", "'q': 'tent'")) {
            assertThat(facets(settings, page)).isNotEmpty().isEqualTo(facets("'contexts': []", page));
        }
        assertThat(facets(settings, "'category': ['Clothing', 'Jackets']")).containsExactly("color");
        assertThat(facets(settings, "'filters': {'categories.lvl1': {'values': ['Clothing > Jackets']}}"))
                .containsExactly("color", "categories");
        assertThat(facets(settings, "'q': 'jacket'")).containsExactly("color");
    }

    @Test
    void contextCanLeadTheAutomaticFacets() throws IOException {
        String settings = "'contexts': [{'name': 'rest', 'fallback': true, 'facets': ['color'], 'auto_facets': true}]";
        List<String> automatic = facets("'contexts': []", "'q': ''");

        assertThat(facets(settings, "'q': ''")).startsWith("color").containsExactlyInAnyOrderElementsOf(automatic);
        assertThat(search(settings, "", Caller.SHOPPER).path("facets")).hasSameSizeAs(automatic);
        assertThat(search(settings, "'facets': ['brand']", Caller.SHOPPER).path("facets"))
                .hasSize(1);
    }

    private static List<String> facets(String settings, String request) throws IOException {
        return TestingShop.strings(
                search(settings, request + ", 'auto_facets': true", Caller.SHOPPER)
                        .path("facets"),
                "key");
    }

    private static List<String> suggested(SearchEngine engine, CompletionRequest request) throws IOException {
        return TestingShop.written(engine.complete(request, Caller.SHOPPER)).findValuesAsText("product_id");
    }

    private static JsonNode report(String settings, String request) throws IOException {
        SearchRequest search = SearchRequest.parse(json("{" + request + "}"));
        return TestingShop.written(
                        engine(settings).preview(search, Caller.SHOPPER, Instant.parse("2030-06-01T00:00:00Z")))
                .path("campaign_report");
    }

    private static JsonNode search(String settings, String request, Caller caller) throws IOException {
        return TestingShop.written(engine(settings).search(SearchRequest.parse(json("{" + request + "}")), caller));
    }

    private static SearchEngine engine(String settings) {
        return new SearchEngine(
                SHOP.catalog(),
                Settings.parse(json("{" + settings + "}")),
                null,
                Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    }
}
