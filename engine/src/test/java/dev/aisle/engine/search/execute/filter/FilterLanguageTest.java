package dev.aisle.engine.search.execute.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.RacingClock;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterLanguageTest {
    private static final String SETTINGS = """
            {'private_fields': ['custom_attributes.cost'],
             'allowed_filters': ['brand', 'tags', 'custom_attributes.*']}""";

    @AutoClose
    private static final TestingShop SHOP = TestingShop.of(
            SETTINGS,
            "Kettle-1|Steel Tea Kettle|'brand': 'Nimbus', 'sale_price': 30, 'tags': ['sale', 'new'], 'sku': '40012',"
                    + " 'created_at': '2026-03-01', 'custom_attributes': {'cost': 9, 'Lid Type': 'flip', 'low': -5}",
            "pot|Tea Pot of Steel|'brand': 'Nila Home', 'sale_price': 20, 'tags': ['sale'], 'sku': 'A*1', 'url': 'https://x.test/pot'",
            "pan|Frying Pan 32cm|'brand': 'ORANGE', 'sale_price': 10, 'size': '12\\\"', 'description': 'Not for tea.'",
            "guide|Brewing Guide",
            "red|Mug|'product_group_id': 'mug', 'color': 'Red', 'size': 'S', 'sale_price': 5",
            "blue|Mug|'product_group_id': 'mug', 'color': 'Blue', 'size': 'L', 'sale_price': 5");

    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            brand:nimbus                                      -> Kettle-1
            brand : "nila home"                               -> pot
            brand:Nila\\ Home^2                               -> pot
            brand:\\u004Eimbus                                -> Kettle-1
            brand:ORANGE                                      -> pan
            brand:(Nimbus OR ORANGE)                          -> Kettle-1 pan
            brand:(Nimbus ORANGE)                             -> Kettle-1 pan
            tags:(sale AND new)                               -> Kettle-1
            tags:(sale -new)                                  -> pot
            tags:sale&&!tags:new||size:L                      -> pot blue
            size:L OR tags:sale AND tags:new                  -> blue Kettle-1
            tags:sale NOT tags:new                            -> pot
            tags:sale size:L -tags:new                        -> pot blue
            +tags:sale size:L                                 -> Kettle-1 pot
            -tags:sale -color:*                               -> pan guide
            tags:new OR NOT sale_price:*                      -> Kettle-1 guide
            tags:sale AND (-(-tags:new))                      -> Kettle-1
            NOT NOT tags:new                                  -> Kettle-1
            *:* -sale_price:[* TO *]                          -> guide
            color:Red AND size:L                              ->
            size:"12\\""                                      -> pan
            url:https://x.test/pot                            -> pot
            sale_price:[10 TO 30]                             -> Kettle-1 pot pan
            sale_price:{10 TO 30}                             -> pot
            sale_price:{10 TO 30]                             -> Kettle-1 pot
            sale_price:([* TO 10} OR 30.0)                    -> red Kettle-1
            created_at:[2026-02-28T10:00:00Z TO *]            -> Kettle-1
            brand:[nim TO p]                                  -> Kettle-1 pan
            attributes.low:-5                                 -> Kettle-1
            custom_attributes.Lid\\ Type:flip                 -> Kettle-1
            brand:Ni*                                         -> Kettle-1 pot
            brand:*a?ge                                       -> pan
            brand:"Ni*"                                       ->
            sku:400*                                          -> Kettle-1
            sku:a\\**                                         -> pot
            product_id:(kettle* OR p?n)                       -> Kettle-1 pan
            title:tea                                         -> Kettle-1 pot
            title:"tea pots"                                  -> pot
            title:(steel kettle)                              -> Kettle-1
            title:(kettle OR pan)                             -> Kettle-1 pan
            title:kettle title:pan                            -> Kettle-1 pan
            title:brew*                                       -> guide
            title:*ying*                                      -> pan
            description:tea                                   -> pan
            full_text:tea -title:steel                        -> pan
            """)
    void keepsTheVariantsThatMeetIt(String fq, @Nullable String expected) {
        assertThat(ids("fq", fq, Caller.TRUSTED))
                .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            steel tea                      -> Kettle-1 pot
            "steel tea"                    -> Kettle-1
            32 cm                          -> pan
            tea -kettle                    -> pot pan
            tea tags:new                   -> Kettle-1
            (pot OR pan) steel             -> pot
            "tea pot" OR brand:ORANGE      -> pot pan
            """)
    void advancedQueryAlsoTakesBareWords(String query, String expected) {
        assertThat(ids("advanced_q", query, Caller.TRUSTED)).containsExactlyInAnyOrder(expected.split(" ", -1));
    }

    @Test
    void wordsOfAnAdvancedQueryRank() {
        assertThat(ids("advanced_q", "full_text:tea OR full_text:frying", Caller.TRUSTED))
                .first()
                .isEqualTo("pan");
        assertThat(ids("advanced_q", "tea", Caller.TRUSTED)).hasSize(3).last().isEqualTo("pan");
    }

    @Test
    void narrowsItsOwnFacetToo() {
        assertThat(TestingShop.counts(
                        SHOP.search("{'fq': 'color:Red', 'facets': ['color']}").at("/facets/0")))
                .containsExactly("Red=1");
    }

    @Test
    void refusesAValueOfTheWrongType() {
        assertThatThrownBy(() -> ids("fq", "sale_price:[cheap TO *]", Caller.TRUSTED))
                .hasMessageStartingWith("fq => \"cheap\" is not a number");
    }

    @Test
    void shopperMayNameOnlyAllowedFields() {
        for (String field : List.of("custom_attributes.cost", "attributes.cost", "custom_attributes.cast")) {
            assertThatThrownBy(() -> ids("advanced_q", "-(" + field + ":x)", Caller.SHOPPER))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("advanced_q => \"" + field + "\" is not a field of this index")
                    .hasMessageNotContaining("mean \"custom_attributes.cost");
        }
        assertThatThrownBy(() -> ids("fq", "sale_price:5", Caller.SHOPPER)).isInstanceOf(NotAllowedException.class);
        assertThat(ids("fq", "full_text:kettle AND attributes.low:*", Caller.SHOPPER))
                .containsExactly("Kettle-1");
    }

    @Test
    void callersBoundMayNameAnyFieldAndCannotBeWidened() {
        assertThat(ids("fq", "*:* OR tags:sale", new Caller(false, "custom_attributes.cost:9")))
                .containsExactly("Kettle-1");
        assertThatThrownBy(() -> ids("fq", "", new Caller(false, "custom_attributes.cast:9")))
                .hasMessageStartingWith("token.fq => ")
                .hasMessageNotContaining("cost");
    }

    @Test
    void negationLetsNothingThroughWhenTimeRunsOut() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Trade Only Anvil", "b|Hammer")) {
            shop.use(new RacingClock());
            JsonNode reply = shop.search("{}", new Caller(false, "-title:\"trade only\""));
            assertThat(TestingShop.ids(reply)).doesNotContain("a");
            assertThat(reply.path("timed_out").asBoolean()).isTrue();
        }
    }

    private static List<String> ids(String field, String text, Caller caller) {
        return TestingShop.ids(SHOP.search(Json.MAPPER.createObjectNode().put(field, text), caller));
    }
}
