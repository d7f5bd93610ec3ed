package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ShopwareExportTest {
    private static final String EXPORT = """
            id;parent_id;product_number;active;stock;name;price_net;price_gross;purchase_prices_net;tax_id;cover_media_url;manufacturer_name;categories;sales_channel;optionIds
            p1;;SW1;1;9;Apron;25.201680672269;29.99;7;t;https://img.example/a.jpg;Fjell;0a1b2c3d4e5f60718293a4b5c6d7e8f9;s;
            v4;p2;SW2.1;1;3;;;;;;;;;;
            p2;;SW2;0;0;Bib;4.2;5;;t;;;Baby > Bibs|Sale;s;
            p3;;SW3;1;4;Unassigned;4.2;5;;t;;;;;
            v1;p1;SW1.1;;0;;;;;;;;;;1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f1f
            v2;p1;SW1.2;;2;Apron XL;26.05;31;;;;;;;
            v3;p1;SW1.3;0;2;;;;;;;;;;
            v5;p2;SW2.2;;3;;;;;;;;;;
            """;

    @Test
    void variantsAnywhereInTheFileInheritWhatTheyLeaveEmpty() throws IOException {
        FeedText feed = FeedText.read(EXPORT);

        assertThat(feed.fields(
                        "product_id",
                        "product_group_id",
                        "sku",
                        "title",
                        "variant_title",
                        "brand",
                        "sale_price",
                        "availability",
                        "url"))
                .containsExactly(
                        "v1|p1|SW1.1|Apron||Fjell|29.99|OUT_OF_STOCK|/detail/v1",
                        "v2|p1|SW1.2|Apron|Apron XL|Fjell|31|IN_STOCK|/detail/v2",
                        "v4|p2|SW2.1|Bib|||5|IN_STOCK|/detail/v4");
        assertThat(feed.file().leftOut()).containsEntry("hidden", 3L);
    }

    @Test
    void idsAreLeftOutWithAWarningAndCostsArePrivate() throws IOException {
        FeedText feed = FeedText.read(EXPORT);

        assertThat(feed.show("categories")).containsExactly("", "", "[['Baby','Bibs'],['Sale']]");
        assertThat(feed.show("custom_attributes").getFirst()).isEqualTo("{'cost.purchase_prices_net':7}");
        assertThat(String.join("\n", feed.file().doubts())).contains("categories as ids", "only ids in optionIds");
    }

    @Test
    void aProfileMayAddCurrenciesListPricesAndClearance() throws IOException {
        String export = """
                id;product_number;name;stock;is_closeout;tax_id;tax_rate;price_gross_usd;price_gross;list_price_gross;sales_channel
                a;SW1;Apron;0;0;t;19;33;30;40;
                b;SW2;Bib;0;1;t;19;6;5;;
                """;

        assertThat(FeedText.read(export).fields("sale_price", "original_price", "availability"))
                .containsExactly("30|40|IN_STOCK", "5||OUT_OF_STOCK");
        assertThat(FeedText.read(export, "{'currency':'USD'}").fields("sale_price", "original_price"))
                .containsExactly("33|", "6|");
    }

    @Test
    void aVariantWithoutItsProductIsABadRow() throws IOException {
        FeedText feed = FeedText.read(EXPORT + "v9;gone;SW9.1;1;3;;;;;;;;;;\n");

        assertThat(feed.records()).hasSize(3);
        assertThat(feed.rowWarnings())
                .singleElement()
                .asString()
                .contains("line 10", "lacks a sound row of its product");
    }
}
