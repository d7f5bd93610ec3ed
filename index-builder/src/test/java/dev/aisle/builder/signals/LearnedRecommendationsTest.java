package dev.aisle.builder.signals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What orders and visits teach the models of recommendations. */
class LearnedRecommendationsTest extends ShopWithShoppers {
    private static final List<String> MUGS =
            IntStream.range(0, 60).mapToObj(n -> "mug" + n).toList();

    @BeforeEach
    void buildCatalog(@TempDir Path root) throws IOException {
        openShop(
                root,
                Stream.concat(MUGS.stream(), Stream.of("tent", "pegs", "bag", "lamp", "stove"))
                        .map(id -> "{'product_id':'%s','title':'%1$s'}".formatted(id))
                        .toArray(String[]::new));
    }

    @Test
    void boughtTogetherIsOneOrderAndNotWhatEverybodyBuys() throws IOException {
        for (int n = 0; n < 4; n++) {
            for (String line : List.of("tent", "pegs", "bag")) {
                did("c" + n, "checkout", 0, line);
            }
            did("c" + n, "checkout", 3, "lamp");
            did("c" + n, "add_to_cart", 0, "tent", "stove");
        }
        MUGS.forEach(mug -> did(mug, "checkout", 0, mug, "bag"));
        train();

        assertThat(boughtWith("tent", Caller.SHOPPER)).containsExactly("pegs");
        assertThat(boughtWith("tent", new Caller(false, "-product_id:pegs"))).isEmpty();
        assertThat(boughtWith("tent", new Caller(false, "-product_id:tent"))).isEmpty();
    }

    @Test
    void aPairNeedsThreePeopleHoweverOftenTheyBuyItAndGoesWithTheirErasure() throws IOException {
        for (int day = 0; day < 20; day++) {
            did("a", "checkout", day, "tent", "pegs", "lamp");
            did("b", "checkout", day, "tent", "pegs", "lamp");
        }
        did("c", "checkout", 0, "tent", "lamp");
        train();
        assertThat(boughtWith("tent", Caller.SHOPPER)).containsExactly("lamp");
        assertThat(recommended("{'model':'similar','product_ids':['tent']}", Caller.SHOPPER))
                .containsExactly("lamp");
        assertThat(trending()).containsExactlyInAnyOrder("tent", "lamp");

        items.add(new LogItem.Erased(user("c").key()));
        train();

        assertThat(boughtWith("tent", Caller.SHOPPER)).isEmpty();
        assertThat(trending()).isEmpty();
    }

    @Test
    void aGiantOrderCountsLessAndACartAddsUpItsProducts() throws IOException {
        people(
                "trade",
                6,
                0,
                Stream.concat(MUGS.stream(), Stream.of("tent", "lamp")).toArray(String[]::new));
        people("camper", 4, 0, "tent", "pegs");
        people("cook", 4, 0, "stove", "lamp");
        people("carrier", 5, 0, "stove", "bag");
        train();

        assertThat(boughtWith("tent", Caller.SHOPPER)).startsWith("pegs");
        assertThat(boughtWith("stove", Caller.SHOPPER)).startsWith("bag");
        assertThat(boughtWith("tent','stove", Caller.SHOPPER)).startsWith("pegs", "bag");
    }

    @Test
    void trendingIsWhatRisesAndNeitherABestSellerNorABurstLeads() throws IOException {
        for (int day = 0; day < 35; day++) {
            people("steady" + day, 4, day, "bag");
            people("old" + day, day < 7 ? 1 : 3, day, "stove");
            did("fan", "checkout", day / 7, "pegs");
        }
        IntStream.range(0, 4).forEach(day -> people("new" + day, 3, day, "tent"));
        people("early", 2, 20, "tent");
        people("burst", 200, 1, "lamp");
        train();

        assertThat(trending()).containsExactly("tent", "lamp");
    }

    @Test
    void aProductThatGrowsWithTheWholeShopIsNotTrending() throws IOException {
        for (int day = 0; day < 35; day++) {
            people("all" + day, day < 7 ? 6 : 2, day, "bag", "stove", "pegs");
            people("some" + day, day < 7 ? 4 : day % 7 == 0 ? 1 : 0, day, "tent");
        }
        train();

        assertThat(trending()).containsExactly("tent");
    }

    @Test
    void aShopperGetsWhatGoesWithTheirHistoryAndAStrangerWhatIsPopular() throws IOException {
        people("camper", 4, 0, "tent", "pegs");
        people("other", 9, 0, "bag");
        did("me", "checkout", 0, "tent");
        train();
        var me = new Caller(false, null, user("me"));

        assertThat(recommended("{'model':'for_you'}", me))
                .startsWith("pegs", "bag")
                .doesNotContain("tent");
        assertThat(recommended("{'model':'for_you'}", Caller.SHOPPER)).startsWith("bag", "tent");
        settings = settings.inRecovery();
        assertThat(recommended("{'model':'for_you'}", me)).startsWith("bag", "tent");
    }

    private void people(String prefix, int count, int daysAgo, String... bought) {
        IntStream.range(0, count).forEach(n -> did(prefix + "-" + n, "checkout", daysAgo, bought));
    }

    private List<String> boughtWith(String seed, Caller caller) throws IOException {
        return recommended("{'model':'bought_together','product_ids':['" + seed + "']}", caller);
    }

    private List<String> trending() throws IOException {
        return recommended("{'model':'trending'}", Caller.SHOPPER);
    }
}
