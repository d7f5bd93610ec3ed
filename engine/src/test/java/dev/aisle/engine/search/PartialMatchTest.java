package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class PartialMatchTest {
    private static final TestingShop SHOP = TestingShop.of(
            "{'private_fields': ['note']}",
            "both|Green Tea Pot|'description': '<p>Brews <b>tea</b> &amp; more</p>', 'tags': ['tea', 'gift'], 'note': 'tea', 'sku': 'TP-100.G'",
            "pot|Flower Pot",
            "green|Green Scarf|'brand': 'Loom'",
            "two|Pack of 2");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @Test
    void comesByDefaultOnlyWhenNothingMatchesInFull() {
        assertThat(SHOP.ids("{'q': 'green pot'}")).containsExactly("both");
        JsonNode reply = SHOP.search("{'q': 'green pot 2L'}");
        assertThat(TestingShop.ids(reply)).containsExactly("both");
        assertThat(reply.at("/products/0/_missing_keywords")).isEqualTo(TestingShop.json("['2L']"));
    }

    @Test
    void thresholdWorksInBothModes() {
        String request =
                "{'q': 'green pot', 'enable_partial_match': true, 'partial_match_mode': '%s', 'enable_partial_match_threshold': %d}";
        assertThat(SHOP.ids(request.formatted("blended", 0))).containsExactly("both");
        assertThat(SHOP.ids(request.formatted("blended", 1))).containsExactly("both", "pot");
        assertThat(SHOP.search(request.formatted("separated", 0)).path("partially_matched_products"))
                .isEmpty();
        JsonNode apart = SHOP.search(request.formatted("separated", 1));
        assertThat(apart.path("total").asInt()).isEqualTo(1);
        assertThat(TestingShop.strings(apart.path("partially_matched_products"), "product_id"))
                .containsExactly("pot");
    }

    @Test
    void selectionNeverWidensTheWords() {
        assertThat(SHOP.ids("{'q': 'green pot', 'filters': {'brand': {'values': ['Loom']}}}"))
                .isEmpty();
    }

    @Test
    void highlightsAreEscapedTextWithoutPrivateFields() {
        JsonNode hit = SHOP.search("{'q': 'teas', 'highlight': ['*'], 'enable_matched_fields': true}", Caller.SHOPPER)
                .at("/products/0");

        assertThat(hit.path("_highlights")).isEqualTo(TestingShop.json("""
                {'product_id': 'both', 'title': 'Green <mark>Tea</mark> Pot', 'description': 'Brews <mark>tea</mark> &amp; more',
                 'tags': ['<mark>tea</mark>', 'gift'], 'sku': 'TP-100.G'}
                """));
        assertThat(hit.path("_matched_fields")).isEqualTo(TestingShop.json("['title', 'description', 'metadata']"));
        assertThat(SHOP.search("{'q': 'tp100', 'highlight': ['sku']}")
                        .at("/products/0/_highlights/sku")
                        .asText())
                .isEqualTo("<mark>TP-100</mark>.G");
    }

    @Test
    void excludedFieldIsNotSearched() {
        assertThat(SHOP.ids("{'q': 'brews'}")).containsExactly("both");
        assertThat(SHOP.ids("{'q': 'brews', 'exclude_fields_from_search': ['description', 'subtitle']}"))
                .isEmpty();
        assertThatThrownBy(() -> SHOP.search("{'exclude_fields_from_search': ['descripton']}"))
                .hasMessageContaining("description");
    }

    @Test
    void likeFindsWhatSharesItsRarestWords() {
        assertThat(SHOP.ids("{'like': 'Something that brews tea, in a pot if possible'}"))
                .containsExactly("both", "pot");
    }
}
