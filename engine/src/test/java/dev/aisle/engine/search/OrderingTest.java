package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.ChoiceTable;
import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.QueryKeys;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.index.signals.WeightAccumulator;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Person;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.Shard;
import dev.aisle.engine.search.execute.ShardHit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On random catalogs with signals and profiles: pruning changes no page, and sort keys give the same order. */
class OrderingTest {
    private static final List<String> WORDS = List.of(
            "red", "oak", "desk", "lamp", "lamps", "for", "case", "light", "with", "desklamp", "10", "ft", "éclair");
    private static final int PRODUCTS = 450;
    private static final int PEOPLE = 8;

    private Random random;

    /** A page of 1,000 holds every hit, so all are scored for it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void pagesAreSlicesOfTheWholeOrder(int seed) throws IOException {
        random = new Random(seed);
        boolean fed = seed % 2 == 0;
        try (var shop =
                TestingShop.of("{'synonyms': [['lamp', 'light']]}", products(IntStream.range(0, PRODUCTS), fed))) {
            for (int segment = 1; segment < seed; segment++) {
                shop.update(products(random.ints(60, 0, PRODUCTS).distinct(), fed), List.of("g" + segment));
            }
            learn(shop, PRODUCTS, true);
            for (int round = 0; round < 40; round++) {
                var caller =
                        new Caller(false, round % 7 == 0 ? "-brand:oak" : null, person(random.nextInt(PEOPLE + 1)));
                String request = ("{'q': '%s', 'enable_partial_match': true, 'fl': [], 'personalization_weight': %d,"
                                + " 'dedupe_product_group_id': %s, 'context_keywords': [%s], ")
                        .formatted(
                                round % 2 == 0 ? "" : text(4),
                                1 + random.nextInt(5),
                                round % 5 != 0,
                                round % 6 == 1 ? "'oak'" : "");
                List<String> all = TestingShop.ids(shop.search(request + "'rows': 1000}", caller));
                for (int start : List.of(0, 3, 40)) {
                    assertThat(TestingShop.ids(shop.search(request + "'rows': 3, 'start': " + start + "}", caller)))
                            .as("%s from %d", request, start)
                            .isEqualTo(all.stream().skip(start).limit(3).toList());
                }
            }
        }
    }

    /** Only a large set is split by affinity. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProfileLosesNothingAmongThousandsOfMatches(boolean fed) throws IOException {
        random = new Random(5);
        try (var shop = TestingShop.of("{}", products(IntStream.range(0, 8 * PRODUCTS), fed))) {
            learn(shop, 8 * PRODUCTS, fed);
            for (int round = 0; round < 40; round++) {
                var caller = new Caller(false, null, person(random.nextInt(PEOPLE)));
                String request = "{'q': '%s', 'fl': [], 'unavailable': 'bury', 'personalization_weight': %d"
                        .formatted(text(1 + round % 2), 1 + random.nextInt(5));
                assertThat(TestingShop.ids(shop.search(request + "}", caller)))
                        .as(request)
                        .isNotEmpty()
                        .isEqualTo(shop.idsByScoringAll(request, caller));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'unavailable': 'show'",
                "'boost_fq': 'color:red', 'dedupe_product_group_id': false",
                "'sort': 'name_desc'",
                "'order_by': [{'field': 'brand', 'order': 'asc'}, {'field': '1 / popularity'}]"
            })
    void hitsAscendByTheirSortKeys(String order) throws IOException {
        random = new Random(order.hashCode());
        try (var shop = TestingShop.of("{}", products(IntStream.range(0, PRODUCTS), true))) {
            shop.update(products(random.ints(150, 0, PRODUCTS).distinct(), true), List.of());
            learn(shop, PRODUCTS, true);
            for (String q : List.of("", text(1), text(2), text(4))) {
                var request = SearchRequest.parse(TestingShop.json(
                        "{'q': '%s', 'rows': 200, 'enable_partial_match': true, %s}".formatted(q, order)));
                Shard alone = shop.engine()
                        .open(new Caller(true, null, person(0)), request.dedupe(), request.personalization());
                var shard = new Shard(0, false, alone.context(), alone.scoring(), alone.matcher(), null, alone.model());
                Search search = shop.engine().search(shard);
                List<ShardHit> hits = search.execute(search.plan(request, true), true)
                        .getFirst()
                        .hits()
                        .ranked();
                assertThat(hits.stream().map(ShardHit::sortKey))
                        .as(q)
                        .hasSizeGreaterThan(20)
                        .doesNotHaveDuplicates()
                        .isSorted();
            }
        }
    }

    private List<JsonNode> products(IntStream numbers, boolean fed) {
        var records = new ArrayList<JsonNode>();
        for (int n : numbers.toArray()) {
            String shared =
                    "%s|'product_group_id': 'g%d', 'brand': '%s', 'categories': [['%s']], 'description': '%s', 'popularity': %d"
                            .formatted(text(4), n, text(1), text(1), text(3), fed ? random.nextInt(4) : 0);
            for (int variant = random.nextInt(2); variant >= 0; variant--) {
                String stock = random.nextInt(4) == 0 ? "OUT_OF_STOCK" : "IN_STOCK";
                records.add(TestingShop.record("p%d-%d|%s, 'color': '%s', 'availability': '%s'"
                        .formatted(n, variant, shared, random.nextBoolean() ? "red" : "blue", stock)));
            }
        }
        return records;
    }

    /** Many products tie in popularity, and many all but tie. */
    private void learn(TestingShop shop, int products, boolean hasChoices) throws IOException {
        int known = 2 * products / 3;
        try (var out = new SignalsWriter(shop.learnedFile())) {
            for (long key : IntStream.range(0, PEOPLE)
                    .mapToObj(n -> person(n).key())
                    .sorted(Long::compareUnsigned)
                    .toList()) {
                out.person(key, affinities(1 + random.nextInt(5), known));
            }
            for (int n = 0; n < known; n++) {
                out.product("g" + n, random.nextInt(3) * (1 + random.nextInt(3) * 2e-7f), affinities(3, known));
            }
            if (hasChoices) { // A file of release 0.1.0 has none.
                var chooser = new Random(products);
                ChoiceTable.begin(out);
                for (String word : WORDS) {
                    List<ChoiceTable.Votes> votes = chooser.ints(12, 0, known)
                            .distinct()
                            .mapToObj(product ->
                                    new ChoiceTable.Votes(product, 1 + chooser.nextInt(3), 1 + chooser.nextInt(3)))
                            .toList();
                    ChoiceTable.put(
                            out,
                            QueryKeys.pooled(Tokenizer.ofQuery(word, Language.EN), Language.EN)
                                    .getFirst(),
                            new ChoiceTable.Entry(9, votes));
                }
            }
            out.finish(
                    WORDS.stream()
                            .map(word -> new PastQuery(word, 5, affinities(5, known), List.of()))
                            .toList(),
                    Language.EN);
        }
        shop.reopen();
    }

    private Affinities affinities(int count, int products) {
        var weights = new WeightAccumulator(0);
        random.ints(count, 0, products).distinct().forEach(product -> weights.add(product, random.nextFloat()));
        return weights.top(count, _ -> true);
    }

    private String text(int most) {
        return random.ints(1 + random.nextInt(most), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(Collectors.joining(" "));
    }

    private static Person person(int number) {
        return new Person(Person.Kind.USER, "u" + number);
    }
}
