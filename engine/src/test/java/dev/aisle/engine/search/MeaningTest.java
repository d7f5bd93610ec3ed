package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.InvalidInputException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MeaningTest {
    private final TestingShop shop = TestingShop.of(
            "{'semantic': true, 'built_in_synonyms': false}",
            "chair|Grey Chair|'color': 'Grey'",
            "lamp|Brass Lamp",
            "settee|Settee|'color': 'Blue'",
            "sofa|Grey Sofa|'color': 'Grey'");

    @AfterEach
    void closeShop() throws IOException {
        shop.close();
    }

    @Test
    void productsThatShareNoWordArePartialMatchesNearestFirst() {
        JsonNode reply = shop.search("{'q': 'couch'}");

        assertThat(TestingShop.ids(reply)).containsExactly("settee", "sofa");
        assertThat(reply.at("/products/0/_missing_keywords")).hasToString("[\"couch\"]");
        assertThat(reply.path("total").asInt()).isEqualTo(2);
    }

    @Test
    void theyObeyTheThresholdTheFiltersAndBothSwitches() {
        assertThat(shop.ids("{'q': 'couch', 'semantic_search_threshold': 0.9}")).containsExactly("settee");
        assertThat(shop.ids("{'q': 'couch', 'filters': {'color': {'values': ['Grey']}}}"))
                .containsExactly("sofa");
        assertThat(shop.ids("{'q': 'couch', 'enable_semantic_search': false}")).isEmpty();
        assertThat(shop.ids("{'q': 'couch', 'enable_partial_match': false}")).isEmpty();
    }

    @Test
    void fullMatchesComeFirstAndAloneUnlessMoreAreAskedFor() {
        assertThat(shop.ids("{'q': 'sofa'}")).containsExactly("sofa");
        assertThat(shop.ids("{'q': 'sofa', 'enable_partial_match': true}")).containsExactly("sofa", "settee");
    }

    @Test
    void meaningFindsTheNounThatTheWordsCannot() {
        assertThat(shop.ids("{'q': 'grey couch', 'enable_semantic_search': false}"))
                .isEmpty();
        assertThat(shop.ids("{'q': 'grey couch'}")).startsWith("sofa");
    }

    @Test
    void likeFindsAndOrdersByMeaning() {
        assertThat(shop.ids("{'like': 'lantern'}")).containsExactly("lamp");
        assertThat(shop.ids("{'q': 'grey', 'like': 'couch'}")).containsExactly("sofa", "chair");
    }

    @Test
    void excludingAnEmbeddedFieldLeavesMeaningOutUnlessItIsAskedFor() {
        String body = "{'q': 'couch', 'exclude_fields_from_search': ['title']%s}";

        assertThat(shop.ids(body.formatted(""))).isEmpty();
        assertThat(shop.ids(body.formatted(", 'enable_semantic_search': true"))).contains("settee");
    }

    @Test
    void theModelRunsAtMostOnceAndOnlyWhereItMatters() {
        shop.model().takeTexts();

        List.of("{}", "{'q': '?!'}", "{'q': '4711'}", "{'q': 'sofa', 'rows': 0}")
                .forEach(shop::search);
        shop.search("{'q': 'sofa', 'enable_partial_match': true}");

        assertThat(shop.model().takeTexts()).containsExactly("sofa");
    }

    @Test
    void anEmptyCatalogFindsNothing() throws IOException {
        try (var empty = TestingShop.of("{'semantic': true}")) {
            assertThat(empty.ids("{'q': 'couch', 'enable_semantic_search': true}"))
                    .isEmpty();
        }
    }

    @Test
    void askingAnIndexWithoutVectorsNamesTheSetting() throws IOException {
        try (var plain = TestingShop.of("{}", "sofa|Sofa")) {
            assertThatThrownBy(() -> plain.search("{'q': 'couch', 'enable_semantic_search': true}"))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("enable_semantic_search", "\"semantic\": true");
        }
    }
}
