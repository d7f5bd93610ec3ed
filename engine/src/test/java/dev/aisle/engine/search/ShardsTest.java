package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.Shard;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.search.plan.RuleMatcher;
import dev.aisle.engine.search.plan.words.IndexCounts;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.TermExpansion;
import dev.aisle.engine.search.plan.words.WordClause;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;

/** The stages over a catalog that is split by product, against the same catalog in one piece. */
class ShardsTest {
    private static final String SETTINGS = RandomShop.settings(false);
    private static final List<String> RULES = List.of(
            "{}",
            "{'facets': ['*']}",
            "{'facets': null, 'auto_facets': true, 'group_spellings': true, 'category': ['Home']}",
            "{'facets': null, 'auto_facets': true, 'filters': {'categories.lvl0': {'values': ['Home']}, 'size': {'values': ['S']}}}",
            "{'facets': [{'field': 'tags', 'size': 2}, {'field': 'sale_price', 'ranges': [{'to': 20}, {'from': 9}]}]}",
            "{'facets': [{'field': 'sale_price', 'stats': true, 'order': 'value'}], 'filters': {'sale_price': {'values': [7, 99]}}}",
            "{'facets': [{'field': 'size', 'order': 'value', 'size': 3}, {'field': 'color', 'order': ['red', 'blue'], 'size': 3}]}",
            "{'boost_fq': 'color:blue', 'boost_positions': [0, 3], 'diversification': {'brand': {}}}",
            "{'anchoring_settings': [{'product_id': 'g1', 'anchor_ids': ['g2', 'g3']}, {'product_id': 'v9', 'anchor_ids': ['g1', 'g5'], 'relative_position': 2}]}");

    @Property(tries = 4, seed = "17", shrinking = ShrinkingMode.OFF)
    void twoOrThreeShardsGiveTheTotalsFacetsAndOrderOfOne(@ForAll long seed) throws IOException {
        var shop = new RandomShop(seed);
        List<JsonNode> records = List.copyOf(shop.visible(120));
        int count = 2 + (int) (seed & 1);
        List<TestingShop> parts = IntStream.range(0, count)
                .mapToObj(part -> TestingShop.of(
                        SETTINGS,
                        records.stream()
                                .filter(record ->
                                        record.path("product_group_id").asText().hashCode() % count == part)
                                .toList()))
                .toList();
        try (var whole = TestingShop.of(SETTINGS, records)) {
            int answered = 0;
            for (int round = 0; round < 300; round++) {
                ObjectNode body = (ObjectNode) shop.search();
                body.setAll((ObjectNode) TestingShop.json(RULES.get(round % RULES.size())));
                // Reformulations run on one shard only, and a profile is made from one catalog.
                body.remove(List.of("reformulations", "additional_interactions"));
                JsonNode expected;
                try {
                    expected = whole.search(body, Caller.TRUSTED);
                } catch (InvalidInputException _) {
                    continue;
                }
                SearchRequest request = SearchRequest.parse(body);
                JsonNode merged =
                        TestingShop.written(search(whole, parts, request).run(request, true));
                assertThat(folded(merged)).as("%s", body).isEqualTo(folded(expected));
                answered += expected.path("products").size() > 1 ? 1 : 0;
            }
            assertThat(answered).isGreaterThan(60);
        } finally {
            IOUtils.close(parts);
        }
    }

    @Test
    void plansAndResultsArePlainValues() throws Exception {
        var shop = new RandomShop(1);
        try (var whole = TestingShop.of(SETTINGS, List.<JsonNode>copyOf(shop.visible(60)))) {
            JsonNode body = TestingShop.json("""
                    {'q': 'hamer sun cream', 'advanced_q': 'steel OR dcd-771', 'enable_partial_match': true, 'sort': 'name_asc',
                     'facets': ['*', {'field': 'brand', 'include': 'K.*'}], 'boosting_tags': ['sale'], 'language': 'de'}""");
            List<List<Object>> twice = new ArrayList<>();
            for (int time = 0; time < 2; time++) {
                SearchRequest request = SearchRequest.parse(body);
                Search search = search(whole, List.of(whole), request);
                QueryPlan plan = search.plan(request, true);
                twice.add(List.of(plan, search.execute(plan, true)));
            }
            assertThat(twice.getFirst())
                    .isEqualTo(twice.getLast())
                    .asString()
                    .contains("hammer")
                    .doesNotContain("@");
        }
    }

    /** Plans with the statistics of the whole, as a root manifest would give them, and with counts from the shards. */
    private static Search search(TestingShop whole, List<TestingShop> parts, SearchRequest request) throws IOException {
        PlanningContext one = whole.engine().planning(whole.engine().open(Caller.TRUSTED, request.dedupe(), null));
        List<Shard> shards = new ArrayList<>();
        for (TestingShop part : parts) {
            Shard alone = part.engine().open(Caller.TRUSTED, request.dedupe(), null);
            ScoringContext own = alone.scoring();
            var scoring = new ScoringContext(
                    own.reader(), one.index(), own.grouping(), own.budget(), own.signals(), own.profile());
            shards.add(new Shard(shards.size(), false, alone.context(), scoring, alone.matcher(), null, alone.model()));
        }
        var planning = new PlanningContext(
                one.index(), new Summed(shards), one.settings(), one.thesaurus(), one.fields(), one.budget(), false);
        return new Search(planning, new RuleMatcher(one.settings(), one.index().language()), Instant.EPOCH, shards);
    }

    /** A value is shown in its commonest spelling, and a correction with the accents of one example, which the shards may see differently. */
    private static String folded(JsonNode reply) {
        return PlainText.folded(reply.toPrettyString()).replace("extra-wide", "extra wide");
    }

    private record Summed(List<Shard> shards) implements IndexCounts {
        @Override
        public boolean occurs(TermExpansion expansion) throws IOException {
            return ask(counts -> counts.occurs(expansion)).contains(true);
        }

        @Override
        public int count(List<WordClause> clauses) throws IOException {
            return ask(counts -> counts.count(clauses)).stream().reduce(0, Integer::sum);
        }

        @Override
        public Variant example(WordClause clause) throws IOException {
            return ask(counts -> counts.example(clause)).stream()
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }

        private <T> List<T> ask(IOFunction<IndexCounts, T> question) throws IOException {
            List<T> answers = new ArrayList<>();
            for (Shard shard : shards) {
                answers.add(question.apply(shard.matcher()));
            }
            return answers;
        }
    }
}
