package dev.aisle.functions.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShopifySectionTest extends ShopTest {
    private static final String SECTION = "/search/suggest?section_id=predictive-search&";
    private static final String TENT = "'product_group_id': '70', 'title': 'Ridge Tent', 'brand': 'Cairn',"
            + " 'categories': [['Tents']], 'cover_image': 'https://cdn.shopify.com/s/tent.jpg?v=1',";
    private static final List<String> CATALOG = records(
            "{'product_id': '71', " + TENT + " 'color': 'Green', 'sale_price': 1199.5, 'original_price': 1240,"
                    + " 'url': 'https://shop.example/products/ridge?variant=71'}",
            "{'product_id': '72', " + TENT + " 'color': 'Sand', 'sale_price': 150,"
                    + " 'url': 'https://shop.example/products/ridge?variant=72'}",
            "{'product_id': 'peg', 'title': 'Steel Peg', 'url': 'https://other.example/p/peg'}");

    @BeforeEach
    void publish() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, CATALOG);
    }

    @Test
    void theSectionHasWhatDawnLooksFor() {
        Answer answer = shop.get(SECTION + "q=ten", "");
        String html = answer.response().getBody();

        assertThat(answer.header("content-type")).isEqualTo("text/html; charset=utf-8");
        assertThat(answer.header("access-control-allow-origin")).isEqualTo("*");
        assertThat(answer.header("content-security-policy")).contains("sandbox");
        assertThat(all("id", html))
                .doesNotHaveDuplicates()
                .contains(
                        "shopify-section-predictive-search",
                        "predictive-search-results",
                        "predictive-search-results-groups-wrapper",
                        "predictive-search-option-query-1",
                        "predictive-search-option-product-1");
        assertThat(all("href", html)).contains("/search?q=tent", "/products/ridge");
        assertThat(all("src", html)).containsExactly("https://cdn.shopify.com/s/tent.jpg?v=1&amp;width=150");
        assertThat(all("data-aisle-product", html)).singleElement().isIn("71", "72");
        assertThat(html)
                .contains("<mark>ten</mark><span>t</span>")
                .contains("data-predictive-search-search-for-text>Search for “ten”<")
                .contains("live-region-count-value>Suggestions: "
                        + all("href", html).size() + "<");
    }

    @Test
    void withNothingFoundOnlyTheButtonIsLeft() {
        assertThat(html(SECTION + "q=sofa"))
                .contains("Search for “sofa”", "Suggestions: 0")
                .doesNotContain("groups-wrapper", "<li");
    }

    @Test
    void collectionsComeOnlyWhereAskedForAndPagesWhereMapped() throws IOException {
        shop.publish("help", TestingShop.PUBLIC, records("{'product_id': 'care', 'title': 'Tent Care'}"));
        IndexMapping.of(shop.folder)
                .update(_ -> List.of(new IndexMapping("page", "*", List.of("*"), new IndexName("help"))));
        shop.pause();

        assertThat(all("href", html(SECTION + "q=tent")))
                .contains("/pages/care")
                .doesNotContain("/collections/tents");
        assertThat(all("href", html(SECTION + "q=tent&resources[type]=collection")))
                .containsExactly("/collections/tents");
    }

    @Test
    void linksToTheShopsProductsKeepTheShoppersFolder() {
        assertThat(all("href", html("/fr-ca" + SECTION + "q=green+tent")))
                .contains("/fr-ca/products/ridge?variant=71")
                .allMatch(link -> link.startsWith("/fr-ca/"));
        assertThat(all("href", html("/fr-ca" + SECTION + "q=peg"))).contains("https://other.example/p/peg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q=tent                                | Ridge Tent From $150.00
            q=sand+tent                           | Ridge Tent $150.00
            q=green+tent                          | Ridge Tent $1,199.50 Was $1,240.00
            q=green+tent&locale=de&currency=EUR   | Ridge Tent 1.199,50 € Vorher 1.240,00 €
            q=green+tent&currency=JPY             | Ridge Tent ¥1,200 Was ¥1,240
            q=sand+tent&currency=QQQ              | Ridge Tent 150.00 QQQ
            q=sand+tent&locale=not+a+locale       | Ridge Tent $150.00
            q=sand+tent&show=vendor,price         | Cairn Ridge Tent $150.00
            q=sand+tent&show=                     | Ridge Tent
            q=peg                                 | Steel Peg""")
    void aProductShowsThePriceOfWhatWasAskedFor(String query, String shown) {
        assertThat(product(html(SECTION + query))).isEqualTo(shown);
    }

    @Test
    void pricesAreInTheIndexsCurrencyAndPrivateFieldsStayOut() throws IOException {
        shop.publish("products", json("{'access': 'public', 'currency': 'GBP'}"), CATALOG);
        shop.publish(
                "trade", json("{'access': 'public', 'private_fields': ['Price', 'brand', 'cover_image']}"), CATALOG);
        shop.pause();

        assertThat(product(html(SECTION + "q=sand+tent"))).isEqualTo("Ridge Tent £150.00");
        String trade = html(SECTION + "q=green+tent&show=price,vendor&engine_id=trade");
        assertThat(product(trade)).isEqualTo("Ridge Tent");
        assertThat(trade).doesNotContain("<img");
    }

    @ParameterizedTest
    @CsvSource({
        "da,Søg efter",
        "de-at,Produkte",
        "es,Productos",
        "fi,Tuotteet",
        "fr-ca,Produits",
        "is,Vörur",
        "it,Prodotti",
        "nb,Søk etter",
        "nl,Producten",
        "no,Søk etter",
        "sv,Sök efter",
        "ja,Products"
    })
    void theWordsFollowTheLocale(String locale, String word) {
        assertThat(html("/" + locale + SECTION + "q=tent")).contains(word);
        assertThat(html("/en" + SECTION + "q=tent&locale=" + locale)).contains(word);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"javascript:alert(1)", " JavaScript:alert(1)", "java\\tscript:alert(1)", "data:text/html,x"})
    void textStaysTextAndAnUnsafeAddressIsNotUsed(String address) throws IOException {
        String markup = "<b title=\\\"x\\\">%s";
        shop.publish("products", TestingShop.PUBLIC, List.of("""
                {"product_id": "%1$s", "title": "Lantern %1$s", "brand": "%1$s", "url": "%2$s", "cover_image": "%2$s"}""".formatted(markup, address)));
        shop.pause();
        String html = html(SECTION + "show=vendor&q=" + URLEncoder.encode("lantern <b title=\"x\">", UTF_8));

        assertThat(html)
                .contains("Lantern &lt;b title=&quot;x&quot;&gt;%s", "“lantern &lt;b title=&quot;x&quot;&gt;”")
                .doesNotContain("<b ", "\"x\"", "<img");
        assertThat(all("href", html)).isNotEmpty().allMatch(link -> link.matches("/(products/|search\\?).*"));
    }

    @Test
    void anIndexThatIsNotPublicNeedsAKey() throws IOException {
        shop.publish("products", "{}", CATALOG);
        String key = shop.keys.create(KeyKind.PUBLISHABLE);
        shop.pause();

        assertThat(shop.get(SECTION + "q=tent", "").status()).isEqualTo(401);
        assertThat(html(SECTION + "q=tent&api_key=" + key)).contains("Ridge Tent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q=tent&section_id=header                          | `section_id`
            section_id=predictive-search                      | `q`
            q=tent&section_id=predictive-search&show=cost     | `show`
            q=tent&section_id=predictive-search&currency=euro | `currency`""")
    void aRefusalNamesTheParameter(String query, String named) {
        Answer answer = shop.get("/search/suggest?" + query, "");

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.json().path("description").asText()).contains(named);
        assertThat(answer.header("access-control-allow-origin")).isEqualTo("*");
    }

    private String html(String target) {
        Answer answer = shop.get(target, "");
        assertThat(answer.status()).as(answer.response().getBody()).isEqualTo(200);
        return answer.response().getBody();
    }

    /** The text of the first product. */
    private static String product(String html) {
        return html.replaceFirst("(?s).*?data-aisle-product=[^>]*>(.*?)</a>.*", "$1")
                .replaceAll("(<[^>]*>|\\h)+", " ")
                .strip();
    }

    private static List<String> all(String attribute, String html) {
        return Pattern.compile(" " + attribute + "=\"([^\"]*)\"")
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> records(String... singleQuoted) {
        return Stream.of(singleQuoted).map(ShopifySectionTest::json).toList();
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }
}
