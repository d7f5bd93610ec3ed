package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopifyTest extends ShopTest {
    private static final String PRODUCTS = "resources[type]=product&";
    private static final String TENT =
            "'product_group_id': '70', 'title': 'Ridge Tent', 'brand': 'Cairn', 'tags': ['summer'],"
                    + " 'categories': [['Camping', 'Tents & Tarps']], 'description': '<p>Dry &amp; <script>x()</script>light</p>',";
    private static final List<String> CATALOG = records(
            "{'product_id': '71', " + TENT + " 'variant_title': 'Green', 'sale_price': 199.5, 'original_price': 240,"
                    + " 'sku': 'RT-4410', 'url': 'https://shop.example/products/ridge?variant=71', 'cover_image': 'g.jpg'}",
            "{'product_id': '72', " + TENT
                    + " 'variant_title': 'Sand', 'sale_price': 150, 'availability': 'OUT_OF_STOCK',"
                    + " 'url': 'https://shop.example/products/ridge?variant=72'}",
            "{'product_id': 'old tent', 'title': 'Tent', 'popularity': 90, 'availability': 'OUT_OF_STOCK'}");

    @BeforeEach
    void publish() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, CATALOG);
    }

    @Test
    void aProductHasWhatThemesRead() {
        String image = "'image': 'g.jpg', 'featured_image':"
                + " {'url': 'g.jpg', 'alt': 'Ridge Tent', 'width': null, 'height': null, 'aspect_ratio': null}";

        assertThat(results(PRODUCTS + "q=green+te").at("/products/0")).isEqualTo(json("""
                {'id': 70, 'title': 'Ridge Tent', 'handle': 'ridge', 'body': 'Dry &amp; light', 'vendor': 'Cairn',
                 'type': 'Tents & Tarps', 'tags': ['summer'], 'url': 'https://shop.example/products/ridge?variant=71',
                 'available': true, 'price': '150.00', 'price_min': '150.00', 'price_max': '199.50',
                 'compare_at_price_min': '240.00', 'compare_at_price_max': '240.00', %1$s,
                 'variants': [{'id': 71, 'title': 'Green', 'url': 'https://shop.example/products/ridge?variant=71',
                               'available': true, 'price': '199.50', 'compare_at_price': '240.00', %1$s}]}""".formatted(image)));
    }

    @Test
    void aRecordThatIsNamedByItsHandleShowsShopifysOwnIds() throws IOException {
        shop.publish(
                "pulled",
                TestingShop.PUBLIC,
                records("{'product_id': 'cap:Red', 'product_group_id': 'cap', 'title': 'Cap', 'variant_title': 'Red',"
                        + " 'custom_attributes': {'shopify_product_id': '80', 'shopify_variant_id': '81'}}"));

        JsonNode cap = results(PRODUCTS + "q=red+cap&engine_id=pulled").at("/products/0");

        assertThat(cap.path("id").asInt()).isEqualTo(80);
        assertThat(cap.path("handle").asText()).isEqualTo("cap");
        assertThat(cap.at("/variants/0/id").asInt()).isEqualTo(81);
        assertThat(cap.at("/variants/0/url").asText()).isEqualTo("/products/cap?variant=81");
    }

    @Test
    void aBareRecordGetsANumberAnAddressAndPricesOfNought() {
        JsonNode products =
                shop.get("/fr-ca/search/suggest.json?q=tent", "").json().at("/resources/results/products");

        assertThat(products.at("/0/url").asText()).isEqualTo("https://shop.example/products/ridge");
        assertThat(products.at("/1/url").asText()).isEqualTo("/fr-ca/products/old%20tent");
        assertThat(products.at("/1/id").longValue()).isBetween(1L, 1L << 53);
        assertThat(products.at("/1/price").asText()).isEqualTo("0.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s=tent&resources[types][]=product                                            | Tent,Ridge Tent
            s=tent&resources%5Btypes%5D%5B%5D=product&resources[types][]=page&_=17       | Tent,Ridge Tent
            s=tent&resources[types][0]=product&resources[unavailable_products]=bury      | Ridge Tent,Tent
            q=tent                                                                       | Ridge Tent,Tent
            q=tent&resources[options][unavailable_products]=hide                         | Ridge Tent
            q=tent&resources[limit]=1                                                    | Ridge Tent
            q=rigde+tent                                                                 | Ridge Tent
            q=cai                                                                        | Ridge Tent
            q=ri&options[prefix]=none                                                    | ''
            q=ridge+sofa                                                                 | ''
            q=summer                                                                     | ''
            q=summer&resources[options][fields]=title,tag                                | Ridge Tent
            q=RT-4410                                                                    | ''
            q=RT-4410&resources[options][fields]=variants.sku                            | Ridge Tent
            q=light&resources[options][fields]=body                                      | Ridge Tent
            q=ridge&resources[options][fields]=author                                    | ''""")
    void optionsChooseTheProducts(String query, String titles) {
        assertThat(String.join(",", titles(results(query).required("products"))))
                .isEqualTo(titles);
    }

    @Test
    void queriesAndCollectionsComeWhereAskedFor() {
        JsonNode results = results("q=ten&resources[type]=query,collection,article");

        assertThat(results.fieldNames()).toIterable().containsExactly("queries", "collections", "articles");
        assertThat(results.at("/queries/0"))
                .isEqualTo(json(
                        "{'text': 'tent', 'styled_text': '<mark>ten</mark><span>t</span>', 'url': '/search?q=tent'}"));
        assertThat(results.at("/collections/0/title").asText()).isEqualTo("Tents & Tarps");
        assertThat(results.at("/collections/0/url").asText()).isEqualTo("/collections/tents-tarps");
    }

    @ParameterizedTest
    @CsvSource({"all,1,1", "each,2,1"})
    void theLimitIsSharedUnlessItIsForEach(String scope, int products, int collections) {
        JsonNode results =
                results("q=tent&resources[type]=product,collection&resources[limit]=2&resources[limit_scope]=" + scope);

        assertThat(results.path("products")).hasSize(products);
        assertThat(results.path("collections")).hasSize(collections);
    }

    @Test
    void pagesComeFromAnIndexThatIsMappedToThemAndThatTheCallerMayRead() throws IOException {
        shop.publish("help", "{}", records("{'product_id': 'care', 'title': 'Tent Care'}"));
        IndexMapping.of(shop.folder)
                .update(_ -> List.of(
                        new IndexMapping("page", "*", List.of("*"), new IndexName("help")),
                        new IndexMapping("*", "*", List.of("*"), IndexName.DEFAULT)));
        shop.pause();
        String target = "/search/suggest.json?q=tent&resources[type]=page,article";
        JsonNode results = shop.get(target).json().at("/resources/results");

        assertThat(results.at("/pages/0/url").asText()).isEqualTo("/pages/care");
        assertThat(results.required("articles")).isEmpty();
        assertThat(shop.get(target, "").json().requiredAt("/resources/results/pages"))
                .isEmpty();
    }

    @Test
    void privateFieldsAreNeitherShownNorSearchedAndAllowedFiltersBindNothing() throws IOException {
        shop.publish(
                "products",
                json("{'access': 'public', 'private_fields': ['brand', 'original_price', 'categories', 'tags'], 'allowed_filters': []}")
                        .toString(),
                CATALOG);
        JsonNode results = results("q=green+tent");

        assertThat(titles(results.path("products"))).containsExactly("Ridge Tent");
        assertThat(results.toString()).doesNotContain("Cairn", "240.00", "Tarps", "summer");
        assertThat(results("q=cairn").required("products")).isEmpty();
    }

    @Test
    void aPrivatePriceOrAvailabilityIsNullAndNeverMadeUp() throws IOException {
        shop.publish(
                "products",
                json("{'access': 'public', 'private_fields': ['Price', 'availability']}")
                        .toString(),
                CATALOG);
        JsonNode product = results("q=green+tent").requiredAt("/products/0");

        assertThat(product.findValues("available")).hasSize(2).allMatch(JsonNode::isNull);
        assertThat(product.findValues("price")).hasSize(2).allMatch(JsonNode::isNull);
        assertThat(product.required("price_max").isNull()).isTrue();
    }

    @Test
    void aTokenBoundsPricesAndVariantsAndIsFoundAmongRepeatedParameters() {
        String token = Signatures.token(shop.secretKey, "{'exp': 4102444800, 'fq': 'variant_title:Sand'}");
        JsonNode products = results("s=tent&resources[types][]=product&resources[types][]=page&api_key=" + token)
                .path("products");

        assertThat(products).hasSize(1);
        assertThat(products.at("/0/price_max").asText()).isEqualTo("150.00");
        assertThat(products.at("/0/available").asText()).isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resources[type]=product                          | 422 | `q`
            s=tent                                           | 422 | `types`
            q=tent&s=tent&resources[type]=product            | 422 | `q`
            q=%FF                                            | 422 | `q`
            q=tent&resources[type]=product,video             | 422 | `type`
            q=tent&resources[limit]=11                       | 422 | `limit`
            q=tent&resources[limit]=0                        | 422 | `limit`
            q=tent&resources[limit]=99999999999              | 422 | `limit`
            q=tent&resources[limit_scope]=some               | 422 | `limit_scope`
            q=tent&resources[options][fields]=cost           | 422 | `fields`
            q=tent&resources[fuzzy]=false                    | 422 | `resources[fuzzy]`
            q=tent&user_id=unproven                          | 403 | user_hash
            q=tent&engine_id=absent                          | 401 | key
            q=tent&api_key=wrong                             | 401 | api_key""")
    void aRefusalHasShopifysShape(String query, int status, String named) {
        Answer answer = shop.get("/search/suggest.json?" + query, "");

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json().path("status").textValue()).isEqualTo(String.valueOf(status));
        assertThat(answer.json().path("description").asText()).contains(named);
        assertThat(answer.header("access-control-allow-origin")).isEqualTo("*");
    }

    private JsonNode results(String query) {
        Answer answer = shop.get("/search/suggest.json?" + query, "");
        assertThat(answer.status()).as(answer.response().getBody()).isEqualTo(200);
        return answer.json().at("/resources/results");
    }

    private static List<String> titles(JsonNode results) {
        return results.valueStream()
                .map(result -> result.path("title").asText())
                .toList();
    }

    private static List<String> records(String... singleQuoted) {
        return Stream.of(singleQuoted).map(record -> json(record).toString()).toList();
    }

    private static JsonNode json(String singleQuoted) {
        return Answer.parse(singleQuoted.replace('\'', '"'));
    }
}
