package dev.aisle.engine.search.plan.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmenterTest {
    private static final List<String> RECORDS = Stream.of(
                    sized(
                            "wool",
                            "Ridge Jacket",
                            60,
                            "'material': 'Wool', 'color': 'Red', 'brand': 'North Peak'",
                            "Small",
                            "Medium"),
                    sized(
                            "shell",
                            "Squall Jacket",
                            75,
                            "'original_price': 90, 'color': 'Blue', 'description': 'Also in red.'",
                            "Medium",
                            "X-Large"),
                    sized("down", "Striped Jacket", 1240, "'original_price': 1240, 'color': 'Black'", "M/L", "X Small"),
                    sized("chino", "Chino Pants", 30, "'color': 'Sand'", "34x32", "W32 L34"),
                    sized("shoe", "Court Shoe", 80, "'color': 'White'", "US 10.5", "US 11", "EU 43"),
                    sized("eleven", "Flight 11 Shoe", 80, "'color': 'White'", "US 9", "US 11"),
                    sized("sheet", "Linen Sheet", 80, "'color': 'White'", "Queen", "King", "O/S"),
                    Stream.of(
                            "armour|Under Armour Cap|'sale_price': 25",
                            "max|Air Max 90|'sale_price': 120",
                            "gum|No Sugar Gum|'sale_price': 2",
                            "sweet|Sugar Gum|'sale_price': 2",
                            "pan|Frying Pan|'sale_price': 2, 'description': 'A non-stick surface.'",
                            "mug|Best Friend Mug|'sale_price': 9",
                            "tote|Small Tote|'sale_price': 9",
                            "chart|Size Chart"))
            .flatMap(records -> records)
            .toList();
    private static final TestingShop SHOP = TestingShop.of("{}", RECORDS.toArray(String[]::new));

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            under 70                 |      | 70
            below $70.50             |      | 70.5
            < 70                     |      | 70
            for less than 70 dollars |      | 70
            max 70                   |      | 70
            $70 or less              |      | 70
            70$                      |      | 70
            under fifty bucks        |      | 50
            up to £1,300             |      | 1300
            under 2k                 |      | 2000
            over 70                  | 70   |
            $70+                     | 70   |
            70 and up                | 70   |
            from €70                 | 70   |
            between 50 and 70        | 50   | 70
            $50-$70                  | 50   | 70
            50–70 euros              | 50   | 70
            from 70 to 50            | 50   | 70
            50 to 70                 | 50   | 70
            price: 50-70             | 50   | 70
            around $100              | 80   | 120
            """)
    void readsAPrice(String phrase, Double from, Double to) {
        JsonNode reading = reading(SHOP, "jacket " + phrase);

        assertThat(reading.path("words").asText()).isEqualTo("jacket");
        assertThat(reading.at("/parts/0/text").asText()).isEqualTo(phrase);
        assertThat(reading.at("/parts/0/from").asDouble(-1)).isEqualTo(from == null ? -1 : from);
        assertThat(reading.at("/parts/0/to").asDouble(-1)).isEqualTo(to == null ? -1 : to);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cheap jacket size m under $80 not wool | shell-medium
            jacket under 60                | wool-small
            jacket under $20               |
            under 3                        | gum sweet pan
            jacket on sale                 | shell-medium
            small jacket                   | wool-small
            jacket xs                      | down-xsmall
            jacket extra large             | shell-x-large
            red jacket xl                  | shell-x-large
            ridge jacket xl                | shell-x-large
            jaket xl                       | shell-x-large
            jacket, size: L                | down-m/l
            chino 32x34                    | chino-w32l34
            chino 34/32                    | chino-34x32
            chino waist 32                 | chino-w32l34
            shoe size 10 1/2               | shoe-us10.5
            shoe eu 43                     | shoe-eu43
            queen size sheet               | sheet-queen
            jacket not red                 | shell-medium down-m/l
            jacket except north peak       | shell-medium down-m/l
            jacket not red or blue         | down-m/l
            jacket not made of wool, no stripes | shell-medium
            jacket -wool                   | shell-medium down-m/l
            jacket 20% off                 | shell-medium
            gum under 99 cents             |
            shoe size nine                 | eleven-us9
            gum without sugar              | gum
            can you show me a tote please  | tote
            """)
    void appliesWhatItReads(String q, String expected) {
        assertThat(SHOP.ids("{'q': '" + q + "'}"))
                .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "under armour", "air max 90", "air max 270", "no sugar gum", "non stick pan", "best friend mug",
                        "small tote", "size chart",
                "flight 11 shoe", "jacket under 2 lbs", "jacket for kids under 5", "sheet 200-220", "jacket under",
                        "jacket not", "cheap", "no 5"
            })
    void wordsStayWords(String q) {
        assertThat(reading(SHOP, q).isMissingNode()).isTrue();
    }

    @Test
    void replySaysWhatWasDone() {
        assertThat(reading(SHOP, "Cheap jacket size M under $80 not wool size 6xl"))
                .isEqualTo(TestingShop.json("""
                {'words': 'jacket', 'parts': [
                  {'text': 'Cheap', 'kind': 'ignored'},
                  {'text': 'size M', 'kind': 'filter', 'field': 'size', 'values': ['Medium', 'M/L']},
                  {'text': 'under $80', 'kind': 'filter', 'field': 'sale_price', 'to': 80},
                  {'text': 'not wool', 'kind': 'without', 'words': 'wool'},
                  {'text': 'size 6xl', 'kind': 'filter', 'field': 'size', 'values': ['6XL'], 'applied': false}]}"""));
    }

    @Test
    void exactSizeComesBeforeOneThatContainsIt() {
        assertThat(SHOP.ids("{'q': 'jacket m'}")).hasSize(3).endsWith("down-m/l");
    }

    @Test
    void phraseThatIsOnlyBegunIsPassedOverWhileTyping() {
        assertThat(SHOP.ids("{'q': 'ridge jacket und', 'prefix': true, 'enable_partial_match': false}"))
                .containsExactly("wool-small");
    }

    @Test
    void whatSaysThatItLacksAThingIsNotExcluded() throws IOException {
        try (var shop = TestingShop.of(
                "{}",
                "plain|Dog Food",
                "free|Chicken-Free Dog Food with Lamb and Rice",
                "said|Dog Food|'description': 'No chicken, no corn.'",
                "has|Dog Food|'description': 'With chicken.'",
                "brand|Diapers|'brand': 'Pampers'",
                "other|Diapers|'brand': 'Tarn', 'color': 'Gray'")) {
            assertThat(shop.ids("{'q': 'dog food without chicken'}"))
                    .startsWith("free")
                    .containsExactlyInAnyOrder("free", "plain", "said");
            assertThat(shop.ids("{'q': 'diapers not pampers'}")).containsExactly("other");
            assertThat(shop.ids("{'q': 'diapers not grey'}")).containsExactly("brand");
            assertThat(shop.ids("{'q': 'dog treats'}")).isEmpty();
        }
    }

    @Test
    void oneSizeIsNotSmall() {
        assertThat(reading(SHOP, "jacket size s").at("/parts/0/values")).isEqualTo(TestingShop.json("['Small']"));
    }

    @Test
    void correctionKeepsThePhrases() {
        assertThat(SHOP.search("{'q': 'under $70 jaket'}")
                        .at("/spellcheck/corrected_query")
                        .asText())
                .isEqualTo("under $70 jacket");
    }

    @Test
    void requestAndSettingTurnItOff() throws IOException {
        assertThat(SHOP.search("{'q': 'jacket under 70', 'interpret': false}").has("interpretation"))
                .isFalse();
        try (var off = TestingShop.of("{'interpret': false}", RECORDS.toArray(String[]::new))) {
            assertThat(off.search("{'q': 'jacket under 70'}").has("interpretation"))
                    .isFalse();
            assertThat(off.ids("{'q': 'jacket under 70', 'interpret': true}")).containsExactly("wool-small");
        }
    }

    @Test
    void privatePriceCannotBeProbed() throws IOException {
        try (var trade = TestingShop.of("{'private_fields': ['sale_price']}", RECORDS.toArray(String[]::new))) {
            JsonNode reply = trade.search("{'q': 'jacket under 70'}", Caller.SHOPPER);

            assertThat(reply.path("total").asInt()).isEqualTo(3);
            assertThat(reply.at("/interpretation/parts/0/applied").asBoolean(true))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            de | ich suche eine günstige parka größe m bis 79,99 € ohne merino
            de | parka in gr. M zwischen 70 und 80 Euro nicht aus Merino
            fr | parka taille m à moins de 80 € sans merino
            es | parka talla m por menos de 80 euros sin merino
            it | parka taglia m sotto i 80 euro senza merino
            pt | parka tamanho m até R$ 80 sem merino
            nl | parka maat m onder de 80 euro zonder merino
            sv | parka storlek m under 80 kr utan merino
            da | parka str. m under 80 kr uden merino
            no | parka størrelse m under 80,- uten merino
            fi | parka koko m alle 80 euroa ilman merino
            ru | parka размер m до 80 руб без merino
            pl | parka rozmiar m do 80 zł bez merino
            cs | parka velikost m do 80 Kč bez merino
            el | parka μέγεθος m κάτω από 80 ευρώ χωρίς merino
            hu | parka m méret 80 Ft alatt merino nélkül
            ro | parka mărimea m sub 80 lei fără merino
            tr | parka m beden 80 TL altı merino hariç
            """)
    void readsEachLanguage(String language, String q) throws IOException {
        try (var shop = TestingShop.of(
                "{'language': '" + language + "'}",
                "right|Parka|'size': 'M', 'sale_price': 75",
                "large|Parka|'size': 'L', 'sale_price': 75",
                "dear|Parka|'size': 'M', 'sale_price': 95",
                "merino|Parka|'size': 'M', 'sale_price': 75, 'material': 'Merino'")) {
            assertThat(shop.ids("{'q': '" + q + "', 'enable_partial_match': false}"))
                    .containsExactly("right");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            blue jacket          | Squall Jacket
            jacket xl            | Squall Jacket
            jacket under 70      | Ridge Jacket
            ridge jacket und     | Ridge Jacket
            'ridge jacket under ' | Ridge Jacket
            ridge jacket under 10 | Ridge Jacket
            ridge jacket size    | Ridge Jacket
            size xl ja           | Squall Jacket
            trous                | Chino Pants
            jacket on sale       | Squall Jacket
            """)
    void titlesAreStillSuggested(String q, String title) {
        assertThat(TestingShop.strings(SHOP.complete("{'q': '" + q + "'}").at("/title"), "text"))
                .containsExactly(title);
    }

    @Test
    void anyTextIsAnswered() {
        String[] pieces =
                ("under over size not no and or to - $ € , . ( + < x w l m xl 0 5 50 1,000 9999999999999999999 1/2 ½ k 000 ,- "
                                + "jacket wool best max 😀 \u0301 \u200b ﬁ İ &amp; 東京 ٣ on sale between")
                        .split(" ", -1);
        var random = new Random(1);
        int interpreted = 0;
        for (int n = 0; n < 4000; n++) {
            var q = new StringBuilder();
            random.ints(1 + random.nextInt(9), 0, pieces.length)
                    .forEach(i -> q.append(pieces[i]).append(random.nextInt(4) > 0 ? " " : ""));
            JsonNode body = Json.MAPPER.createObjectNode().put("q", q.toString());
            interpreted += SHOP.search(body, Caller.SHOPPER).has("interpretation") ? 1 : 0;
            ObjectNode completion = body.deepCopy();
            completion.putArray("completion_fields").add("title").add("queries");
            assertThat(SHOP.complete(completion, Caller.SHOPPER).has("queries")).isTrue();
        }
        assertThat(interpreted).isGreaterThan(400);
    }

    private static JsonNode reading(TestingShop shop, String q) {
        return shop.search("{'q': '" + q + "'}").path("interpretation");
    }

    private static Stream<String> sized(String group, String title, int price, String more, String... sizes) {
        return Stream.of(sizes)
                .map(size -> "%s-%s|%s|'product_group_id': '%s', 'size': '%s', 'sale_price': %d, %s"
                        .formatted(
                                group,
                                size.toLowerCase(Locale.ROOT).replace(" ", ""),
                                title,
                                group,
                                size,
                                price,
                                more));
    }
}
