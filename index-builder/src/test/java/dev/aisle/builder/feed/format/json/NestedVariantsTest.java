package dev.aisle.builder.feed.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.testing.FeedText;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestedVariantsTest {
    private static final String PRODUCT = """
            {'product_id': 'tee', 'title': 'Tee', 'variant_title': 'All', 'sku': 'T', 'sale_price': 80, 'original_price': 100,
             'tags': ['new'], 'availability': 'IN_STOCK', 'box': {'w': 1, 'h': 2}, 'custom_attributes': {'fit': 'slim'}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'size': 'S'",
                "'sale_price': 50",
                "'sale_price': 50, 'original_price': 60",
                "'original_price': 120",
                "'sale_price': null, 'tags': []",
                "'title': 'Small'",
                "'title': 'Tee'",
                "'title': 'Small', 'variant_title': 'S'",
                "'availability': 'OUT_OF_STOCK'",
                "'box': {'h': 3}, 'custom_attributes': {'new': true}"
            })
    void aFeedGivesAVariantWhatAWriteDoes(String fields) throws IOException {
        var own = (ObjectNode) FeedText.json("{'product_id': 'v', " + fields + "}");
        var product = (ObjectNode) FeedText.json(PRODUCT + "}");
        Variant written = Variant.parse(Inheritance.variant(own, product).put("product_group_id", "tee"));

        product.putArray("variants").add(own);

        assertThat(FeedText.read(product.toString()).records()).containsExactly(written.tree());
    }

    @Test
    void aNegativePriceIsABadRowInAislesOwnShapeToo() throws IOException {
        FeedText feed = FeedText.read("""
                {"product_id": "a", "sale_price": 0}
                {"product_id": "b", "sale_price": -1}
                {"product_id": "c", "original_price": "-1"}
                """);

        assertThat(feed.show("product_id")).containsExactly("a");
        assertThat(feed.warnings().getFirst()).contains("line 2", "is negative");
    }
}
