package dev.aisle.engine.search.execute.match;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What shoppers type against what merchants wrote, with no correction and no partial match to help. */
class MatchingTest {
    private static final TestingShop SHOP = TestingShop.of(
            """
            {'synonyms': [['trainer', 'sneaker'], ['rain coat', 'wet weather shell'], ['trainer', 'coach']],
             'hypernyms': {'cookware': ['pan', 'stock pot'], 'pan': ['wok']}, 'misspellings': {'zojirushy': 'kestrel'},
             'irregular_words': {'dice': 'die'}, 'stemming_overrides': {'shorts': 'shorts'}, 'ignored_words': ['best', 'on sale']}
            """,
            "mat|Door Mat",
            "bath|Bathrobe",
            "pet|Pet Seat Belt",
            "rug|Wool Carpet",
            "vneck|V-Neck Jumper",
            "ring|Silver Ring",
            "earring|Silver Earring",
            "shelf|Wall-Mounted Shelf",
            "ssd500|Solid Drive 500GB",
            "ssd2|Solid Drive 2 TB 500 Series",
            "bolt|Hex Bolt 3/8 in. x 2-1/2 in.",
            "bolt5|Hex Bolt 5/16 in. x 2 in.",
            "saw|Mitre Saw|'sku': 'KS-2040.B'",
            "sawkit|Mitre Saw Kit|'sku': 'KS-2040.B-SET'",
            "blade|Blade for KS-2040.B",
            "oil|Chain Oil|'gtin': '0012345678905'",
            "A-77120|Work Light",
            "sneaker|Canvas Sneakers",
            "trainer|Very Light Mesh Road Running Trainer with Foam Sole",
            "coach|Toy Coach",
            "shell|Wet Weather Shell",
            "seashell|Shell Necklace",
            "pot|Stock Pot",
            "wok|Steel Wok",
            "polish|Cookware Polish",
            "kettle|Kettle|'brand': 'Kestrel'",
            "die|Loaded Die",
            "shorts|Cargo Shorts",
            "short|Short Ladder");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            doormats            | mat
            bath robe           | bath
            vneck               | vneck
            v neck jumpers      | vneck
            carpet              | rug
            ring                | ring
            silver ring         | ring
            wall mount shelves  | shelf
            drive 500 gigabytes | ssd500
            .375" bolt 2.5 inch | bolt
            5/16x2 bolt         | bolt5
            KS-2040.B           | saw blade sawkit
            ks2040b-set         | sawkit
            2040.b set          | sawkit
            12345678905         | oil
            12345678906         |
            a-77120             | A-77120
            trainer             | trainer coach sneaker
            sneakers            | sneaker trainer
            rain coats          | shell
            cookware            | polish pot wok
            wok                 | wok
            zojirushy kettle    | kettle
            dice                | die
            shorts              | shorts
            short               | short
            best kettle on sale | kettle
            best                |
            ?!                  |
            """)
    void findsExactlyTheseWithTheFirstOneFirst(String q, String expected) {
        var body = Json.MAPPER.createObjectNode().put("q", q).put("enable_partial_match", false);
        body.putObject("spellcheck").put("enable_auto_spelling_correction", false);
        List<String> wanted = expected == null ? List.of() : List.of(expected.split(" ", -1));

        List<String> found = TestingShop.ids(SHOP.search(body, Caller.TRUSTED));

        assertThat(found).containsExactlyInAnyOrderElementsOf(wanted);
        assertThat(found.stream().limit(1))
                .containsExactlyElementsOf(wanted.stream().limit(1).toList());
    }

    @Test
    void lastWordGoesOnOnlyWhenAsked() {
        assertThat(SHOP.ids("{'q': 'kettle kes', 'prefix': true, 'enable_partial_match': false}"))
                .containsExactly("kettle");
        assertThat(SHOP.ids("{'q': 'kettle kes', 'enable_partial_match': false}"))
                .isEmpty();
        assertThat(SHOP.ids("{'q': 'kettle kes ', 'prefix': true, 'enable_partial_match': false}"))
                .isEmpty();
    }

    @Property(tries = 300, seed = "4")
    void anyTextIsAnsweredAndItsMarkupIsEscaped(@ForAll("texts") String q, @ForAll boolean prefix) throws IOException {
        try (var shop =
                TestingShop.of("{}", "a|Café <b>Mug</b> 1/2 in. 耳机|'sku': 'AB-12.x', 'description': 'x &lt; y'")) {
            var body = Json.MAPPER
                    .createObjectNode()
                    .put("q", q)
                    .put("prefix", prefix)
                    .put("explain", true)
                    .put("like", q);
            body.putArray("highlight").add("*");

            JsonNode reply = shop.search(body, Caller.TRUSTED);

            assertThat(reply.has("timed_out")).isFalse();
            Stream.concat(
                            reply.findValues("_highlights").stream().flatMap(JsonNode::valueStream),
                            reply.findValues("corrected_query_with_markups").stream())
                    .forEach(html ->
                            assertThat(html.asText().replaceAll("</?mark>", "")).doesNotContain("<"));
        }
    }

    @Provide
    Arbitrary<String> texts() {
        var known = Arbitraries.of(
                "cafe",
                "mugg",
                "cafemug",
                "<b>",
                "1/2",
                "\"",
                "ab-12",
                "耳",
                "&amp;",
                "in",
                "x",
                " ",
                " ",
                "½",
                "𝒜𝒜𝒜𝒜𝒜",
                "𐌰𐌱𐌲𐌳𐌴𐌵𐌶𐌷",
                "ß",
                "\u0000");
        return Arbitraries.oneOf(known, known, Arbitraries.strings().ofMaxLength(4))
                .list()
                .ofMaxSize(40)
                .map(parts -> String.join("", parts));
    }
}
