package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signs, accents and parts of codes. Of two products that differ only in a mark, each is asked for, so no tie can pass. */
class MarksTest {
    private static final TestingShop SHOP = TestingShop.of(
            "{}",
            "sim|AT&T Prepaid SIM",
            "tee|Look at T-Shirt",
            "hm|Hoodie|'brand': 'H & M'",
            "line|H-Line Skirt|'size': 'M'",
            "candy|Peanut M&M's",
            "bolt|Bolt 8 mm M",
            "soda|A&W Root Beer",
            "beer|Root Beer",
            "vitamin|Vitamin B Q10 with C, D and Zinc and E",
            "bd1|Black & Decker Drill",
            "bd2|BLACK+DECKER Saw",
            "bd3|Black and Decker Sander",
            "plain|Streamly Gift Card",
            "plus|Streamly+ Gift Card",
            "s24|Nova S24 Phone",
            "s24plus|Nova S24+ Phone",
            "far|Contact Lens +1.50",
            "near|Contact Lens -1.50",
            "c3234|Chino|'product_group_id': 'chino', 'size': '32x34'",
            "c3432|Chino|'product_group_id': 'chino', 'size': '34W x 32L'",
            "s24in|Stud 2 in. x 4 in.",
            "s42in|Stud 4 in. x 2 in.",
            "r57|Rug|'format': '5×7'",
            "r75|Rug|'format': '7 by 5'",
            "a-root|Pude rod|'language': 'da'",
            "b-red|Pude rød|'language': 'da'",
            "c-reds|Pude røde|'language': 'da'",
            "a-pate|Pâte fine",
            "b-pate|Pâté fin",
            "clamp|Hose Clamp|'sku': 'QT-2044'",
            "valve|Ball Valve|'sku': 'ZORVEX-7315-208/B', 'mpn': 'KL9921X'",
            "pipe|Pipe|'sku': 'QT-20445'");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            at&t             | sim
            AT & T           | sim
            att              | sim
            h&m              | hm
            hoodie h&m       | hm
            m&m's            | candy
            m&m              | candy
            a&w root beer    | soda
            b&q              |
            vitamin c & e    | vitamin
            black & decker   | bd1 bd2 bd3
            black and decker | bd1 bd2 bd3
            black+decker     | bd1 bd2 bd3
            streamly plus    | plus
            lens 1.50        | far near
            pude rod         | a-root b-red c-reds
            2044             | clamp
            clamp 2044       | clamp
            7315             | valve
            208              | valve
            9921             | valve
            zorvex           | valve
            204              |
            valve 7315 mm    |
            """)
    void findsExactly(String query, String expected) {
        assertThat(found(query, false))
                .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            streamly+          | plus plain
            streamly           | plain plus
            nova s24           | s24 s24plus
            contact lens +1.50 | far near
            contact lens -1.5  | near far
            chino 32x34        | c3234
            chino 34 x 32      | c3432
            stud 2x4           | s24in s42in
            stud 4x2           | s42in s24in
            rug 5x7            | r57 r75
            rug 7x5            | r75 r57
            pude rød           | b-red c-reds a-root
            PUDE RØD           | b-red c-reds a-root
            pâte               | a-pate b-pate
            pâté               | b-pate a-pate
            """)
    void ranksWhatWasTypedFirst(String query, String expected) {
        assertThat(found(query, false)).containsExactly(expected.split(" ", -1));
    }

    @Test
    void initialsStayWholeInAnUnfinishedQuery() {
        assertThat(found("at&t", true)).containsExactly("sim");
    }

    private static List<String> found(String query, boolean unfinished) {
        var body = (ObjectNode) TestingShop.json(
                "{'enable_partial_match':false,'spellcheck':{'enable_auto_spelling_correction':false}}");
        return TestingShop.ids(SHOP.search(body.put("q", query).put("prefix", unfinished), Caller.SHOPPER));
    }
}
