package dev.aisle.functions.lambda;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.store.keys.KeyKind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Algolia routes, as raw requests. Backticks in a body stand for double quotes. */
class AlgoliaTest extends ShopTest {
    private static final List<String> CATALOG = Stream.of(
                    """
                    {`product_id`: `tent`, `title`: `Ridge Tent <2P> & Fly`, `brand`: `Tarn`, `sale_price`: 300, `rating`: 4,
                     `categories`: [[`Camping`, `Tents`], [`Sale`]], `tags`: [`new`, `light`], `created_at`: `2026-01-01`,
                     `description`: `<p class='tent'>One two three four five six seven tent eight nine ten eleven twelve.</p>`,
                     `location`: {`lat`: 59.91, `lon`: 10.75}, `cost`: 987654, `note`: null,
                     `specs`: {`fabric`: `tent canvas`, `poles`: 2, `supplier`: `Hushco`}}""",
                    """
                    {`product_id`: `stove`, `title`: `Gas Stove`, `brand`: `Kiln: \\`Pro\\``, `sale_price`: 49.5, `rating`: 5,
                     `categories`: [[`Camping`, `Sale`]], `tags`: [`new`], `location`: {`lat`: 60.39, `lon`: 5.32},
                     `created_at`: `2020-01-01`, `outlet`: true}""",
                    """
                    {`product_id`: `peg`, `title`: `Tent Peg`, `brand`: `-Élan`, `sale_price`: 2,
                     `categories`: [[`Camping`, `Tents`, `Parts`]], `location`: {`lat`: 59.92, `lon`: 10.75}}""",
                    "{`product_id`: `map`, `title`: `Map`, `brand`: `Tarn`, `sale_price`: 12, `description`: `Shows each tent site`}")
            .map(AlgoliaTest::quoted)
            .toList();
    private static final String SETTINGS = "{`private_fields`: [`cost`, `specs.supplier`]}";

    private String key;

    @BeforeEach
    void publish() throws IOException {
        shop.publish("products", quoted(SETTINGS), CATALOG);
        key = shop.keys.create(KeyKind.PUBLISHABLE);
    }

    @Test
    void filtersKeepAlgoliasMeaning() {
        Map.ofEntries(
                        entry("brand:tarn", "map tent"),
                        entry("brand:'Kiln: \\`Pro\\`' OR brand:-Élan", "peg stove"),
                        entry("brand:Tarn AND sale_price < 20 OR sale_price >= 300", "map tent"),
                        entry("(brand:Tarn AND (new OR light)) AND NOT objectID:map", "tent"),
                        entry("sale_price:2 TO 12", "map peg"),
                        entry("rating != 4", "stove"),
                        entry("NOT rating = 4", "map peg stove"),
                        entry("outlet:true OR NOT _tags:new", "map peg stove"),
                        entry("created_at > 1700000000", "tent"),
                        entry("title:'tent peg' OR title:Stove", "peg"),
                        entry("categories.lvl0:Sale", "tent"),
                        entry(
                                "categories.lvl1:'Camping > Tents' AND NOT categories.lvl2:'Camping > Tents > Parts'",
                                "tent"),
                        entry("categories.lvl1:Camping OR categories.lvl0:'Camping > Tents'", ""),
                        entry("brand:T* OR brand:'x\\` OR *:* OR \\`'", ""),
                        entry(" ", "map peg stove tent"))
                .forEach((filter, ids) -> assertThat(found("{`filters`: `" + filter + "`}"))
                        .as(filter)
                        .isEqualTo(ids));
    }

    @Test
    void listsOfFiltersComeInEverySpelling() {
        Map.ofEntries(
                        entry("`facetFilters`: [[`brand:Tarn`, `brand:\\\\-Élan`], `tags:-light`, []]", "map peg"),
                        entry("`facetFilters`: `brand:Kiln: \\`Pro\\``", "stove"),
                        entry(
                                "`numericFilters`: [[`sale_price<=2`, `sale_price > 49.5`], `sale_price:0 TO 1e3`]",
                                "peg tent"),
                        entry("`numericFilters`: `sale_price>2,(rating=4,rating=5)`", "stove tent"),
                        entry("`tagFilters`: `new,-light`", "stove"),
                        entry("`tagFilters`: ``, `facetFilters`: []", "map peg stove tent"),
                        entry(
                                "`params`: `query=te&facetFilters=%5B%22brand%3ATarn%22%5D&distinct=1&page=0`",
                                "map tent"),
                        entry("`query`: `stove`, `params`: `query=map&tagFilters=new`", "stove"),
                        entry("`query`: `sto`, `queryType`: `prefixNone`, `typoTolerance`: false", ""),
                        entry("`query`: `stvoe`", "stove"),
                        entry("`query`: `tent`, `restrictSearchableAttributes`: [`title`]", "peg tent"),
                        entry("`query`: `gas map`", ""),
                        entry("`query`: `gas map`, `removeWordsIfNoResults`: `allOptional`", "map"),
                        entry("`query`: `gas map`, `optionalWords`: `gas map`", "map stove"),
                        entry("`insideBoundingBox`: [[61, 6, 60, 5], [59.915, 10, 60, 11]]", "peg stove"))
                .forEach((parameters, ids) ->
                        assertThat(found('{' + parameters + '}')).as(parameters).isEqualTo(ids));
    }

    @Test
    void badParametersAreRefusedByName() {
        Map.ofEntries(
                        entry("`filters`: `brand:Nila Home`", "filters => at character 12: expected AND or OR"),
                        entry("`filters`: `(a AND b) OR c`", "filters => at character 14: (X AND Y) OR Z"),
                        entry("`filters`: `NOT (a OR b)`", "filters => at the end: a group"),
                        entry("`filters`: `brand:'x`", "filters => at character 7: this quote"),
                        entry("`filters`: `brand:x<score=2>`", "filters => at character 8: a score"),
                        entry("`filters`: `" + "(".repeat(5000) + "`", "filters => at character 34: brackets"),
                        entry("`filters`: `" + "a OR ".repeat(1024) + "a`", "filters => must have at most 1024"),
                        entry("`filters`: `" + "a!=1 OR ".repeat(512) + "a`", "filters => a filter must have at most"),
                        entry("`filters`: `brand:" + "x".repeat(2000) + "`", "filters => a value must be at most"),
                        entry(
                                "`facetFilters`: [`brnad:x`]",
                                "facetFilters => `brnad` is not a field of this index; did you mean `brand`"),
                        entry("`facetFilters`: [[[`brand:x`]]]", "facetFilters => must be a list"),
                        entry("`facetFilters`: [`brand`]", "facetFilters => `brand` names no attribute"),
                        entry("`numericFilters`: [`rating>=high`]", "numericFilters => `high` is not a number"),
                        entry("`optionalFilters`: [`brnad:x`]", "optionalFilters => `brnad`"),
                        entry("`params`: `facets=%5Bbrand`", "facets => begins like a JSON list"),
                        entry("`params`: `page=two`", "page => must be a whole number"),
                        entry("`params`: 3", "params => "),
                        entry("`page`: 500", "page => reaches past"),
                        entry("`hitsPerPage`: 1001", "hitsPerPage => "),
                        entry("`hitPerPage`: 1", "hitPerPage => is not a known field; did you mean `hitsPerPage`"),
                        entry("`distinct`: 2", "distinct => 2 is not supported"),
                        entry("`synonyms`: false", "synonyms => false is not supported"),
                        entry("`query`: `gas stove`, `optionalWords`: [`gas`]", "optionalWords => "),
                        entry("`mode`: `neuralSearch`", "mode => "),
                        entry("`insidePolygon`: [[1, 2, 3, 4, 5, 6]]", "insidePolygon => is not supported"),
                        entry("`aroundLatLngViaIP`: true", "aroundLatLngViaIP => is not supported"),
                        entry("`aroundLatLng`: `91,0`", "aroundLatLng => "),
                        entry("`insideBoundingBox`: `1,2,3`", "insideBoundingBox => "))
                .forEach((parameters, message) -> assertRefused(search('{' + parameters + '}'), 400, message));
    }

    @Test
    void noValueOfAnyParameterCausesADefect() {
        List<String> names = List.of(
                "params",
                "query",
                "filters",
                "facetFilters",
                "numericFilters",
                "tagFilters",
                "optionalFilters",
                "facets",
                "type",
                "page",
                "offset",
                "length",
                "hitsPerPage",
                "maxValuesPerFacet",
                "attributesToRetrieve",
                "attributesToHighlight",
                "attributesToSnippet",
                "highlightPreTag",
                "restrictSearchableAttributes",
                "aroundLatLng",
                "aroundRadius",
                "insideBoundingBox",
                "userToken",
                "ruleContexts",
                "optionalWords",
                "similarQuery",
                "distinct",
                "ranking");
        List<String> values = List.of(
                "null",
                "-1",
                "1e99",
                "true",
                "``",
                "`[`",
                "`[1e9999999999]`",
                "`%`",
                "`*`",
                "`-`",
                "`:`",
                "`facet`",
                "{}",
                "[]",
                "[null]",
                "[[]]",
                "[``]",
                "[`*:0`]",
                "[1e999, 2, 3, 4]",
                "`created_at>1e99`",
                "`\\ud800`");
        for (String name : names) {
            for (String value : values) {
                assertThat(search("{`" + name + "`: " + value + '}').status())
                        .as(name + value)
                        .isIn(200, 400);
            }
        }
    }

    @Test
    void highlightsAreTheStoredTextInTheRequestsTags() {
        JsonNode hit = search(
                        "{`query`: `Ridge ten`, `highlightPreTag`: `[`, `highlightPostTag`: `]`, `attributesToSnippet`: [`description:5`]}")
                .json()
                .at("/hits/0");
        JsonNode marks = hit.path("_highlightResult");

        assertThat(marks.path("title"))
                .isEqualTo(
                        json(
                                "{`value`: `[Ridge] [Ten]t <2P> & Fly`, `matchLevel`: `full`, `fullyHighlighted`: false, `matchedWords`: [`ridge`, `ten`]}"));
        assertThat(marks.at("/description/value").asText())
                .startsWith("<p class='tent'>One")
                .contains("seven [ten]t");
        assertThat(marks.at("/specs/fabric/matchLevel").asText()).isEqualTo("partial");
        assertThat(marks.at("/tags/1")).isEqualTo(json("{`value`: `light`, `matchLevel`: `none`, `matchedWords`: []}"));
        assertThat(marks.at("/categories/lvl1/value").asText()).startsWith("Camping > [Ten");
        assertThat(marks.has("note")).isFalse();
        assertThat(hit.at("/_snippetResult/description/value").asText()).isEqualTo("… seven [ten]t eight nine [ten] …");
        assertThat(search("{`query`: `map`}").at("/hits/0/_highlightResult/title/fullyHighlighted"))
                .isEqualTo("true");
    }

    @Test
    void hitsHaveTheChosenAttributesInAlgoliasForm() {
        String tent = "{`filters`: `objectID:tent`, `attributesToHighlight`: [], `attributesToRetrieve`: ";

        assertThat(search(tent + "[`categories`, `_geoloc`, `specs.poles`]}")
                        .json()
                        .at("/hits/0"))
                .isEqualTo(json("""
                {`objectID`: `tent`, `categories`: {`lvl0`: [`Camping`, `Sale`], `lvl1`: `Camping > Tents`},
                 `_geoloc`: {`lat`: 59.91, `lng`: 10.75}, `specs`: {`poles`: 2}}"""));
        assertThat(search(tent + "[]}").json().at("/hits/0")).isEqualTo(json("{`objectID`: `tent`}"));
        assertThat(search(tent + "[`*`, `-description`]}").json().at("/hits/0").fieldNames())
                .toIterable()
                .contains("title", "note")
                .doesNotContain("description");
    }

    @Test
    void facetsAreCountedUnderEveryFilter() {
        JsonNode result = search(
                        "{`facets`: [`brand`, `sale_price`, `_tags`, `categories.lvl1`, `color`], `facetFilters`: [`brand:Tarn`]}")
                .json();

        assertThat(result.path("facets")).isEqualTo(json("""
                {`brand`: {`Tarn`: 2}, `sale_price`: {`12`: 1, `300`: 1}, `_tags`: {`light`: 1, `new`: 1},
                 `categories.lvl1`: {`Camping > Tents`: 1}}"""));
        assertThat(result.path("facets_stats"))
                .isEqualTo(json("{`sale_price`: {`min`: 12, `max`: 300, `avg`: 156.0, `sum`: 312.0}}"));
        assertThat(search("{`facets`: `brand`, `maxValuesPerFacet`: 1, `sortFacetValuesBy`: `alpha`}")
                        .json()
                        .path("facets"))
                .isEqualTo(json("{`brand`: {`-Élan`: 1}}"));
        assertThat(post("products/facets/brand/query", "{`params`: `facetQuery=el`}", key)
                        .json()
                        .path("facetHits"))
                .isEqualTo(json("[{`value`: `-Élan`, `highlighted`: `-<em>Él</em>an`, `count`: 1}]"));
    }

    @Test
    void aFacetInThePathMayHaveASlashInItsName() throws IOException {
        shop.publish("sized", "{}", List.of(quoted("{`product_id`: `a`, `custom_attributes`: {`w/h`: `wide`}}")));

        assertThat(post("sized/facets/custom_attributes.w%2Fh/query", "{}", key).at("/facetHits/0/value"))
                .isEqualTo("wide");
    }

    @Test
    void pagesStayWithinWhatCanBeAskedFor() {
        assertThat(ids(post("products_price_desc/query", "{`offset`: 1, `length`: 2}", key)))
                .containsExactly("stove", "map");
        assertThat(search("{`hitsPerPage`: 3, `page`: 7}").at("/nbPages")).isEqualTo("2");
        assertThat(search("{`hitsPerPage`: 0}").at("/nbHits")).isEqualTo("4");
    }

    @Test
    void nearestHitsComeFirst() {
        String around = "{`aroundLatLng`: `59.92, 10.75`, `getRankingInfo`: true";

        assertThat(ids(search(around + '}'))).containsExactly("peg", "tent", "stove");
        assertThat(ids(search(around + ", `aroundRadius`: `all`}"))).containsExactly("peg", "tent", "stove", "map");
        assertThat(ids(search(around + ", `aroundRadius`: 1000}"))).containsExactly("peg");
        assertThat(search(around + '}').at("/hits/1/_rankingInfo/geoDistance")).isEqualTo("1112");
    }

    @Test
    void optionalFiltersRankByScoreButNotBeforeASort() {
        String body = "{`optionalFilters`: [`objectID:map`, `objectID:stove<score=3>`, `brand:-Tarn<score=2>`]}";

        assertThat(ids(search(body))).containsExactly("stove", "peg", "map", "tent");
        assertThat(ids(post("products_price_asc/query", body, key))).containsExactly("peg", "map", "stove", "tent");
    }

    @Test
    void ruleContextsChooseCampaigns() throws IOException {
        shop.publish(
                "products",
                quoted(
                        "{`campaigns`: [{`name`: `help`, `tags`: [`mobile`], `when`: {`query`: `help`}, `redirect`: `/maps`}]}"),
                CATALOG);

        assertThat(search("{`query`: `map`, `ruleContexts`: [`mobile`]}").at("/renderingContent/redirect/url"))
                .isEqualTo("/maps");
        assertThat(search("{`query`: `map`}").at("/renderingContent/redirect/url"))
                .isEmpty();
        assertThat(search("{`query`: `help`, `enableRules`: false}").at("/renderingContent/redirect/url"))
                .isEmpty();
    }

    @Test
    void aCategoryFilterBringsItsCampaignsWhichLeaveAReplicasOrderAlone() throws IOException {
        shop.publish(
                "products",
                quoted("{`campaigns`: [{`when`: {`category`: [`A`, `B`]}, `pin`: {`p2`: 0}, `hide`: [`p1`]}]}"),
                Stream.of(0, 1, 2)
                        .map(n -> quoted(
                                "{`product_id`: `p%d`, `sale_price`: %d, `categories`: [[`A`, `B`]]}".formatted(n, n)))
                        .toList());
        String chosen = "{`facetFilters`: [[`categories.lvl1:A > B`]]}";

        assertThat(ids(search(chosen))).containsExactly("p2", "p0");
        assertThat(ids(search("{`filters`: `categories:B`}"))).containsExactly("p2", "p0");
        assertThat(ids(post("products_price_asc/query", chosen, key))).containsExactly("p0", "p2");
    }

    @Test
    void aRealIndexGoesBeforeAReplica() throws IOException {
        shop.publish("products_sale", "{}", TestingShop.lamps("lamp", 1));
        String token = Signatures.token(shop.secretKey, "{'exp': 9999999999, 'indexes': ['products_sale']}");

        assertThat(ids(post("products_sale/query", "{}", key))).containsExactly("lamp0");
        assertThat(ids(post("products_sale_newest/query", "{}", token))).containsExactly("lamp0");
        assertRefused(post("products_newest/query", "{}", token), 403, "indexName => ");
        assertRefused(post("nowhere_newest/query", "{}", key), 404, "indexName => ");
    }

    @Test
    void aBatchAnswersInOrderOrNotAtAll() {
        String first = "{`requests`: [{`indexName`: `products`, `params`: `query=gas`, `clickAnalytics`: true}, ";
        Answer both = post(
                "%2A/queries?x-algolia-api-key=" + key,
                first + "{`indexName`: `products`, `type`: `facet`, `facet`: `tags`}]}",
                "");

        assertThat(both.at("/results/0/hits/0/objectID")).isEqualTo("stove");
        assertThat(both.at("/results/0/queryID")).matches("[0-9a-f]{32}");
        assertThat(both.at("/results/1/facetHits/0/value")).isEqualTo("new");
        assertRefused(post("*/queries", first + "{}]}", key), 400, "indexName => is required");
        assertRefused(
                post("*/queries", "{`requests`: [" + "{},".repeat(50) + "{}]}", key),
                400,
                "requests => must have at most 50");
    }

    @Test
    void privateFieldsStayOutOfReach() {
        Answer everything = search("{`facets`: [`*`], `attributesToHighlight`: [`*`], `attributesToSnippet`: [`*`]}");

        assertThat(everything.at("/facets/specs.poles/2")).isEqualTo("1");
        assertThat(everything.response().getBody()).doesNotContain("987654", "Hushco", "cost", "supplier");
        assertThat(found("{`query`: `hushco`}")).isEmpty();
        Map.of(
                        "facets",
                        "[`cost`]",
                        "numericFilters",
                        "[`cost>1`]",
                        "filters",
                        "`cost > 1`",
                        "optionalFilters",
                        "[`cost:1`]",
                        "attributesToRetrieve",
                        "[`cost`]",
                        "attributesToSnippet",
                        "[`cost`]",
                        "restrictSearchableAttributes",
                        "[`cost`]")
                .forEach((name, value) -> assertRefused(
                        search("{`" + name + "`: " + value + '}'), 400, name + " => `cost` is not a field"));
        assertRefused(post("products/facets/cost/query", "{}", key), 400, "facet => `cost` is not a field");
    }

    @Test
    void allowedFiltersBindEveryFilterAndFacet() throws IOException {
        shop.publish("products", quoted("{`access`: `public`, `allowed_filters`: [`brand`]}"), CATALOG);
        key = "";

        assertThat(search("{`facets`: `*`}").json().path("facets").fieldNames())
                .toIterable()
                .containsExactly("brand");
        assertRefused(search("{`facets`: `categories.lvl0`}"), 403, "facets => `categories`");
        assertRefused(search("{`facetFilters`: `categories.lvl0:Sale`}"), 403, "facetFilters => `categories`");
        assertRefused(search("{`insideBoundingBox`: `1,2,3,4`}"), 403, "insideBoundingBox => ");
    }

    @Test
    void aTokenBoundsHitsAndFacets() {
        key = Signatures.token(shop.secretKey, "{'exp': 9999999999, 'fq': 'sale_price:[10 TO 20]'}");
        Answer answer = search("{`facets`: `*`, `filters`: `brand:Tarn OR NOT brand:Tarn`}");

        assertThat(ids(answer)).containsExactly("map");
        assertThat(answer.response().getBody()).doesNotContain("Camping", "outlet", "specs", "Kiln");
    }

    @Test
    void aPrivateIndexNeedsARightKey() {
        assertRefused(post("products/query", "{}", ""), 403, "x-algolia-api-key => is needed");
        assertRefused(post("*/queries", "{`requests`: []}", ""), 403, "x-algolia-api-key => is needed");
        assertRefused(post("products/query", "{}", "pk_0_wrong"), 403, "x-algolia-api-key => is wrong");
    }

    @Test
    void aCampaignsDataAndPicturesComeInAlgoliasPlaces() throws IOException {
        shop.publish("products", quoted("""
                {`campaigns`: [{`when`: {`contains`: `map`}, `banner`: {`title`: `Only words`}, `user_data`: {`theme`: null}},
                               {`banner`: {`image`: `/m.jpg`, `title`: `Maps`, `url`: `/maps`}, `user_data`: [1]}]}"""), CATALOG);

        JsonNode result = search("{`query`: `maps`}").json();
        assertThat(result.path("userData")).isEqualTo(json("[{`theme`: null}, [1]]"));
        assertThat(result.path("renderingContent"))
                .isEqualTo(
                        json(
                                "{`widgets`: {`banners`: [{`image`: {`urls`: [{`url`: `/m.jpg`}], `title`: `Maps`}, `link`: {`url`: `/maps`}}]}}"));
        assertThat(search("{`enableRules`: false}").json().has("userData")).isFalse();
    }

    @Test
    void dynamicWidgetsGetACategorysFacetsAndKeepWhatIsRefined() throws IOException {
        shop.publish(
                "products",
                quoted("""
                {`contexts`: [{`name`: `rest`, `fallback`: true},
                              {`name`: `b`, `when`: {`category`: [`A`, `B`]}, `facets`: [{`field`: `color`, `order`: [`Red`]}, `cost`]}]}"""),
                List.of(
                        quoted(
                                "{`product_id`: `p`, `categories`: [[`A`, `B`]], `color`: `Red`, `brand`: `Kiln`, `sale_price`: 5, `cost`: 1}")));
        String order = "/renderingContent/facetOrdering/facets/order";

        JsonNode chosen = search(
                        "{`facets`: [`*`], `facetFilters`: [[`categories.lvl1:A > B`]], `numericFilters`: [`sale_price>1`]}")
                .json();
        assertThat(chosen.at(order)).isEqualTo(json("[`color`, `categories.lvl0`, `sale_price`]"));
        assertThat(chosen.at("/renderingContent/facetOrdering/values/color/order"))
                .isEqualTo(json("[`Red`]"));
        assertThat(search("{`filters`: `categories:B`}").json().at(order)).isEqualTo(json("[`color`]"));
        assertThat(search("{`facets`: [`*`]}").json().at(order).toString()).contains("brand", "color");
    }

    @Test
    void instantSearchIsToldTheOrderOfSizes() throws IOException {
        shop.publish(
                "products",
                "{}",
                Stream.of("L", "XS", "M")
                        .map(size -> json("{`product_id`: `%s`, `title`: `Sock`, `size`: `%s`}".formatted(size, size))
                                .toString())
                        .toList());
        shop.pause();
        assertThat(search("{`facets`: [`size`]}").json().at("/renderingContent/facetOrdering"))
                .isEqualTo(json("{`values`: {`size`: {`order`: [`XS`, `M`, `L`], `sortRemainingBy`: `count`}}}"));
    }

    private Answer post(String path, String body, String credential) {
        return shop.send(TestingEvents.event(
                "POST", "/1/indexes/" + path, quoted(body), Map.of("x-algolia-api-key", credential)));
    }

    private Answer search(String body) {
        return post("products/query", body, key);
    }

    private String found(String body) {
        return ids(search(body)).stream().sorted().collect(Collectors.joining(" "));
    }

    private static List<String> ids(Answer answer) {
        assertThat(answer.status()).as(answer.response().getBody()).isEqualTo(200);
        return answer.json().path("hits").findValuesAsText("objectID");
    }

    private static void assertRefused(Answer answer, int status, String messageStart) {
        assertThat(answer.json().path("message").asText()).startsWith(quoted(messageStart));
        assertThat(List.of(answer.status(), answer.json().path("status").intValue()))
                .containsOnly(status);
        assertThat(answer.header("access-control-allow-origin")).isEqualTo("*");
    }

    private static JsonNode json(String text) {
        return Answer.parse(quoted(text));
    }

    private static String quoted(String text) {
        return text.replace('`', '"');
    }
}
