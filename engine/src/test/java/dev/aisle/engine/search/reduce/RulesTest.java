package dev.aisle.engine.search.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final TestingShop SHOP = TestingShop.of(
            """
            {'private_fields': ['margin'], 'scopes': {'rich': {'fq': 'margin:[5 TO *]'}},
             'contexts': [{'name': 'any', 'fallback': true, 'facets': ['brand', 'margin']},
                          {'name': 'camp', 'when': {'category': ['Camp']}, 'facets': ['color']},
                          {'name': 'light', 'when': {'category': ['camp', 'Light']}, 'facets': ['size']}],
             'campaigns': [
               {'name': 'lamps', 'when': {'query': 'lamp'}, 'pin': {'stove': 1, 'gone': 0}, 'hide': ['set-1'], 'bury_fq': 'margin:1',
                'start_time': '2026-05-01', 'end_time': '2026-05-31'},
               {'name': 'rich', 'when': {'query': 'never'}, 'tags': ['week'], 'boost_fq': 'margin:9 OR unheard_of:1'},
               {'when': {'query': ['gift card']}, 'redirect': '/gifts'}]}
            """,
            "l1|Lamp|'popularity': 9, 'margin': 1, 'brand': 'Aro', 'categories': [['Camp', 'Light']]",
            "l2|Lamp|'popularity': 8, 'margin': 5, 'brand': 'Aro'",
            "l3|Lamp|'popularity': 7, 'margin': 9, 'brand': 'Aro'",
            "l4|Lamp|'popularity': 6, 'brand': 'Bru', 'availability': 'OUT_OF_STOCK'",
            "set-1|Lamp|'product_group_id': 'set', 'brand': 'Cy'",
            "set-2|Lamp|'product_group_id': 'set', 'brand': 'Cy'",
            "stove|Stove|'brand': 'Bru', 'type': 'gear'");

    @BeforeEach
    void leaveTheCampaignsMonth() {
        at("2026-06-01T00:00:00Z");
    }

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'scope': 'rich'                                                                                   | l2 l3
            'boosting_tags': ['week']                                                                         | l3 l1 l2 set-1 l4
            'boosting_tags': ['week'], 'enable_boosting_campaigns': false                                     | l1 l2 l3 set-1 l4
            'exclude': ['l1', 'set-1']                                                                        | l2 l3 set-2 l4
            'exclude': ['set'], 'include': ['stove', 'nothing'], 'unavailable': 'hide'                        | l1 l2 l3 stove
            'include': ['stove'], 'fq': 'brand:Aro'                                                           | l1 l2 l3
            'diversification': {'brand': {'minimum_distance': 1}}                                             | l1 set-1 l2 l3 l4
            'boost_fq': 'brand:Aro', 'boost_positions': [1, 50]                                               | l3 l1 set-1 l4 l2
            'anchoring_settings': [{'product_id': 'stove', 'anchor_ids': ['l3', 'set-2']}]                    | l1 l2 stove l3 set-1 l4
            'anchoring_settings': [{'product_id': 'l1', 'anchor_ids': ['l2'], 'relative_position': 2}]        | l2 l3 l1 set-1 l4
            'anchoring_settings': [{'product_id': 'stove', 'anchor_ids': ['nothing']}]                        | l1 l2 l3 set-1 l4
            """)
    void arrangesAShoppersSearch(String request, String expected) {
        JsonNode reply = SHOP.search("{'q': 'lamp', " + request + "}", Caller.SHOPPER);

        assertThat(String.join(" ", TestingShop.ids(reply))).isEqualTo(expected);
        assertThat(reply.path("total").asInt()).isEqualTo(expected.split(" ", -1).length);
    }

    @Test
    void campaignPinsHidesAndBuriesUntilItsLastDayEnds() {
        at("2026-05-31T23:00:00Z");

        JsonNode reply = SHOP.search(
                "{'q': 'LAMPS', 'query_product_existence': {'product_ids': ['stove', 'set-2']}}", Caller.SHOPPER);

        assertThat(TestingShop.ids(reply)).containsExactly("l2", "stove", "l3", "l4", "l1");
        assertThat(reply.at("/products/1/_boosted_rules/0").asText()).isEqualTo("lamps");
        assertThat(TestingShop.counts(reply.at("/facets/0"))).containsExactly("Aro=3", "Bru=2");
        assertThat(reply.path("product_existence")).isEqualTo(TestingShop.json("{'stove': true, 'set-2': false}"));
        assertThat(SHOP.ids("{'q': 'lammp', 'filters': {'brand': {'values': ['Aro']}}}"))
                .containsExactly("l2", "l3", "l1");
    }

    @Test
    void campaignLeavesAChosenOrderAloneButStillAddsAndHides() {
        at("2026-05-15T00:00:00Z");
        String lamps = "{'q': 'lamp', 'boosting_tags': ['week'], ";
        assertThat(SHOP.ids(lamps + "'sort': 'popularity'}")).containsExactly("l1", "l2", "l3", "l4", "stove");
        assertThat(SHOP.ids(lamps + "'order_by': [{'field': 'popularity'}], 'boost_fq': 'margin:5'}"))
                .containsExactly("l2", "l1", "l3", "l4", "stove");
        assertThat(SHOP.search("{'q': 'gift card', 'sort': 'name_asc'}")
                        .path("redirect")
                        .asText())
                .isEqualTo("/gifts");
    }

    @Test
    void redirectNeedsTheWholeQuery() {
        assertThat(SHOP.search("{'q': 'Gift-Cards'}").path("redirect").asText()).isEqualTo("/gifts");
        assertThat(SHOP.search("{'q': 'gift card holder'}").has("redirect")).isFalse();
    }

    @Test
    void mostSpecificContextChoosesTheFacetsThatTheCallerMaySee() {
        Function<String, List<String>> keys = request ->
                TestingShop.strings(SHOP.search(request, Caller.SHOPPER).path("facets"), "key");

        assertThat(keys.apply("{}")).containsExactly("brand");
        assertThat(keys.apply("{'category': ['Camp', 'Cook']}")).containsExactly("color");
        assertThat(keys.apply("{'category': ['Camp', 'Light', 'Gas']}")).containsExactly("size");
        assertThat(keys.apply("{'facets': []}")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'contexts': [{'name': 'a'}]}                                 | exactly one
            {'campaigns': [{'when': {'scope': 'outlet'}}]}                | campaigns[0].when.scope
            {'campaigns': [{'bury_fq': 'brand:('}]}                       | campaigns[0].bury_fq
            {'campaigns': [{'redirect': 'javascript:go()'}]}              | campaigns[0].redirect
            {'scopes': {'a': {'filter': 'x:y'}}}                          | scopes.a.filter
            """)
    void refusesBrokenSettings(String settings, String naming) {
        assertThatThrownBy(() -> Settings.parse(TestingShop.json(settings))).hasMessageContaining(naming);
    }

    private static void at(String time) {
        SHOP.use(Clock.fixed(Instant.parse(time), ZoneOffset.UTC));
    }
}
