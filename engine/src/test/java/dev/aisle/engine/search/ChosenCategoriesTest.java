package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChosenCategoriesTest {
    private static final TestingShop SHOP = TestingShop.of(
            """
            {'allowed_filters': ['categories', 'brand', 'tags'],
             'contexts': [{'name': 'rest', 'fallback': true, 'facets': ['brand']},
                          {'name': 'clothing', 'when': {'category': ['Clothing']}, 'facets': ['categories']},
                          {'name': 'jackets', 'when': {'category': ['Clothing', 'Jackets']}, 'facets': ['tags']}],
             'campaigns': [{'when': {'category': ['Clothing', 'Jackets']}, 'pin': {'j3': 0}, 'hide': ['j1']},
                           {'when': {'category': ['Camp', 'Sale']}, 'hide': ['t1']}]}""",
            "j1|Blue Jacket|'popularity': 9, 'categories': [['Clothing', 'Jackets'], ['Clothing', 'Sale']]",
            "j2|Blue Jacket|'popularity': 8, 'categories': [['Clothing', 'Jackets']]",
            "j3|Red Jacket|'popularity': 7, 'categories': [['Clothing', 'Jackets']]",
            "s1|Blue Shirt|'popularity': 6, 'categories': [['Clothing', 'Shirts']]",
            "t1|Tent|'popularity': 5, 'categories': [['Camp', 'Sale'], ['Clothing', 'Sale']]");
    private static final String TREE = "'facets': [{'field': 'categories', 'type': 'tree'}]";
    private static final List<String> NAMES = List.of("A", "B", "C");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'category': ['Clothing', 'Jackets']                                                      | j3 j2       | tags
            'filters': {'categories.lvl1': {'values': ['clothing > JACKETS']}}                       | j3 j2       | tags
            'filters': {'categories': {'values': ['Jackets']}}                                       | j3 j2       | tags
            'fq': 'categories:Jackets AND -brand:x'                                                  | j3 j2       | tags
            'category': 'Clothing', 'filters': {'categories.lvl1': {'values': ['Clothing > Jackets']}} | j3 j2     | tags
            'filters': {'categories': {'values': ['Jackets', 'Shirts']}}                             | j1 j2 j3 s1 | categories
            'filters': {'categories.lvl1': {'values': ['Clothing > Jackets'], 'match': 'none'}}      | s1 t1       | brand
            'fq': 'categories:Jackets OR brand:x'                                                    | j1 j2 j3    | brand
            'filters': {'categories': {'values': ['Sale']}}                                          | j1          | categories
            'category': 'Clothing', 'filters': {'categories': {'values': ['Sale']}}                  | j1 t1       | categories
            """)
    void rulesHoldHoweverTheCategoryWasChosen(String request, String hits, String facet) {
        JsonNode reply = SHOP.search("{" + request + "}", Caller.SHOPPER);
        assertThat(String.join(" ", TestingShop.ids(reply))).isEqualTo(hits);
        assertThat(TestingShop.strings(reply.path("facets"), "key")).containsExactly(facet);
    }

    @Test
    void pathIsTheSelectionOfTheTreeAndLeavesItsCountsAlone() {
        String chosen =
                ", 'filters': {'categories.lvl1': {'values': ['Clothing > Jackets', 'Clothing > Hats', 'Toys > Kites']}}}";
        assertThat(nodes(SHOP.search("{" + TREE + chosen, Caller.SHOPPER)))
                .containsExactly(
                        "Clothing=5",
                        "Clothing > Jackets=2*",
                        "Clothing > Sale=2",
                        "Clothing > Shirts=1",
                        "Clothing > Hats=0*",
                        "Camp=1",
                        "Toys=0",
                        "Toys > Kites=0*");
        assertThat(TestingShop.counts(
                        SHOP.search("{'facets': ['categories.lvl1']" + chosen).at("/facets/0")))
                .containsExactly(
                        "Clothing > Jackets=2*",
                        "Clothing > Sale=2",
                        "Clothing > Shirts=1",
                        "Clothing > Hats=0*",
                        "Toys > Kites=0*");
    }

    @Test
    void autocompleteHidesWhatTheChosenCategoryHides() {
        JsonNode completions =
                SHOP.complete("{'q': 'blue', 'filters': {'categories.lvl1': {'values': ['Clothing > Jackets']}}}");
        assertThat(completions.findValuesAsText("product_id")).containsExactly("j2");
    }

    @Test
    void levelTakesNoRangeAndNeedsTheRightToFilterOnCategories() throws IOException {
        assertThatThrownBy(() -> SHOP.search("{'filters': {'categories.lvl0': {'from': 'A'}}}"))
                .hasMessageContaining("give values");
        try (var shop = TestingShop.of("{'allowed_filters': ['brand']}", "a|Tent|'categories': [['Camp']]")) {
            assertThatThrownBy(
                            () -> shop.search("{'filters': {'categories.lvl0': {'values': ['Camp']}}}", Caller.SHOPPER))
                    .isInstanceOf(NotAllowedException.class);
        }
    }

    @Property(tries = 12, seed = "11", shrinking = ShrinkingMode.OFF)
    void eachCountIsTheTotalThatChoosingItGives(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        try (var shop = TestingShop.of(settings(random), records(random))) {
            for (int round = 0; round < 20; round++) {
                ObjectNode body = request(random);
                Map<String, Integer> tree = new HashMap<>();
                for (String node : nodes(shop.search(
                        body.deepCopy().setAll((ObjectNode) TestingShop.json("{" + TREE + "}")), Caller.TRUSTED))) {
                    tree.put(node.substring(0, node.indexOf('=')), Integer.parseInt(node.replaceAll("\\D", "")));
                }
                ObjectNode unchosen = body.deepCopy();
                unchosen.withObjectProperty("filters")
                        .remove(List.of("categories", "categories.lvl0", "categories.lvl1"));
                for (String top : NAMES) {
                    assertThat(total(shop, unchosen, "categories.lvl0", top))
                            .as("%s of %s", top, body)
                            .isEqualTo(tree.getOrDefault(top, 0));
                    assertCount(shop, body, "categories", top);
                    for (String name : NAMES) {
                        String path = top + " > " + name;
                        assertThat(total(shop, unchosen, "categories.lvl1", path))
                                .as("%s of %s", path, body)
                                .isEqualTo(tree.getOrDefault(path, 0));
                        assertCount(shop, body, "categories.lvl1", path);
                    }
                }
            }
        }
    }

    private static void assertCount(TestingShop shop, ObjectNode body, String field, String value) {
        ObjectNode counting = body.deepCopy();
        counting.putArray("facets").add(field);
        int count = shop.search(counting, Caller.TRUSTED)
                .at("/facets/0/values")
                .valueStream()
                .filter(listed -> listed.path("value").asText().equals(value))
                .mapToInt(listed -> listed.path("count").asInt())
                .sum();
        assertThat(count).as("%s of %s", value, counting).isEqualTo(total(shop, body, field, value));
    }

    private static int total(TestingShop shop, ObjectNode body, String field, String value) {
        ObjectNode choosing = body.deepCopy();
        choosing.withObjectProperty("filters")
                .putObject(field)
                .putArray("values")
                .add(value);
        return shop.search(choosing, Caller.TRUSTED).path("total").asInt();
    }

    private static String settings(Random random) {
        var campaigns = new StringJoiner(", ", "{'campaigns': [", "]}");
        for (int n = 0; n < 5; n++) {
            campaigns.add("{'when': {'category': ['%s'%s]%s}, 'pin': {'v%d': 0, 'g%d': 1}, 'hide': ['v%d', 'g%d']%s}"
                    .formatted(
                            name(random),
                            random.nextBoolean() ? "" : ", '" + name(random) + "'",
                            n == 0 ? ", 'query': 'lamp'" : "",
                            random.nextInt(30),
                            random.nextInt(15),
                            random.nextInt(30),
                            random.nextInt(15),
                            n % 2 == 0 ? ", 'fq': '-color:" + name(random) + "'" : ""));
        }
        return campaigns.toString();
    }

    private static List<JsonNode> records(Random random) {
        return IntStream.range(0, 30)
                .mapToObj(n -> TestingShop.record(
                        "v%d|%s|'product_group_id': 'g%d', 'color': '%s', 'categories': [['%s', '%s'], ['%s']]"
                                .formatted(
                                        n,
                                        List.of("Lamp", "Stove", "Gas Lamp").get(random.nextInt(3)),
                                        n / 2,
                                        name(random),
                                        name(random),
                                        name(random),
                                        name(random))))
                .toList();
    }

    private static ObjectNode request(Random random) {
        ObjectNode body = Json.MAPPER
                .createObjectNode()
                .put("q", List.of("", "lamp", "gas lamp").get(random.nextInt(3)));
        List<String> parts = List.of(
                "{'category': ['%s']}",
                "{'dedupe_product_group_id': false}",
                "{'enable_partial_match': true}",
                "{'partial_match_mode': 'separated'}",
                "{'sort': 'name_asc'}",
                "{'fq': '-color:%s'}");
        List<String> filters = List.of(
                "{'color': {'values': ['%s']}}", "{'categories': {'values': ['%s']}}",
                "{'categories.lvl0': {'values': ['%s']}}", "{'categories.lvl1': {'values': ['A > %s']}}");
        addSome(parts, body, random);
        addSome(filters, body.putObject("filters"), random);
        return body;
    }

    private static void addSome(List<String> choices, ObjectNode into, Random random) {
        for (String choice : choices) {
            if (random.nextInt(3) == 0) {
                into.setAll((ObjectNode) TestingShop.json(choice.replace("%s", name(random))));
            }
        }
    }

    private static String name(Random random) {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    /** The two upper levels of the first facet, as {@code Camp > Tents=2}, with a star on a selected node. */
    private static List<String> nodes(JsonNode reply) {
        List<String> nodes = new ArrayList<>();
        Function<JsonNode, String> shown = node -> node.path("value").asText() + "=" + node.path("count")
                + (node.path("selected").asBoolean() ? "*" : "");
        for (JsonNode top : reply.at("/facets/0/values")) {
            nodes.add(shown.apply(top));
            top.path("children").forEach(child -> nodes.add(top.path("value").asText() + " > " + shown.apply(child)));
        }
        return nodes;
    }
}
