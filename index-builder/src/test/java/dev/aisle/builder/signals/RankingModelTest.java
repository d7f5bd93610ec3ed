package dev.aisle.builder.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shoppers search for 300 kinds of product, each too seldom for its own clicks to tell much. Nobody searches for lamps. */
class RankingModelTest extends ShopWithShoppers {
    private static final int KINDS = 300;
    private static final int PAGE = 10;
    private static final int SHOPPERS = 2500;
    private static final String LAMPS = "{'q':'lamp','rows':100}";

    private final Map<String, Double> ratings = new HashMap<>();
    private final Random random = new Random(1);

    @TempDir
    Path root;

    @Test
    void whatShoppersPreferCarriesOverToOtherQueriesAndEveryRuleKeepsItsSay() throws IOException {
        open("{}");
        List<String> byDefault = ids(LAMPS, Caller.SHOPPER);
        visit(true, (id, _) -> byRating(id));

        RankingModel model = model();
        assertThat(model.weights().get("rating")).isPositive();
        assertThat(model.trial()).matches(trial -> trial != null && trial.gain() > 0.1);
        List<String> ranked = ids(LAMPS, Caller.SHOPPER);
        assertThat(ranked.subList(1, 6)).allMatch(id -> ratings.get(id) > 3.5).isNotEqualTo(byDefault.subList(1, 6));
        assertThat(ranked.subList(40, ranked.size())).isEqualTo(byDefault.subList(40, ranked.size()));

        pagesAreSlicesOf(ranked);
        scoresDescendAndAreExplained();
        rulesKeepTheirSay(ranked);

        settings = Settings.DEFAULT.inRecovery();
        assertThat(ids(LAMPS, Caller.SHOPPER)).isEqualTo(byDefault);
        settings = Settings.parse(json("{'ranking_model':false}"));
        assertThat(ids(LAMPS, Caller.SHOPPER)).isEqualTo(byDefault);
        settings = Settings.parse(json("{'private_fields':['rating']}"));
        assertThat(ids(LAMPS, Caller.SHOPPER)).isEqualTo(byDefault);
    }

    private void pagesAreSlicesOf(List<String> ranked) throws IOException {
        List<String> paged = new ArrayList<>();
        for (int start = 0; start < ranked.size(); start += 7) {
            paged.addAll(ids("{'q':'lamp','rows':7,'start':%d}".formatted(start), Caller.SHOPPER));
        }
        assertThat(paged).isEqualTo(ranked);
    }

    private void scoresDescendAndAreExplained() throws IOException {
        JsonNode hits =
                search("{'q':'lamp','rows':50,'explain':true}", Caller.TRUSTED).path("products");
        assertThat(hits.findValues("_search_score"))
                .map(JsonNode::asDouble)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(hits.findValues("model")).hasSize(40);
        JsonNode last = hits.path(49);
        assertThat(hits.path(1).path("_search_score").asDouble())
                .isCloseTo(
                        last.path("_search_score").asDouble()
                                * hits.at("/1/_explanation/factors/model").asDouble(),
                        within(0.01));
    }

    private void rulesKeepTheirSay(List<String> ranked) throws IOException {
        assertThat(ranked).startsWith("exact").endsWith("sold-out");
        String likes = "'additional_interactions':[{'type':'checkout','product_ids':['%s']}]".formatted(ranked.get(1));
        assertThat(ids("{'q':'lamp','personalization_weight':5," + likes + "}", Caller.SHOPPER))
                .startsWith("exact");
        assertThat(ids("{'q':'lamp','boost_fq':'rating:[* TO 2]'}", Caller.SHOPPER)
                        .subList(0, 5))
                .allMatch(id -> ratings.get(id) <= 2);
        assertThat(ids("{'q':'lamp','order_by':[{'field':'rating','order':'asc'}]}", Caller.SHOPPER))
                .isSortedAccordingTo(Comparator.comparing(ratings::get));
        assertThat(ids("{'q':'lamp','rows':2,'keep_positions':{'%s':1}}".formatted(ranked.get(30)), Caller.SHOPPER))
                .containsExactly("exact", ranked.get(30));
    }

    @Test
    void aProductThatPeopleClearlyChoseStaysAheadOfWhatTheModelPrefers() throws IOException {
        open("{}");
        for (int person = 0; person < 30; person++) {
            log("fan" + person, "{'type':'click','product_ids':['lamp-poor'],'search':{'keywords':'brass lamp'}}");
        }
        visit(true, (id, _) -> byRating(id));

        assertThat(model().isPublished()).isTrue();
        assertThat(ids("{'q':'brass lamp'}", Caller.SHOPPER)).startsWith("lamp-poor");
    }

    @Test
    void aLogWithoutPagesTeachesTooUntilItsPeopleAreErased() throws IOException {
        open("{}");
        List<String> byDefault = ids(LAMPS, Caller.SHOPPER);
        visit(false, (id, _) -> byRating(id));
        assertThat(model().weights().get("rating")).isPositive();

        for (int person = 0; person < SHOPPERS; person++) {
            items.add(new LogItem.Erased(user("u" + person).key()));
        }
        train();

        assertThat(model()).isEqualTo(RankingModel.NONE);
        assertThat(ids(LAMPS, Caller.SHOPPER)).isEqualTo(byDefault);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noisePublishesNoModel(boolean logsPages) throws IOException {
        open("{}");
        visit(logsPages, (_, _) -> 0.4);

        assertTriedAndDropped();
    }

    @Test
    void aTasteThatEndedBeforeTheHeldBackDaysPublishesNoModel() throws IOException {
        open("{}");
        visit(true, (id, daysAgo) -> daysAgo > 12 ? byRating(id) : 0.8 - byRating(id));

        assertTriedAndDropped();
    }

    @Test
    void aPrivateFieldIsNotLearnedFrom() throws IOException {
        open("{'private_fields':['rating']}");
        visit(true, (id, _) -> byRating(id));

        assertThat(model().trial()).isNotNull();
        assertThat(model().weights()).doesNotContainKey("rating");
    }

    private void assertTriedAndDropped() throws IOException {
        RankingModel model = model();
        assertThat(model.trial()).isNotNull();
        assertThat(model.weights()).isEmpty();
    }

    private void open(String document) throws IOException {
        settings = Settings.parse(json(document));
        List<String> records = new ArrayList<>();
        for (int n = 0; n < KINDS * PAGE; n++) {
            records.add(product(idOf(n / PAGE, n % PAGE), "fine " + kind(n / PAGE), 1 + random.nextInt(41) / 10.0, ""));
        }
        for (int n = 0; n < 60; n++) {
            records.add(product("lamp-" + n, "brass lamp", 1 + random.nextInt(41) / 10.0, ""));
        }
        records.add(product("lamp-poor", "brass lamp", 1, ""));
        records.add(product("exact", "lamp", 1, ""));
        records.add(product("sold-out", "brass lamp", 5, ",'availability':'OUT_OF_STOCK'"));
        openShop(root, records.toArray(String[]::new));
    }

    private String product(String id, String title, double rating, String more) {
        ratings.put(id, rating);
        return "{'product_id':'%s','title':'%s','rating':%s%s}".formatted(id, title, rating, more);
    }

    private double byRating(String id) {
        return 0.8 * Math.pow(ratings.get(id) / 5, 4);
    }

    /** Over 40 days, each shopper looks at place p with a chance of 1/p, and clicks by a product's appeal on that day. */
    private void visit(boolean logsPages, ToDoubleBiFunction<String, Integer> appeal) throws IOException {
        for (int person = 0; person < SHOPPERS; person++) {
            int kind = random.nextInt(KINDS);
            int daysAgo = random.nextInt(40);
            String common = "'search':{'keywords':'%s'},'timestamp':'%s'"
                    .formatted(kind(kind), now.minus(Duration.ofDays(daysAgo)));
            List<String> page = new ArrayList<>();
            while (page.size() < PAGE) {
                page.add(idOf(kind, page.size()));
            }
            if (logsPages) {
                String ids = page.stream().collect(Collectors.joining("','", "['", "']"));
                log("u" + person, "{'type':'impression','product_ids':%s,%s}".formatted(ids, common));
            }
            for (int place = 1; place <= PAGE; place++) {
                if (random.nextDouble() < appeal.applyAsDouble(page.get(place - 1), daysAgo) / place) {
                    log(
                            "u" + person,
                            "{'type':'click','product_id':'%s','position':%d,%s}"
                                    .formatted(page.get(place - 1), place, common));
                }
            }
        }
        train();
    }

    private static String idOf(int kind, int place) {
        return "p" + kind + "-" + place;
    }

    private static String kind(int number) {
        return "zor" + (char) ('a' + number / 26) + (char) ('a' + number % 26) + "k";
    }

    private RankingModel model() throws IOException {
        try (var cache = new FileCache(shop.store(), shop.root().resolve("reader"));
                Checkout checkout = cache.checkout(
                        IndexName.DEFAULT, shop.manifest().contents().servedFiles());
                Catalog catalog = Catalog.open(checkout.directory())) {
            return RankingModel.read(catalog.signals());
        }
    }
}
