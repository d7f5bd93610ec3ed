package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.LookupResult;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.LookupRequest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
    private static final Caller WITHOUT_RED = new Caller(false, "-variant_title:Red");
    private static final TestingShop SHOP = TestingShop.of(
            "{'private_fields': ['cost']}",
            "blue|Fast Snowboard|'product_group_id': 'board', 'variant_title': 'Blue', 'sku': 'PK-7710', 'cost': 90",
            "light|Fast Snowboard|'product_group_id': 'board', 'variant_title': 'Light Blue', 'sale_price': 310.50",
            "red|Fast Snowboard|'product_group_id': 'board', 'variant_title': 'Red'",
            "wax|Green Wax|'variant_title': 'Green', 'brand': 'A \"B\" \\\\u0041 OR *'");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource({"fast snowbo,''", "blue snowbo,blue light", "light blue snowbo,light", "PK-7710,blue", "green,''"})
    void theBestVariantsHoldTheMostWordsThatTheTitleLacks(String q, String best) {
        JsonNode variants = variants("'q': '" + q + "', 'prefix': true", Caller.SHOPPER);

        assertThat(String.join(" ", marked(variants, "_best_match"))).isEqualTo(best);
    }

    @Test
    void aVariantThatAFilterRemovesIsListedButNeitherMatchedNorBest() {
        JsonNode variants = variants("'q': 'blue', 'fq': '-product_id:blue'", Caller.SHOPPER);

        assertThat(variants).hasSize(3);
        assertThat(marked(variants, "_matched")).containsExactly("light");
        assertThat(marked(variants, "_best_match")).containsExactly("light");
    }

    @Test
    void variantsShowOnlyWhatTheCallerMaySee() {
        JsonNode variants = variants("'q': 'snowboard'", WITHOUT_RED);

        assertThat(TestingShop.strings(variants, "product_id")).containsExactlyInAnyOrder("blue", "light");
        assertThat(variants.findValue("cost")).isNull();
    }

    @Test
    void recordsAreLookedUpInTheOrderAskedAndWithinTheCallersBounds() throws IOException {
        List<LookupResult> found = lookUp("{'product_ids': ['light', 'red', 'board', 'blue']}");

        assertThat(found).map(record -> record.variant() != null).containsExactly(true, false, false, true);
        assertThat(shown(found.getFirst()).path("sale_price").decimalValue()).isEqualByComparingTo("310.5");
        assertThat(shown(found.getLast()).fieldNames())
                .toIterable()
                .contains("sku")
                .doesNotContain("cost");
        assertThatThrownBy(() -> lookUp("{'product_ids': ['blue'], 'fl': ['cost']}"))
                .hasMessageContaining("is not a field");
    }

    @Test
    void quotedTextIsOneValueOfAFilter() {
        var body = Json.MAPPER.createObjectNode().put("fq", "brand:\"A \\\"B\\\" \\\\u0041 OR *\"");

        assertThat(TestingShop.ids(SHOP.search(body, Caller.SHOPPER))).containsExactly("wax");
    }

    private static JsonNode variants(String fields, Caller caller) {
        return SHOP.search("{'include_variants': true, " + fields + "}", caller)
                .required("products")
                .required(0)
                .path("_variants");
    }

    private static List<String> marked(JsonNode variants, String mark) {
        return variants.valueStream()
                .filter(variant -> variant.path(mark).asBoolean())
                .map(variant -> variant.path("product_id").asText())
                .sorted()
                .toList();
    }

    private static List<LookupResult> lookUp(String body) throws IOException {
        return SHOP.engine().lookUp(LookupRequest.TYPE.parse(TestingShop.json(body), "body"), WITHOUT_RED);
    }

    private static JsonNode shown(LookupResult record) {
        return record.projection().tree(record.variant());
    }
}
