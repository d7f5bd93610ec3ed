package dev.aisle.engine.search.plan.spell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellerTest {
    private static TestingShop shop;

    @BeforeAll
    static void open() {
        List<String> records = new ArrayList<>(List.of(
                "towel|Bath Towel",
                "tower|Tower Fan",
                "tower2|Tower Speaker",
                "tower3|Tower Heater",
                "creme|Crème Fraîche",
                "cook|Cookbook Stand",
                "heather|Heather Scarf",
                "slip|Heatter Guard",
                "r16|Tyre R16 205",
                "secret|Plain Box|'custom_attributes': {'supplier': 'Marrowgate'}"));
        IntStream.range(0, 6).forEach(n -> records.add("heater" + n + "|Water Heater"));
        shop = TestingShop.of(
                "{'private_fields': ['custom_attributes.supplier'], 'synonyms': [['settee', 'box']]}",
                records.toArray(String[]::new));
    }

    @AfterAll
    static void close() throws IOException {
        shop.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            towe            | tower
            bath towe       | bath towel
            baht towwel     | bath towel
            cremme          | crème
            batthtowel      | bath towel
            towelbath       | towel bath
            cook bokk stand | cookbook stand
            water heather   | water heater
            plain setee     | plain settee
            tower scarf     |
            heather fan     |
            tyre r17        |
            tyre 206        |
            zeppelin        |
            """)
    void correctsByTheWholeQuery(String q, String expected) {
        assertThat(spellcheck(q, Caller.TRUSTED).path("corrected_query").textValue())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"towed, tower", "both, bath", "beaters, heater"})
    void wellSpelledWordIsOnlyOfferedACorrection(String q, String offered) {
        JsonNode spellcheck = spellcheck(q, Caller.TRUSTED);

        assertThat(spellcheck.path("corrected_query").asText()).isEqualTo(offered);
        assertThat(spellcheck.path("auto_spelling_correction").asBoolean()).isFalse();
    }

    @Test
    void wordThatCompletesATitlesNameIsCorrectedThoughItIsAWord() {
        assertThat(shop.ids("{'q': 'bath trowel'}")).isEmpty();
        assertThat(shop.ids("{'q': 'bath vowel'}")).containsExactly("towel");
    }

    @Test
    void privateWordIsNoCorrection() {
        assertThat(spellcheck("marowgate", Caller.SHOPPER)
                        .path("spelling_errors")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void suggestsWithoutCorrectingWhenToldNotTo() {
        JsonNode reply =
                shop.search("{'q': 'watter <heatr>', 'spellcheck': {'enable_auto_spelling_correction': false}}");

        assertThat(reply.path("total").asInt()).isZero();
        assertThat(reply.path("spellcheck")).isEqualTo(TestingShop.json("""
                {'spelling_errors': true, 'auto_spelling_correction': false, 'original_query': 'watter <heatr>',
                 'original_query_with_markups': '<mark>watter</mark> &lt;<mark>heatr</mark>&gt;', 'corrected_query': 'water <heater>',
                 'corrected_query_with_markups': '<mark>water</mark> &lt;<mark>heater</mark>&gt;', 'corrected_total': 6}
                """));
    }

    @Test
    void rareWordThatMatchesIsCorrectedOnlyWhenAlwaysAsked() {
        assertThat(shop.ids("{'q': 'heatter'}")).containsExactly("slip");
        assertThat(shop.ids("{'q': 'heatter', 'spellcheck': {'enable_auto_spelling_correction': true}}"))
                .hasSize(7)
                .doesNotContain("slip");
    }

    @Test
    void unfinishedWordIsCorrectedToABeginning() {
        assertThat(shop.ids("{'q': 'tower spae', 'prefix': true, 'enable_partial_match': false}"))
                .containsExactly("tower2");
    }

    private static JsonNode spellcheck(String q, Caller caller) {
        return shop.search(Json.MAPPER.createObjectNode().put("q", q), caller).path("spellcheck");
    }
}
