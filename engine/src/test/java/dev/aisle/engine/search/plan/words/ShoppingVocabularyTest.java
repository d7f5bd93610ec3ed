package dev.aisle.engine.search.plan.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.TestingShop;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShoppingVocabularyTest {
    private static final String[] RECORDS = {
        "pants|Trail Pants|'categories': [['Women', 'Pants']]",
        "top|Linen Top|'description': 'Goes well with pants.', 'categories': [['Women', 'Tops']]",
        "tee|Plain T-Shirt|'color': 'Gray', 'custom_attributes': {'gender': 'male'}, 'categories': [['T-Shirts']]",
        "shirt|Oxford Button-Down Shirt in Blue Check|'categories': [['Shirts']]",
        "jacket|Squall Jacket|'brand': 'Tarn', 'categories': [['Women', 'Jackets']]",
        "parka|Fell Jacket|'color': 'Black', 'categories': [['Men', 'Jackets']]",
        "liner|Waterproof Eye Liner|'color': 'Black', 'brand': 'Tarn'",
        "scarf|Silk Scarf|'description': 'Wear it with a jacket.'",
        "trunk|Oak Trunk|'categories': [['Furniture']]",
        "laptop|Corvid 14 Ultra Slim 16GB 512GB Silver Laptop|'categories': [['Computers', 'Laptops']]",
        "toy|Toy Laptop|'categories': [['Toys']]",
        "bag|Laptop Backpack|'categories': [['Computers', 'Laptop Bags']]",
        "pump|Bilge Pump|'sku': 'NEW-77XLB'"
    };
    private static final TestingShop SHOP = TestingShop.of("{'synonyms': [['old55xlb', 'new77xlb']]}", RECORDS);

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trousers              | pants
            trousres              | pants
            grey tee              | tee
            tee for him           | tee
            ladies coat           | jacket
            jacket for my husband | parka
            boot                  |
            old55xlb              | pump
            """)
    void findsTheThingUnderItsOtherNames(String q, String expected) {
        assertThat(SHOP.ids("{'q': '" + q + "', 'enable_partial_match': false}"))
                .isEqualTo(Stream.ofNullable(expected).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            waterproof jacket       | jacket parka
            jacket waterproof       | jacket parka
            waterproof tarn jacket  | jacket
            mens tarn jacket        | parka
            waterproof black sofa   |
            microwave               |
            """)
    void partialMatchesKeepTheNoun(String q, String expected) {
        assertThat(SHOP.ids("{'q': '" + q + "'}"))
                .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" "));
    }

    @Test
    void kindComesBeforeNamesakesAndAccessories() {
        assertThat(SHOP.ids("{'q': 'laptop'}")).hasSize(3).startsWith("laptop");
        assertThat(SHOP.ids("{'q': 'shirt'}")).containsExactly("shirt", "tee");
    }

    @Test
    void kindComesFirstWithoutItsNounInTheTitleOrWithoutCategories() throws IOException {
        try (var filed = TestingShop.of(
                        "{'language': 'de'}",
                        "kabel|Handy Ladekabel|'categories': [['Handys und Zubehör']]",
                        "phone|Corvid 15 Pro|'categories': [['Handys und Zubehör']]",
                        "halter|Handy Ständer|'categories': [['Büro']]",
                        "court|Sneaker Court");
                var plain = TestingShop.of(
                        "{}",
                        "mount|TV Wall Mount",
                        "tv|Corvid Series 4 Smart TV",
                        "holder|Candle Holder",
                        "candle|Soy Candle Vanilla",
                        "tee|Logo Tee")) {
            assertThat(filed.ids("{'q': 'handy'}")).startsWith("phone");
            assertThat(filed.ids("{'q': 'turnschuhe'}")).containsExactly("court");
            assertThat(plain.ids("{'q': 'tv'}")).containsExactly("tv", "mount");
            assertThat(plain.ids("{'q': 'candle'}")).containsExactly("candle", "holder");
            assertThat(plain.ids("{'q': 't-shirt'}")).containsExactly("tee");
            assertThat(TestingShop.strings(plain.complete("{'q': 'tv '}").path("title"), "text"))
                    .startsWith("Corvid Series 4 Smart TV");
        }
    }

    @Test
    void kindWithACategoryIsNotLookedForInDescriptions() {
        assertThat(SHOP.ids("{'q': 'jacket'}")).containsExactlyInAnyOrder("jacket", "parka");
        assertThat(SHOP.ids("{'q': 'jacket', 'interpret': false}")).contains("scarf");
    }

    @Test
    void shopsOwnEntryGoesFirstAndASettingTurnsItOff() throws IOException {
        try (var own = TestingShop.of("{'synonyms': [['trousers', 'scarf']]}", RECORDS);
                var off = TestingShop.of("{'built_in_synonyms': false}", RECORDS)) {
            assertThat(own.ids("{'q': 'trousers'}")).containsExactly("scarf");
            assertThat(off.ids("{'q': 'trousers'}")).isEmpty();
        }
    }

    @Test
    void germanHasItsOwn() throws IOException {
        try (var shop = TestingShop.of(
                "{'language': 'de'}",
                "phone|Corvid Smartphone",
                "hers|Winterjacke|'categories': [['Damen']]",
                "his|Winterjacke|'categories': [['Herren']]",
                "chalk|Kreide")) {
            assertThat(shop.ids("{'q': 'handy'}")).containsExactly("phone");
            assertThat(shop.ids("{'q': 'jacke für frauen'}")).containsExactly("hers");
            assertThat(shop.ids("{'q': 'wasserdichte jacke für meinen mann'}")).containsExactly("his");
            assertThat(shop.ids("{'q': 'kleider'}")).isEmpty();
        }
    }

    @Test
    void suggestedQueriesReadAsPeopleWrite() throws IOException {
        try (var shop = TestingShop.of(
                "{}",
                "a|Yoga Tank|'material': 'Cotton', 'tags': ['pr30_4'], 'categories': [['Women'], ['Promotions']]")) {
            String request = "{'q': '%s', 'completion_fields': ['queries']}";
            assertThat(shop.complete(request.formatted("yoga pr")).at("/queries"))
                    .isEmpty();
            assertThat(TestingShop.strings(
                            shop.complete(request.formatted("cotton wom")).at("/queries"), "text"))
                    .containsExactly("women's cotton tank");
        }
    }
}
