package dev.aisle.engine.search.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitleCompletionTest {
    @AutoClose
    private static final TestingShop SHOP = TestingShop.of(
            "{'synonyms': [['lamp', 'light']]}",
            "plain|Lamp|'popularity': 1",
            "oil|Lamp Oil|'popularity': 2",
            "shade|Lampshade|'popularity': 3",
            "desk|Desk Lamp|'popularity': 4, 'brand': 'Lumo'",
            "twin|DESK LAMP|'popularity': 0",
            "floor|Floor Lamp|'popularity': 5, 'tags': ['trade']",
            "paper|Paper Lampion|'popularity': 6, 'language': 'fr'",
            "night|Night Light|'popularity': 7",
            "gone|Lamp Post|'popularity': 8, 'availability': 'OUT_OF_STOCK'",
            "torch|Crème Brûlée Torch",
            "dish|Dish for Crème Brûlée|'popularity': 9",
            "pack|Alpine Backpack <b> & Straps",
            "disk|Solid State Drive 512GB",
            "cup|陶瓷马克杯",
            "oil2|Huile d'argan",
            "s|Linen Shirt S|'product_group_id': 'shirt'",
            "m|Linen Shirt M|'product_group_id': 'shirt'");

    @Test
    void ranksTheTitleItselfThenThoseItNamesThenBeginningsAndSoldOutLast() {
        assertThat(ids("{'q': 'lamp', 'rows': 20}"))
                .containsExactly("plain", "floor", "desk", "night", "oil", "shade", "paper", "gone");
        assertThat(ids("{'q': 'la', 'rows': 4}")).containsExactly("shade", "oil", "plain", "paper");
    }

    @Test
    void titleBeginsWithTheInputWhateverItsAccents() {
        assertThat(ids("{'q': 'creme bru'}")).containsExactly("torch", "dish");
    }

    @Test
    void everyBeginningOfATitleCompletesToIt() {
        for (String title : List.of("Huile d'argan", "Solid State Drive 512GB", "Dish for Crème Brûlée", "陶瓷马克杯")) {
            for (int typed = 1; typed <= title.length(); typed++) {
                JsonNode body = Json.MAPPER.createObjectNode().put("q", title.substring(0, typed));
                assertThat(SHOP.complete(body, Caller.SHOPPER).findValuesAsText("text"))
                        .as("%s", body)
                        .contains(title);
            }
        }
    }

    @Test
    void trailingSpaceEndsTheWord() {
        assertThat(ids("{'q': 'lampi'}")).containsExactly("paper");
        assertThat(ids("{'q': 'lamp ', 'rows': 20}")).contains("oil").doesNotContain("shade", "paper");
    }

    @Test
    void productCompletesOnceUnlessVariantsAreAskedFor() {
        assertThat(ids("{'q': 'linen'}")).hasSize(1);
        assertThat(ids("{'q': 'linen', 'dedupe_product_group_id': false}")).containsExactlyInAnyOrder("s", "m");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            alp                  -> Alp<mark>ine Backpack &lt;b&gt; &amp; Straps</mark>
            'floor '             -> Floor <mark>Lamp</mark>
            torch creme br       -> Crème Br<mark>ûlée </mark>Torch
            drives solid         -> Solid<mark> State </mark>Drive<mark> 512GB</mark>
            drive 512 g          -> <mark>Solid State </mark>Drive 512G<mark>B</mark>
            back pack            -> <mark>Alpine </mark>Backpack<mark> &lt;b&gt; &amp; Straps</mark>
            solidstate           -> Solid State<mark> Drive 512GB</mark>
            solodstate           -> Sol<mark>id State Drive 512GB</mark>
            solid stat drve      -> Solid Stat<mark>e </mark>Dr<mark>ive 512GB</mark>
            马克杯               -> <mark>陶瓷</mark>马克杯
            """)
    void marksWhatWasNotTyped(String q, String markup) {
        assertThat(SHOP.complete("{'q': '" + q + "'}")
                        .at("/title/0/text_with_markups")
                        .asText())
                .isEqualTo(markup);
    }

    @Test
    void boostedProductsComeFirstAndSayWhy() {
        JsonNode titles = SHOP.complete("{'q': 'lam', 'boost_fq': 'brand:Lumo', 'boost_rule_name': 'own'}")
                .path("title");
        assertThat(titles.at("/0/product"))
                .isEqualTo(TestingShop.json("{'product_id': 'desk', '_boosted_rules': ['own']}"));
        assertThat(titles.at("/1/product").has("_boosted_rules")).isFalse();
    }

    @Test
    void languagePrefersAndDoesNotFilter() {
        assertThat(ids("{'q': 'lam', 'language': 'fr'}")).hasSize(5).startsWith("paper");
    }

    @Test
    void showsNothingThatAFilterOrTheCallersBoundHides() {
        assertThat(ids("{'q': 'lam', 'fq': 'brand:Lumo'}")).containsExactly("desk");
        assertThat(ids("{'q': 'lam', 'filters': {'tags': {'values': ['trade']}}}"))
                .containsExactly("floor");
        for (String q : List.of("floor", "flor lamp")) {
            JsonNode reply =
                    SHOP.complete(Json.MAPPER.createObjectNode().put("q", q), new Caller(false, "-tags:trade"));
            assertThat(reply.path("title")).isEmpty();
        }
    }

    @Test
    void titleComesOnceAndByPopularityAcrossSegments() throws IOException {
        try (var shop =
                TestingShop.of("{}", "a|Oak Table|'popularity': 1", "b|Oak Chair|'popularity': 2", "c|Oak Bed")) {
            shop.update(List.of(TestingShop.record("d|Oak Table|'popularity': 3")), List.of("c"));
            assertThat(shop.complete("{'q': 'oak'}").findValuesAsText("product_id"))
                    .containsExactly("d", "b");
        }
    }

    private static List<String> ids(String body) {
        return SHOP.complete(body).findValuesAsText("product_id");
    }
}
