package dev.aisle.engine.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantTitlesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Red / M       | Red | M | 'color': 'Blue'                     | Blue / M
            red, m        | Red | M | 'size': 'XL'                        | red, XL
            Red / M       | Red | M | 'color': 'M', 'size': 'Red'         | M / Red
            Men's S       |     | S | 'size': 'L'                         | Men's L
            8.5 oz / 8    |     | 8 | 'size': '9'                         | 8.5 oz / 9
            Bay M / M     | Bay M | M | 'size': 'L'                       | Bay M / L
            Red / M       | Red | M | 'color': null                       | M
            Red / M / Big | Red | M | 'size': null                        | Red / Big
            Red / M       | Red | M | 'color': null, 'size': null         | ``
            Red           | Red |   | 'size': 'M'                         | Red / M
            Red / M       | Red | M | 'color': ['Red', 'White']           | Red/White / M
            Midnight      | Blue |  | 'color': 'Navy', 'size': 'M'        | Midnight
            Red / M       | Red | M | 'color': 'Blue', 'variant_title': 'Sky' | Sky
            Red / M       | Red | M | 'cost': 'M'                         | Red / M
            """)
    void titleFollowsAPatch(String title, String color, String size, String patch, String expected) throws IOException {
        ObjectNode record = Json.MAPPER
                .createObjectNode()
                .put("product_id", "a")
                .put("variant_title", title)
                .put("color", color)
                .put("size", size);
        var fields = (ObjectNode) Json.MAPPER.readTree("{" + patch.replace('\'', '"') + "}");

        Variant after = new Edit.Patch("a", fields).applyTo(Variant.parse(record));

        assertThat(after.tree().path("variant_title").asText()).isEqualTo(expected);
    }
}
