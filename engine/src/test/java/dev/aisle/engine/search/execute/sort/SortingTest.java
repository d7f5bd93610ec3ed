package dev.aisle.engine.search.execute.sort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortingTest {
    private static final TestingShop SHOP = TestingShop.of(
            "{'private_fields': ['margin']}",
            "a|zip tent|'sale_price': 10, 'rating': 4.0, 'margin': 1, 'new': true, 'created_at': '2025-03-01', 'location': {'lat': 59.91, 'lon': 10.75}",
            "b|Éclair Tent|'sale_price': 40, 'original_price': 50, 'rating': 3.9, 'new': false, 'created_at': '2026-01-05T10:00:00Z',"
                    + " 'shops': [{'lat': 10, 'lon': 60}, {'lat': 60.39, 'lon': 5.32}]",
            "c|Fir Tent|'sale_price': 90, 'original_price': 90, 'rating': 3.8, 'location': {'lat': 60.39, 'lon': 5.32}",
            "d|dome tent|'rating': 1");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'sort': 'price_asc'                                                                                    | a b c d
            'sort': 'price_desc'                                                                                   | c b a d
            'sort': 'name_asc'                                                                                     | d b c a
            'sort': 'name_desc'                                                                                    | a c b d
            'sort': 'newest'                                                                                       | b a c d
            'sort': 'sale'                                                                                         | b a c d
            'order_by': [{'field': 'new', 'order': 'asc'}]                                                         | b a c d
            'order_by': [{'field': '100 * new + sale_price'}]                                                      | a b c d
            'order_by': [{'field': '-2 ^ 2 * rating'}]                                                             | d c b a
            'order_by': [{'field': 'abs(sale_price - 2 ** 3 ** 2 / 10)', 'order': 'asc'}]                          | b c a d
            'order_by': [{'field': 'log(sale_price - 40)', 'order': 'asc'}]                                        | c a b d
            'order_by': [{'field': 'rating', 'tie_breaker': {'threshold': 0.03}}, {'field': 'sale_price'}]         | c b a d
            'order_by': [{'field': 'rating', 'tie_breaker': {'threshold': '0.025'}}, {'field': 'sale_price'}]      | b a c d
            'q': 'fir tent', 'enable_partial_match': true, 'sort': 'price_asc'                                     | c a b d
            'q': 'tent', 'context_keywords': ['dome'], 'order_by': [{'field': '_search_score'}, {'field': 'rating', 'order': 'asc'}] | d c b a
            'order_by': [{'field': '_geo_distance', 'geo': {'lat': 60, 'lon': 5}}]                                 | c a b d
            'geo': {'boost': [{'field': 'shops', 'lat': 60.4, 'lon': 5.3, 'distance': 3, 'distance_unit': 'km'}]}  | b a c d
            'geo': {'filter': [{'lat': 60, 'lon': 10, 'distance': 30}]}                                            | a
            """)
    void orders(String request, String expected) {
        assertThat(String.join(" ", SHOP.ids("{" + request + "}"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sv | Apa, Élan, Zebra, Ål, Äpple, Öl
            da | Abe, Zebra, Æble, Øl, Ål, Aarhus
            de | Apfel, Äpfel, Öl, Ozean, Zebra
            es | Nube, Nuez, Ñame, Oso
            cs | Cukr, Čaj, Hrnek, Chléb, Idol, Zub, Žena
            pl | Lody, Łata, Mak, Sok, Ślad, Zupa, Źle, Żaba
            tr | Cuma, Çay, Havlu, Ilık, Isı, İğne, ip, Su, Şal
            uk | Гуска, Ґанок, Ера, Єнот, Ирій, Іграшка, Їжак, Йод
            """)
    void namesGoByTheShopsAlphabet(String language, String ordered) throws IOException {
        List<String> names = List.of(ordered.split(", ", -1));
        try (var shop = TestingShop.of(
                "{'language': '" + language + "'}",
                names.stream().map(name -> name + "|" + name).toArray(String[]::new))) {
            assertThat(shop.ids("{'sort': 'name_asc'}")).isEqualTo(names);
            assertThat(shop.ids("{'sort': 'name_desc'}")).isEqualTo(names.reversed());
        }
    }

    @Test
    void variantsInStockSetAProductsPlaceByPrice() throws IOException {
        String coat = "|Coat|'product_group_id': 'coat', 'sale_price': ";
        String soldOut = ", 'availability': 'OUT_OF_STOCK'";
        try (var shop = TestingShop.of(
                "{}",
                "red" + coat + 10 + soldOut + ", 'color': 'Red'",
                "blue" + coat + 20,
                "gold" + coat + 90 + soldOut,
                "cape|Cape|'sale_price': 15, 'color': 'Red'",
                "gone|Cloak|'sale_price': 30" + soldOut)) {
            assertThat(shop.ids("{'sort': 'price_asc', 'unavailable': 'show'}"))
                    .containsExactly("cape", "blue", "gone");
            assertThat(shop.ids("{'order_by': [{'field': 'sale_price'}]}")).containsExactly("gone", "blue", "cape");
            assertThat(shop.ids("{'sort': 'price_asc', 'unavailable': 'show', 'fq': 'color:red'}"))
                    .containsExactly("red", "cape");
        }
    }

    @Test
    void theyDoSoTooWhereALargeSetIsTakenPriceByPrice() throws IOException {
        Stream<String> coats = IntStream.range(0, 200)
                .mapToObj(n -> "coat%d|Coat|'product_group_id': 'g%d', 'sale_price': %s"
                        .formatted(n, n / 2, n % 2 == 0 ? "10, 'availability': 'OUT_OF_STOCK'" : "20"));
        try (var shop = TestingShop.of(
                "{}",
                Stream.concat(coats, Stream.of("cape|Cape|'sale_price': 15")).toArray(String[]::new))) {
            assertThat(shop.ids("{'sort': 'price_asc', 'rows': 2}")).containsExactly("cape", "coat1");
        }
    }

    @Test
    void hitsCarryTheirDistanceInTheUnitAskedFor() {
        JsonNode hits = SHOP.search(
                        "{'order_by': [{'field': '_geo_distance', 'geo': {'lat': 59.91, 'lon': 10.75, 'distance_unit': 'km'}}]}")
                .path("products");

        assertThat(hits.findValues("_geo_distance").stream().map(JsonNode::asInt))
                .containsExactly(0, 305);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rating +       | at character 9 (the end)
            rating rating  | at character 8
            pow(rating)    | takes two values
            sqr(rating)    | sqrt
            ratng * 2      | rating
            2 * margin     | is not a field
            title * 2      | holds text
            _geo_distance  | needs geo
            ((((((((((((((((((((((((((((((((((1 | 32 levels
            """)
    void refusesABrokenFormulaEvenWithNoHits(String formula, String naming) {
        assertThatThrownBy(() ->
                        SHOP.search("{'q': 'zzzzqq', 'order_by': [{'field': '" + formula + "'}]}", Caller.SHOPPER))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("order_by[0].field")
                .hasMessageContaining(naming);
    }

    @Test
    void hitIsTheVariantThatTheWordsNameEvenIfSoldOut() throws IOException {
        String shared = "|Tee|'product_group_id': 'tee', 'description': 'In red and blue', ";
        try (var shop = TestingShop.of(
                "{}",
                "red" + shared + "'color': 'Red', 'availability': 'OUT_OF_STOCK'",
                "blue" + shared + "'color': 'Blue'")) {
            assertThat(shop.ids("{'q': 'red tee'}")).containsExactly("red");
            assertThat(shop.ids("{'q': 'tee', 'unavailable': 'show'}")).containsExactly("blue");
        }
    }
}
