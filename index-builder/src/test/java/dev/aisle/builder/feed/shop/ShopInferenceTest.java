package dev.aisle.builder.feed.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopInferenceTest {
    private static final String WOO = "ID,Type,SKU,Name,Published,In stock?,Regular price,Images,External URL\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id;title;price\\n1;Mug;19.99 EUR                                  | EUR
            id;title;price\\n1;Mug;19,99 €                                    | EUR
            id;title;price\\n1;Mug;£5                                         | GBP
            id;title;price\\n1;Mug;12 zł                                      | PLN
            id;title;price\\n1;Mug;CA$5                                       | CAD
            id;title;price;Währung\\n1;Mug;5;chf                              | CHF
            id;title;price;currency\\n1;Mug;$5;AUD                            | AUD
            id;title;price\\n1;Mug;99 kr\\n2;Cup;89 kr\\n3;Jug;79 SEK         | SEK
            id;title;Price (DKK)\\n1;Mug;5                                    | DKK
            id;title;Preis €\\n1;Mug;5                                        | EUR
            {"id":1,"name":"Mug","price":{"amount":5,"currencyCode":"JPY"}}   | JPY
            {"product_id":"1","title":"Mug","sale_price":"5 NOK"}             | NOK
            {"product_id":"1","title":"Mug","sale_price":5,"currency":"CZK"}  | CZK
            {"id":1,"title":"Mug","body_html":"","variants":[{"id":2,"price":"5","price_currency":"NZD"}]} | NZD
            Handle;Title;Variant Price\\nmug;Mug;€5.00                        | EUR
            id;title;price\\n1;Mug;5                                          |
            id;title;price\\n1;Mug;$5                                         |
            id;title;price\\n1;Mug;99 kr                                      |
            id;title;price;currency\\n1;Mug;5;gold                            |
            id;title;price;cost\\n1;Mug;5;2 CNY                               |
            """)
    void currencyIsInferredOnlyFromAMarkThatMeansOne(String feed, @Nullable String currency) throws IOException {
        FeedText read = FeedText.read(feed.replace("\\n", "\n") + "\n");

        assertThat(inferred(read).get("currency")).isEqualTo(currency);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void anAssumedCurrencyIsExplained() throws IOException {
        assertThat(FeedText.read("id,title,price\n1,Mug,99 kr\n")
                        .report()
                        .shop()
                        .notes())
                .contains("Currency: USD is assumed, since the feed's \"kr\" stands for several."
                        + " Give yours with the setting currency.");
    }

    @Test
    void mixedCurrenciesAreWarnedOfAndTheCommonestHolds() throws IOException {
        FeedText read = FeedText.read("id,title,price\n1,Mug,$5\n2,Cup,5 EUR\n3,Jug,€6\n");

        assertThat(inferred(read)).containsEntry("currency", "EUR");
        assertThat(read.warnings()).singleElement().asString().contains("EUR (2), $ (1)", "shown as EUR");
    }

    @Test
    void settingsThatTheFeedContradictsAreWarnedOf() throws IOException {
        String feed = "id,title,price,url\n1,Mug,5 EUR,https://www.shop.example/mug\n";

        assertThat(FeedText.read(feed, "{'currency':'EUR','base_url':'http://shop.example/de'}")
                        .warnings())
                .isEmpty();
        assertThat(FeedText.read("id,title,price\n1,Mug,$5\n", "{'currency':'CAD'}")
                        .warnings())
                .isEmpty();
        assertThat(FeedText.read(feed, "{'currency':'USD','base_url':'https://other.example'}")
                        .warnings())
                .satisfiesExactly(
                        currency -> assertThat(currency).contains("are in EUR", "shown as USD"),
                        address -> assertThat(address).contains("https://www.shop.example", "https://other.example"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            https://shop.example/wp-content/uploads/2026/mug.jpg,           https://shop.example
            http://shop.example:8080/store/wp-content/uploads/mug.jpg,      http://shop.example:8080/store
            https://i0.wp.com/shop.example/wp-content/uploads/mug.jpg?w=9,  https://shop.example
            https://media.example/wp-content/uploads/mug.jpg,               https://media.example
            https://media.shop.example/wp-content/uploads/mug.jpg,
            https://cdn.shop.example/wp-content/uploads/mug.jpg,
            https://shop.b-cdn.net/wp-content/uploads/mug.jpg,
            https://s3.eu-west-1.amazonaws.com/shop/wp-content/uploads/mug.jpg,
            https://d1.cloudfront.net/wp-content/uploads/mug.jpg,
            https://supplier.example/pictures/mug.jpg,
            """)
    void imagesTellTheAddressOnlyFromThePlatformsFolderOnTheShopsOwnHost(String image, @Nullable String shop)
            throws IOException {
        FeedText read = FeedText.read(WOO + "7,simple,M,Mug,1,1,5," + image + ",\n");

        assertThat(inferred(read).get("base_url")).isEqualTo(shop);
        assertThat(read.show("url")).containsExactly(shop == null ? "" : shop + "/?post_type=product&p=7");
    }

    @Test
    void shopifyAndMagentoGetLinksFromImagesOnTheShopsHost() throws IOException {
        FeedText shopify = FeedText.read(
                "Handle,Title,Variant Price,Image Src\nmug,Mug,5,https://shop.example/cdn/shop/files/mug.jpg\n");
        FeedText magento = FeedText.read("""
                sku,store_view_code,attribute_set_code,product_type,name,price,base_image
                T,,Top,simple,Helios EverCool&trade; Tee,5,https://shop.example/pub/media/catalog/product/t/e/tee.jpg
                """);

        assertThat(shopify.show("url")).containsExactly("https://shop.example/products/mug");
        assertThat(magento.show("url")).containsExactly("https://shop.example/helios-evercool-trade-tee.html");
    }

    @Test
    void theShopsOwnAddressWinsOverThatOfTheImages() throws IOException {
        FeedText read = FeedText.read(
                WOO + "7,simple,M,Mug,1,1,5,https://staging.example/wp-content/uploads/mug.jpg,\n",
                "{'base_url':'https://shop.example'}");

        assertThat(read.show("url")).containsExactly("https://shop.example/?post_type=product&p=7");
        assertThat(read.warnings()).singleElement().asString().contains("images are at https://staging.example");
    }

    @Test
    void linksToOtherShopsTellNoAddress() throws IOException {
        assertThat(inferred(FeedText.read(WOO + "7,external,M,Mug,1,1,5,,https://partner.example/mug\n")))
                .isEmpty();
        assertThat(inferred(FeedText.read("id,title,url\n1,Mug,https://a.example/mug\n2,Cup,https://b.example/cup\n")))
                .isEmpty();
    }

    private static Map<String, String> inferred(FeedText read) {
        return read.report().shop().inferred();
    }
}
