package dev.aisle.engine.search.execute.facet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class GroupedSpellingsTest {
    /** Each value's spellings. The first is the one that a catalog without spellings has. */
    private static final List<List<String>> COLORS = List.of(
            List.of("off white", "Off-White", "OFFWHITE"),
            List.of("gray", "Grey"),
            List.of("red"),
            List.of("black/white", "Black / White"),
            List.of("7"),
            List.of("weiss", "Weiß"));

    @Test
    void valueIsShownInItsCommonestSpellingWhateverIsSelectedAndFoundInAny() throws IOException {
        try (var shop = TestingShop.of(
                "{}",
                "a|Coat|'color': 'Grey'",
                "b|Coat|'color': ['Grey', 'gray']",
                "c|Hat|'color': 'Gray '",
                "d|Coat|'color': 'Grey'",
                "e|Hat|'color': 'Red'")) {
            Function<String, List<String>> counts = request -> TestingShop.counts(
                    shop.search("{'group_spellings': true, " + request + "}").at("/facets/0"));
            assertThat(counts.apply("'facets': ['color']")).containsExactly("Grey=4", "Red=1");
            assertThat(counts.apply(
                            "'q': 'hat', 'facets': ['color'], 'filters': {'color': {'values': ['gráy', 'Teal']}}"))
                    .containsExactly("Grey=1*", "Red=1", "Teal=0*");
            assertThat(counts.apply("'facets': [{'field': 'color', 'query': 'gra', 'size': 1000}]"))
                    .containsExactly("Grey=4");
            assertThat(counts.apply("'facets': [{'field': 'color', 'order': ['red', 'gray']}]"))
                    .containsExactly("Red=1", "Grey=4");
            assertThat(shop.ids("{'filters': {'color': {'values': ['gray']}}}")).containsExactly("b", "c");
            assertThat(shop.complete(
                                    "{'q': 'coat', 'group_spellings': true, 'filters': {'color': {'values': ['gréy']}}}")
                            .path("title"))
                    .isNotEmpty();
        }
    }

    @Property(tries = 10, seed = "7", shrinking = ShrinkingMode.OFF)
    void hitsAndCountsAreThoseOfACatalogWithOneSpellingOfEachValue(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        List<JsonNode> spelled = new ArrayList<>();
        List<JsonNode> plain = new ArrayList<>();
        for (int n = 0; n < 80; n++) {
            String record = "v%d|%s|'product_group_id': 'g%d', 'brand': 'b%d', "
                    .formatted(n, random.nextBoolean() ? "Coat" : "Hat", n / 3, random.nextInt(9));
            List<String> colors = List.of(color(random), color(random));
            spelled.add(TestingShop.record(record + "'color': " + json(colors.stream())));
            plain.add(TestingShop.record(
                    record + "'color': " + json(colors.stream().map(GroupedSpellingsTest::plain))));
        }
        try (var one = TestingShop.of("{}", spelled.subList(0, 60));
                var other = TestingShop.of("{}", plain)) {
            one.update(spelled.subList(60, 80), List.of());
            for (int round = 0; round < 30; round++) {
                List<String> chosen = Stream.generate(() -> color(random))
                        .limit(random.nextInt(3))
                        .toList();
                String request =
                        "{'rows': 99, 'facets': ['color', 'brand'], 'q': '%s', 'fq': '%s', 'dedupe_product_group_id': %s, 'filters': {'color': {'match': '%s', 'values': "
                                .formatted(
                                        random.nextBoolean() ? "" : "hat",
                                        random.nextBoolean() ? "" : "brand:b1",
                                        random.nextBoolean(),
                                        List.of("any", "any", "all", "none").get(random.nextInt(4)));
                JsonNode grouped = one.search(request + json(chosen.stream()) + "}}, 'group_spellings': true}");
                JsonNode expected =
                        other.search(request + json(chosen.stream().map(GroupedSpellingsTest::plain)) + "}}}");
                assertThat(TestingShop.ids(grouped)).as(request).isEqualTo(TestingShop.ids(expected));
                assertThat(grouped.at("/facets/1")).isEqualTo(expected.at("/facets/1"));
                assertThat(TestingShop.counts(grouped.at("/facets/0")).stream()
                                .map(count -> plain(count.substring(0, count.indexOf('=')))
                                        + count.substring(count.indexOf('='))))
                        .as(request)
                        .containsExactlyInAnyOrderElementsOf(TestingShop.counts(expected.at("/facets/0")));
            }
        }
    }

    private static String color(Random random) {
        List<String> spellings = COLORS.get(random.nextInt(COLORS.size()));
        return spellings.get(random.nextInt(spellings.size()));
    }

    private static String plain(String spelling) {
        return COLORS.stream()
                .filter(spellings -> spellings.contains(spelling))
                .findFirst()
                .orElseThrow()
                .getFirst();
    }

    private static String json(Stream<String> values) {
        return values.map(value -> "'" + value + "'").toList().toString();
    }
}
