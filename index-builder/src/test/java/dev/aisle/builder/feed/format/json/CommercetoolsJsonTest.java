package dev.aisle.builder.feed.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CommercetoolsJsonTest {
    private static final String PRODUCTS = """
            {"limit":20,"offset":0,"count":2,"results":[
              {"id":"p1","version":4,"masterData":{"published":true,
                "staged":{"name":{"en":"Not yet"},"masterVariant":{"id":1}},
                "current":{"name":{"de-DE":"Wolldecke","en-GB":"Wool Blanket"},"description":{"de-DE":"Warm"},
                  "searchKeywords":{"en-GB":[{"text":"throw"}]},
                  "categories":[{"typeId":"category","id":"c2","obj":{"name":{"en":"Blankets","de":"Decken"},
                    "ancestors":[{"typeId":"category","id":"c1","obj":{"name":{"en":"Home","de":"Wohnen"}}}]}}],
                  "attributes":[{"name":"brand","value":{"key":"fj","label":"Fjell"}}],
                  "masterVariant":{"id":1,"sku":"WB-R","images":[{"url":"https://img.example/red.jpg"}],
                    "availability":{"isOnStock":false,"channels":{"a":{"isOnStock":true}}},
                    "attributes":[{"name":"color","value":{"key":"red","label":{"en":"Red","de":"Rot"}}},
                      {"name":"care","value":[{"en":"Air"},{"en":"Brush"}]},{"name":"washable","value":false},
                      {"name":"deposit","value":{"currencyCode":"EUR","centAmount":250}}],
                    "prices":[
                      {"value":{"currencyCode":"EUR","centAmount":3000},"customerGroup":{"id":"trade"}},
                      {"value":{"currencyCode":"EUR","centAmount":4000},"validUntil":"2001-01-01T00:00:00.000Z"},
                      {"value":{"currencyCode":"EUR","centAmount":5500},"country":"AT"},
                      {"value":{"type":"centPrecision","currencyCode":"EUR","centAmount":5990.0,"fractionDigits":2.0},
                        "discounted":{"value":{"currencyCode":"EUR","centAmount":4990}}},
                      {"value":{"currencyCode":"JPY","centAmount":9800,"fractionDigits":0}}]},
                  "variants":[{"id":2,"availability":{"isOnStock":false},"prices":[
                    {"value":{"currencyCode":"USD","centAmount":7000}},
                    {"value":{"currencyCode":"EUR","centAmount":7000}},
                    {"value":{"type":"highPrecision","currencyCode":"EUR","centAmount":6123,"preciseAmount":612345,"fractionDigits":4},
                      "validFrom":"2001-01-01T00:00:00.000Z"}]}]}}},
              {"id":"p2","masterData":{"published":false,"current":{"name":{"en":"Secret"},"masterVariant":{"id":1,"sku":"S"}}}}]}
            """;

    @Test
    void theCurrentDataOfPublishedProductsGiveARecordForEachVariant() throws IOException {
        FeedText feed = FeedText.read(PRODUCTS);

        assertThat(feed.show(
                        "product_id", "product_group_id", "title", "brand", "color", "availability", "cover_image"))
                .containsExactly(
                        "WB-R|p1|Wool Blanket|Fjell|Red|IN_STOCK|https://img.example/red.jpg",
                        "p1:2|p1|Wool Blanket|Fjell||OUT_OF_STOCK|https://img.example/red.jpg");
        assertThat(feed.show("categories", "tags", "custom_attributes").getFirst())
                .isEqualTo(
                        "[['Home','Blankets']]|['throw']|{'care':['Air','Brush'],'washable':false,'deposit':'2.50 EUR'}");
        assertThat(feed.file().leftOut()).containsEntry("hidden", 1L);
        assertThat(feed.file().columns()).containsEntry("version", "ignored");
    }

    @Test
    void thePriceIsTheWidestThatHoldsTodayInOneCurrency() throws IOException {
        FeedText feed = FeedText.read(PRODUCTS);

        assertThat(feed.fields("sale_price", "original_price")).containsExactly("49.9|59.9", "61.23|");
        assertThat(feed.warnings())
                .singleElement()
                .asString()
                .contains("has prices in EUR, JPY, USD, and only those in EUR");
    }

    @Test
    void aVariantWithNoPriceInTheIndexsCurrencyGetsNoOthers() throws IOException {
        FeedText feed = FeedText.read(PRODUCTS, "{'currency':'JPY'}");

        assertThat(feed.fields("sale_price")).containsExactly("9800", "");
        assertThat(feed.warnings()).singleElement().asString().contains("none of its prices is in JPY");
    }

    @Test
    void textsAreInTheIndexsLanguageWhereTheProductHasIt() throws IOException {
        assertThat(FeedText.read(PRODUCTS, "{'language':'de'}")
                        .show("title", "color", "categories")
                        .getFirst())
                .isEqualTo("Wolldecke|Rot|[['Wohnen','Decken']]");
        assertThat(FeedText.read(PRODUCTS, "{'language':'fr'}")
                        .show("title", "description")
                        .getFirst())
                .isEqualTo("Wool Blanket|Warm");
    }

    @Test
    void referencesThatAreNotExpandedAreLeftOutWithAWarning() throws IOException {
        FeedText feed = FeedText.read("""
                {"id":"p1","slug":{"en":"mug"},"name":{"en":"Mug"},"published":true,"categories":[{"typeId":"category","id":"c1"}],
                 "masterVariant":{"id":1,"sku":"M","price":{"value":{"currencyCode":"EUR","centAmount":900},"country":"DE"},
                   "prices":[{"value":{"currencyCode":"EUR","centAmount":1200}}],
                   "attributes":[{"name":"goes-with","value":[{"typeId":"product","id":"p9"}]}]}}
                """);

        assertThat(feed.fields("sale_price", "categories", "custom_attributes")).containsExactly("9||{'slug':'mug'}");
        assertThat(String.join("\n", feed.file().doubts()))
                .contains("categories as ids", "attributes that are references");
    }

    @Test
    void theColumnsSettingReachesKeysAndAttributes() throws IOException {
        String settings = "{'columns':{'version':'popularity','attributes.care':'material','description':'ignored'}}";

        assertThat(FeedText.read(PRODUCTS, settings)
                        .fields("popularity", "material", "description")
                        .getFirst())
                .isEqualTo("4|['Air','Brush']|");
    }

    @Test
    void anObjectOfAnotherShapeCostsOnlyItself() throws IOException {
        FeedText feed = FeedText.read("""
                {"id":"a","slug":{},"name":{"en":"Mug"},"masterVariant":{"id":1,"prices":[{"value":{"currencyCode":"EUR","centAmount":900}}]}}
                {"id":"b","slug":{},"name":{"en":"Jug"},"masterVariant":{"id":1,"prices":[{"value":{"currencyCode":"EUR","centAmount":"ask"}}]}}
                {"id":"c","slug":{},"name":{"en":"Cup"},"categories":7,"masterVariant":{"id":1}}
                {"error":"rate limit"}
                """);

        assertThat(feed.show("title")).containsExactly("Mug");
        assertThat(String.join("\n", feed.warnings()))
                .contains(
                        "line 2: price \"ask\" is not a number",
                        "line 3: the object is not a product",
                        "line 4: product_id is missing");
    }
}
