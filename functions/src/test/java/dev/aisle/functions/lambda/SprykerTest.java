package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.functions.http.TestingEvents;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SprykerTest extends ManagedShopTest {
    private static final String SEARCH = "/catalog-search?";
    private static final String SUGGEST = "/catalog-search-suggestions?";
    private static final List<String> CATALOG =
            Stream.of("""
                    {'product_id': 'cam-b', 'product_group_id': 'cam', 'title': 'Pocket Camera', 'brand': 'Lux', 'color': 'Black',
                     'sale_price': 99.99, 'original_price': 120, 'rating': 4.5, 'tags': ['SALE %'], 'cover_image': '/c.jpg',
                     'url': '/cam', 'categories': [['Photo', 'Cameras']], 'cost': 40, 'custom_attributes': {'storage': '32 GB'}}""", """
                    {'product_id': 'cam-r', 'product_group_id': 'cam', 'title': 'Pocket Camera', 'brand': 'Lux', 'color': 'Red',
                     'sale_price': 109, 'availability': 'OUT_OF_STOCK', 'categories': [['Photo', 'Cameras']],
                     'custom_attributes': {'storage': '32 GB'}}""", """
                    {'product_id': 'bag', 'title': 'Camera Bag', 'brand': 'Tote', 'color': 'Red', 'sale_price': 19.9, 'rating': 3,
                     'categories': [['Photo', 'Extras']], 'custom_attributes': {'weight': 300}}""", """
                    {'product_id': 'mat', 'title': 'Yoga Mat', 'brand': 'Tote', 'color': 'Blue', 'sale_price': 30, 'tags': ['New'],
                     'categories': [['Sport', 'Extras']], 'custom_attributes': {'weight': 900}}""").map(record -> json(record).toString()).toList();

    @BeforeEach
    void publish() throws IOException {
        publishUnder("{'currency': 'EUR'}");
    }

    @Test
    void productsHavePricesInCentsAndImages() {
        Answer answer = shop.get(SEARCH + "q=pocket&currency=EUR&priceMode=GROSS_MODE&utm_source=mail");

        assertThat(answer.header("content-type")).isEqualTo("application/vnd.api+json");
        assertThat(answer.at("/data/0/type")).isEqualTo("catalog-search");
        assertThat(answer.json().at("/data/0/attributes/abstractProducts"))
                .isEqualTo(json("""
                [{'abstractSku': 'cam', 'abstractName': 'Pocket Camera', 'url': '/cam', 'price': 9999,
                  'prices': [{'priceTypeName': 'DEFAULT', 'currency': EUR, 'grossAmount': 9999, 'DEFAULT': 9999},
                             {'priceTypeName': 'ORIGINAL', 'currency': EUR, 'grossAmount': 12000, 'ORIGINAL': 12000}],
                  'images': [{'externalUrlSmall': '/c.jpg', 'externalUrlLarge': '/c.jpg', 'altTextSmall': '', 'altTextLarge': ''}]}]
                """.replace("EUR", "{'code': 'EUR', 'symbol': '€', 'name': 'Euro'}")));
    }

    @Test
    void parametersNarrowSortAndPage() {
        forEachRow(
                """
            color[]=Black&color[]=Blue&sort=price_asc    | mat cam
            color[0]=Black&color[1]=Blue&sort=price_desc | cam mat
            brand=Tote&sort=name_desc                    | mat bag
            label[]=New&label[]=SALE%20%&sort=name_asc   | cam mat
            price[min]=19.9&price[max]=30&sort=price_asc | bag mat
            color=Black&price[min]=100                   |
            rating[min]=3&rating[max]=3                  | bag
            brand=&price[min]=&sort=rating               | cam bag mat
            storage[]=32+GB                              | cam
            weight[max]=500                              | bag
            category=Extras&sort=price_asc               | bag mat
            category=Sport+%3E+Extras                    | mat
            category=12345678901234567890                |
            brand=Tote%22+OR+brand:*                     |
            sort=price_asc&ipp=2&page=2                  | cam
            """,
                (query, skus) -> assertThat(String.join(" ", skus(found(query))))
                        .as(query)
                        .isEqualTo(skus));
    }

    @Test
    void aFacetIsCountedWithoutItsOwnChoiceAndShowsIt() {
        JsonNode found = found("color[]=Red&brand=Tote&price[max]=50");

        assertThat(names(found.path("valueFacets"))).containsExactly("category", "label", "color", "brand");
        assertThat(found.at("/valueFacets/2")).isEqualTo(json("""
                {'name': 'color', 'localizedName': 'Color', 'docCount': null, 'activeValue': ['Red'],
                 'values': [{'value': 'Blue', 'doc_count': 1}, {'value': 'Red', 'doc_count': 1}],
                 'config': {'parameterName': 'color', 'isMultiValued': true}}"""));
        assertThat(found.at("/valueFacets/3/activeValue").asText()).isEqualTo("Tote");
        assertThat(found.at("/rangeFacets/0")).isEqualTo(json("""
                {'name': 'price-DEFAULT-EUR-GROSS_MODE', 'localizedName': 'Price range', 'docCount': null, 'min': 1990, 'max': 1990,
                 'activeMin': 1990, 'activeMax': 5000, 'config': {'parameterName': 'price', 'isMultiValued': false}}"""));
        assertThat(found.at("/rangeFacets/1/activeMax").asInt()).isEqualTo(3);
    }

    @Test
    void aNodesIdChoosesItsPathAndOutlastsABuild() throws IOException {
        JsonNode sport = found("").at("/categoryTreeFilter/1");
        String extras = sport.at("/children/0/nodeId").asText();
        assertThat(sport.path("name").asText()).isEqualTo("Sport");
        assertThat(found("category=" + extras)
                        .at("/valueFacets/0/values/1/value")
                        .asText())
                .isEqualTo(extras);

        var more = new ArrayList<>(CATALOG);
        more.add(
                json("{'product_id': 'art', 'categories': [['Art', 'Extras']]}").toString());
        shop.publish(more);
        shop.pause();

        assertThat(skus(found("category=" + extras))).containsExactly("mat");
    }

    @Test
    void theContextAddsAndNamesFacets() throws IOException {
        publishUnder("""
                {'contexts': [{'name': 'all', 'fallback': true},
                              {'name': 'photo', 'when': {'category': ['Photo']},
                               'facets': ['attributes.storage', 'custom_attributes.weight', {'field': 'brand', 'name': 'Maker'}]}]}""");

        JsonNode found = found("category=" + found("").at("/categoryTreeFilter/0/nodeId"));

        assertThat(names(found.path("valueFacets"))).endsWith("brand", "storage");
        assertThat(found.at("/valueFacets/3/localizedName").asText()).isEqualTo("Maker");
        assertThat(found.at("/rangeFacets/2/config/parameterName").asText()).isEqualTo("weight");
    }

    @Test
    void linksLeadToThePagesAndHoldNeitherTheKeyNorAStrangeHost() {
        String target = SEARCH + "color[]=Red&color[]=%3Cb%3E%26&color[]=Blue&ipp=1&page=2&api_key=" + shop.secretKey;
        String start = "https://shop.example/catalog-search?color[]=Red&color[]=%3Cb%3E%26&color[]=Blue&";

        Answer answer = get(target, Map.of("host", "shop.example", "x-forwarded-proto", "https"));

        assertThat(answer.at("/links/self")).isEqualTo(start + "ipp=1&page=2");
        Map.of("first", 0, "prev", 0, "next", 2, "last", 2)
                .forEach((name, offset) -> assertThat(answer.at("/links/" + name))
                        .isEqualTo(start + "page[offset]=" + offset + "&page[limit]=1"));
        assertThat(answer.at("/data/0/attributes/pagination/currentPage")).isEqualTo("2");
        assertThat(answer.at("/data/0/attributes/pagination/maxPage")).isEqualTo("3");
        assertThat(get(target, Map.of("host", "a.example/\"><b>")).at("/links/next"))
                .startsWith(SEARCH);
        assertThat(shop.get(SEARCH).json().path("links").fieldNames())
                .toIterable()
                .containsExactly("self", "first", "last");
    }

    @Test
    void includedResourcesHangFromEachOther() {
        JsonNode reply = shop.get(SEARCH + "q=pocket&include=abstract-product-prices,concrete-product-availabilities"
                        + "&fields[concrete-products]=sku&fields[catalog-search]=pagination")
                .json();

        assertThat(reply.at("/data/0/attributes")).hasSize(1);
        assertThat(reply.at("/data/0/relationships/abstract-products/data"))
                .isEqualTo(json("[{'type': 'abstract-products', 'id': 'cam'}]"));
        assertThat(reply.path("included")
                        .valueStream()
                        .map(each -> each.path("type").asText() + " "
                                + each.path("id").asText()))
                .containsExactly(
                        "abstract-products cam",
                        "abstract-product-prices cam",
                        "concrete-products cam-b",
                        "concrete-product-availabilities cam-b",
                        "concrete-products cam-r",
                        "concrete-product-availabilities cam-r");
        assertThat(reply.at("/included/0/attributes/attributes"))
                .isEqualTo(json("{'storage': '32 GB', 'brand': 'Lux'}"));
        assertThat(reply.at("/included/0/attributes/superAttributes/color")).isEqualTo(json("['Black', 'Red']"));
        assertThat(reply.at("/included/2/attributes")).isEqualTo(json("{'sku': 'cam-b'}"));
        assertThat(reply.at("/included/5/attributes/availability")).isEqualTo(json("false"));
    }

    @Test
    void badInputIsRefusedByItsParameter() {
        forEachRow("""
            sort=cheapest                 | sort
            price[min]=ten                | price[min]
            price[min]=1e999              | price[min]
            price[from]=1                 | price[from]
            price=10                      | price
            brand[min]=1                  | brand
            weight=300&weight[max]=1      | weight[max]
            storage[min]=1                | storage
            description=x                 | description
            label=a&tags=b                | tags
            colour=Red                    | colour
            category[]=1&category[]=2     | category
            page[limit]=0                 | page[limit]
            page[limit]=1001              | page[limit]
            page[offset]=9999             | page[offset]
            page=99999999999              | page
            page[size]=3                  | page[size]
            q=a&q=b                       | q
            include=product-reviews       | include
            currency=CHF                  | currency
            priceMode=NET_MODE            | priceMode
            """, (query, parameter) -> shop.get(SEARCH + query).assertRefused(422, "901", parameter + " => "));
    }

    @Test
    void tooManyValuesAreRefusedUnderSprykersName() {
        shop.get(SEARCH + "label[]=a&".repeat(1025)).assertRefused(422, "901", "label => ");
    }

    @Test
    void whatIsPrivateOrNotAllowedIsLeftOutAndCannotBeChosen() throws IOException {
        shop.get(SEARCH, "").assertRefused(401, "002", "");
        publishUnder("""
                {'access': 'public', 'allowed_filters': ['color', 'sale_price'],
                 'private_fields': ['sale_price', 'product_group_id', 'cost', 'custom_attributes.storage']}""");

        Answer answer = shop.get(SEARCH + "q=pocket&include=abstract-product-prices,concrete-product-prices", "");

        assertThat(answer.at("/data/0/attributes/abstractProducts/0/abstractSku"))
                .isEqualTo("cam-b");
        assertThat(names(answer.json().at("/data/0/attributes/valueFacets"))).containsExactly("color");
        assertThat(answer.response().getBody()).doesNotContain("9999", "cost", "32 GB", "Photo", "\"cam\"");
        shop.get(SEARCH + "brand=Lux", "").assertRefused(403, "802", "brand => ");
        shop.get(SEARCH + "price[max]=5", "").assertRefused(422, "901", "price => ");
        shop.get(SEARCH + "sort=price_asc", "").assertRefused(422, "901", "sort => ");
        shop.get(SEARCH + "storage=x", "").assertRefused(422, "901", "storage => is neither");
        assertThat(shop.get(SUGGEST + "q=came", "").at("/data/0/attributes/completion"))
                .doesNotContain("Photo");
    }

    @Test
    void aTokenBoundsProductsVariantsCategoriesAndSuggestions() {
        String token = Signatures.token(shop.secretKey, "{'exp':9999999999,'fq':'color:Black'}");
        String hidden = found("").at("/categoryTreeFilter/1/nodeId").asText();

        for (String target : List.of(SEARCH + "include=concrete-products", SUGGEST + "q=cam", SUGGEST + "q=ext")) {
            Answer answer = shop.get(target, token);
            assertThat(answer.status()).isEqualTo(200);
            assertThat(answer.response().getBody())
                    .doesNotContainIgnoringCase("bag", "cam-r", "Extras", "Sport", "Tote");
        }
        assertThat(shop.get(SEARCH + "category=" + hidden, token).response().getBody())
                .isEqualTo(shop.get(SEARCH + "category=7777777", token)
                        .response()
                        .getBody()
                        .replace("7777777", hidden));
    }

    @Test
    void suggestionsCompleteAndFindProductsAndCategories() {
        JsonNode found = shop.get(SUGGEST + "q=came").json().at("/data/0/attributes");

        assertThat(found.path("completion").valueStream().map(JsonNode::asText))
                .contains("camera bag", "pocket camera");
        assertThat(skus(found)).containsExactlyInAnyOrder("cam", "bag");
        assertThat(names(found.path("categories"))).containsExactly("Cameras");
        assertThat(skus(found("category=" + found.at("/categoryCollection/0/idCategory"))))
                .containsExactly("cam");
        assertThat(shop.get(SUGGEST + "q=").json().at("/data/0/attributes"))
                .hasSize(6)
                .allMatch(JsonNode::isEmpty);
        shop.get(SUGGEST + "q=a&brand=Lux").assertRefused(422, "901", "brand => ");
    }

    @Test
    void headersChooseTheIndexesThroughTheMappings() throws IOException {
        for (String index : List.of("de", "pages", "docs")) {
            shop.publish(index, TestingShop.PUBLIC, TestingShop.lamps(index, 1));
        }
        manage("PUT", "/v1/index-mappings", """
                {'data': [{'store': 'DE', 'locales': ['de_DE'], 'index': 'de'}, {'source': 'cms_page', 'index': 'pages'},
                          {'source': 'document', 'store': 'DE', 'index': 'docs'}, {'source': 'event', 'index': 'unbuilt'},
                          {'source': 'staff', 'index': 'products'}]}""");

        for (String languages : List.of("de_DE", "de", "fr;q=0.9, de-AT;q=0.5")) {
            JsonNode found = get(SUGGEST + "q=lam", Map.of("store", "DE", "accept-language", languages))
                    .json()
                    .at("/data/0/attributes");
            assertThat(skus(found)).containsExactly("de0");
            assertThat(names(found.path("cmsPages"))).containsExactly("Lamp");
            assertThat(found.path("suggestionByType"))
                    .isEqualTo(json("{'document': [{'product_id': 'docs0', 'title': 'Lamp'}]}"));
        }
        for (String languages : List.of("en-US", "-", ";;,q=")) {
            get(SEARCH, Map.of("store", "DE", "accept-language", languages)).assertRefused(401, "002", "");
        }
    }

    @Test
    void sizesRunFromSmallToLarge() throws IOException {
        shop.publish(
                "products",
                "{}",
                Stream.of("L", "XS", "M")
                        .map(size -> json("{'product_id': '%s', 'title': 'Sock', 'size': '%s'}".formatted(size, size))
                                .toString())
                        .toList());
        shop.pause();
        assertThat(found("size=M").path("valueFacets").findValuesAsText("value"))
                .containsExactly("XS", "M", "L");
    }

    /** One shop serves a whole table, which a parameterized test would build anew for each row. */
    private static void forEachRow(String table, BiConsumer<String, String> check) {
        table.lines()
                .map(row -> row.split("\\|", -1))
                .forEach(cells -> check.accept(cells[0].strip(), cells[1].strip()));
    }

    private void publishUnder(String settings) throws IOException {
        shop.publish("products", json(settings).toString(), CATALOG);
        shop.pause();
    }

    private Answer get(String target, Map<String, String> headers) {
        return shop.send(TestingEvents.event("GET", target, null, headers));
    }

    private JsonNode found(String query) {
        Answer answer = shop.get(SEARCH + query);
        assertThat(answer.status()).as(answer.response().getBody()).isEqualTo(200);
        return answer.json().at("/data/0/attributes");
    }

    private static List<String> skus(JsonNode attributes) {
        return attributes.path("abstractProducts").findValuesAsText("abstractSku");
    }

    private static List<String> names(JsonNode list) {
        return list.valueStream().map(each -> each.path("name").asText()).toList();
    }
}
