package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class EtsyExportTest {
    private static final String HEADER =
            "TITLE,PRICE,CURRENCY_CODE,MATERIALS,VARIATION 1 TYPE,VARIATION 1 NAME,VARIATION 1 VALUES,SKU\n";

    @Test
    void aListingIsOneRecordWithAllItsChoices() throws IOException {
        FeedText export = FeedText.read(HEADER + """
                Tee,19,EUR,"Cotton,Linen",Unisex shirt size,Size,"S,M",TEE
                Pin,4,EUR,Tin,,Primary color,"Red,Teal",PIN
                Mug,9,EUR,,Custom Property,Handle side,Left,MUG
                """);

        assertThat(export.show("product_id", "material", "size", "color", "custom_attributes"))
                .containsExactly(
                        "TEE|['Cotton','Linen']|['S','M']||",
                        "PIN|Tin||['Red','Teal']|",
                        "MUG||||{'handle_side':'Left'}");
    }

    @Test
    void aListOfSkusIsNoId() throws IOException {
        FeedText listed = FeedText.read(HEADER + "Fox Tee,19,EUR,,,Size,\"S,M\",\"T-S,T-M\"\n");
        FeedText plain = FeedText.read("Title,Price\nFox Tee,19\n");

        assertThat(listed.show("product_id")).isEqualTo(plain.show("product_id"));
        assertThat(listed.show("sku", "custom_attributes/skus")).containsExactly("|['T-S','T-M']");
    }

    @Test
    void underscoresInTagsAndMaterialsAreSpaces() throws IOException {
        FeedText feed = FeedText.read("""
                TITLE,PRICE,CURRENCY_CODE,QUANTITY,TAGS,MATERIALS,IMAGE1,SKU
                Fox Pin,4,USD,9,"red_fox,gift","sterling_silver,enamel",,PIN_1
                """);

        assertThat(feed.show("sku", "tags", "material"))
                .containsExactly("PIN_1|['red fox','gift']|['sterling silver','enamel']");
    }
}
