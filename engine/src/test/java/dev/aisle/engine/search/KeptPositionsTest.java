package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class KeptPositionsTest {
    private static final int WHOLE = 200;

    @Test
    void keptProductsStandBeforePinsAndTheOthersFlowAroundThem() throws IOException {
        try (var shop = TestingShop.of(
                "{'campaigns': [{'pin': {'d': 1}}]}",
                "a|Lamp|'popularity': 9",
                "b|Lamp|'popularity': 8",
                "c|Lamp|'popularity': 7",
                "d|Lamp|'popularity': 6",
                "e-1|Lamp|'product_group_id': 'e', 'availability': 'OUT_OF_STOCK'",
                "e-2|Lamp|'product_group_id': 'e'",
                "f|Stove")) {
            assertThat(shop.ids("{'q': 'lamp'}")).containsExactly("a", "d", "b", "c", "e-2");
            assertThat(shop.ids("{'q': 'lamp', 'keep_positions': {'e-1': 0, 'c': 1, 'f': 2, 'gone': 3, 'a': 99}}"))
                    .containsExactly("e-2", "c", "d", "b", "a");
            assertThatThrownBy(() -> shop.search("{'keep_positions': {'a': -1}}"))
                    .hasMessageStartingWith("keep_positions.a");
        }
    }

    @Property(tries = 4, seed = "3", shrinking = ShrinkingMode.OFF)
    void keepingHitsMovesOnlyThemAndKeepingThemWhereTheyStandChangesNothing(@ForAll long seed) throws IOException {
        var requests = new RandomShop(seed);
        var random = new Random(seed);
        try (var shop = TestingShop.of(RandomShop.settings(false), List.<JsonNode>copyOf(requests.visible(120)))) {
            int tried = 0;
            for (int round = 0; round < 150; round++) {
                ObjectNode body = withRules((ObjectNode) requests.search(), random);
                JsonNode usual;
                try {
                    usual = page(shop, body, 0, WHOLE);
                } catch (InvalidInputException _) {
                    continue;
                }
                List<String> ids = TestingShop.ids(usual);
                if (ids.size() > 3) {
                    keepFirst(shop, body.deepCopy(), usual, random);
                    keepShuffled(shop, body.deepCopy(), ids, random);
                    tried++;
                }
            }
            assertThat(tried).isGreaterThan(25);
        }
    }

    private static void keepFirst(TestingShop shop, ObjectNode body, JsonNode usual, Random random) {
        List<String> ids = TestingShop.ids(usual);
        int count = 1 + random.nextInt(ids.size());
        ObjectNode kept = body.putObject("keep_positions");
        IntStream.range(0, count).forEach(position -> kept.put(ids.get(position), position));
        assertThat(page(shop, body, 0, WHOLE)).as("%s", body).isEqualTo(usual);
        assertPageIsASlice(shop, body, ids, count);
    }

    private static void keepShuffled(TestingShop shop, ObjectNode body, List<String> ids, Random random) {
        List<String> moved = new ArrayList<>(ids);
        Collections.shuffle(moved, random);
        List<Integer> positions = random.ints(0, ids.size())
                .distinct()
                .limit(1 + random.nextInt(ids.size()))
                .boxed()
                .toList();
        ObjectNode kept = body.putObject("keep_positions").put("unknown", 0);
        IntStream.range(0, positions.size()).forEach(i -> kept.put(moved.get(i), positions.get(i)));
        List<String> listed = TestingShop.ids(page(shop, body, 0, WHOLE));
        assertThat(listed).as("%s", body).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(positions.stream().map(listed::get)).as("%s", body).isEqualTo(moved.subList(0, positions.size()));
        assertPageIsASlice(shop, body, listed, random.nextInt(8));
    }

    private static void assertPageIsASlice(TestingShop shop, ObjectNode body, List<String> whole, int start) {
        assertThat(TestingShop.ids(page(shop, body, start, 3)))
                .as("%s", body)
                .isEqualTo(whole.stream().skip(start).limit(3).toList());
    }

    private static ObjectNode withRules(ObjectNode body, Random random) {
        body.remove("keep_positions");
        List<String> rules = List.of(
                "{'q': 'hammer'}",
                "{'q': '', 'category': ['Home']}",
                "{'diversification': {'brand': {'minimum_distance': 2}}}",
                "{'boost_fq': 'color:blue', 'boost_positions': [0, 3, 40]}",
                "{'anchoring_settings': [{'product_id': 'v9', 'anchor_ids': ['g1', 'g25'], 'relative_position': 2}]}");
        rules.stream()
                .filter(_ -> random.nextInt(3) == 0)
                .forEach(rule -> body.setAll((ObjectNode) TestingShop.json(rule)));
        return body;
    }

    private static JsonNode page(TestingShop shop, ObjectNode body, int start, int rows) {
        return shop.search(body.put("start", start).put("rows", rows), Caller.TRUSTED);
    }
}
