package dev.aisle.builder.signals;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people's choices after a query do to its hits. */
class ChoicesTest extends ShopWithShoppers {
    private static final List<String> MUGS =
            IntStream.range(0, 10).mapToObj(n -> "mug" + n).toList();

    private int people;

    @BeforeEach
    void buildCatalog(@TempDir Path root) throws IOException {
        var records = new ArrayList<>(List.of(
                "{'product_id':'star','title':'Star Drift','brand':'Orbit'}",
                "{'product_id':'star2','title':'Star Drift 2 Gold Edition','brand':'Orbit'}",
                "{'product_id':'star3','title':'Star Drift 3 Limited Edition','brand':'Nova'}",
                "{'product_id':'case','title':'Carrying Case for Star Drift','brand':'Nova'}",
                "{'product_id':'gone','title':'Star Drift 4','availability':'OUT_OF_STOCK'}",
                "{'product_id':'red','title':'Linen Shirt','color':'red','product_group_id':'shirt'}",
                "{'product_id':'blue','title':'Linen Shirt','color':'blue','product_group_id':'shirt'}",
                "{'product_id':'lamp','title':'Gotwick Lamp'}"));
        MUGS.forEach(id -> records.add("{'product_id':'%s','title':'Mug'}".formatted(id)));
        openShop(root, records.toArray(String[]::new));
    }

    @Test
    void anAbbreviationFindsWhatWasChosenWithinEveryFilter() throws IOException {
        chose(12, "sd3", "star3", 0);
        chose(5, "sd3", "star2", 0);
        chose(1, "sd3", "lamp", 0);
        train();

        JsonNode reply = search("{'q':'sd3','facets':['brand'],'explain':true}", Caller.TRUSTED);
        assertThat(reply.path("products").findValuesAsText("product_id")).containsExactly("star3", "star2");
        assertThat(reply.path("total").asInt()).isEqualTo(2);
        assertThat(reply.toString()).contains("\"Nova\"", "\"Orbit\"");
        assertThat(reply.at("/products/0/_explanation/groups"))
                .isEqualTo(json("['found by what people chose','often chosen for this query']"));
        assertThat(ids("{'q':'sd3','fq':'brand:Orbit'}", Caller.SHOPPER)).containsExactly("star2");
        assertThat(ids("{'q':'sd3','filters':{'brand':{'values':['Orbit']}}}", Caller.SHOPPER))
                .containsExactly("star2");
        assertThat(ids("{'q':'sd3'}", new Caller(false, "brand:Orbit"))).containsExactly("star2");
        assertThat(ids("{'q':'sd3','exclude':['star3']}", Caller.SHOPPER)).containsExactly("star2");
        assertThat(complete("{'q':'sd3'}", Caller.SHOPPER).findValuesAsText("product_id"))
                .containsExactly("star3", "star2");
        assertThat(complete("{'q':'sd3'}", new Caller(false, "brand:Orbit")).findValuesAsText("product_id"))
                .containsExactly("star2");
    }

    @Test
    void strongEvidenceOrdersByShareAndPagesAreSlices() throws IOException {
        chose(60, "star drift", "case", 0);
        chose(45, "star drift", "star3", 0);
        chose(40, "star drift", "lamp", 0);
        chose(90, "star drift", "gone", 0);
        train();

        List<String> all = found("star drift");
        assertThat(all).containsExactly("case", "star3", "lamp", "star", "star2", "gone");
        for (int start = 0; start < all.size(); start++) {
            assertThat(ids("{'q':'star drift','rows':1,'start':" + start + "}", Caller.SHOPPER))
                    .containsExactly(all.get(start));
        }
        assertThat(ids("{'q':'star drift','sort':'name_asc'}", Caller.SHOPPER)).startsWith("case", "lamp", "star");
    }

    @Test
    void onePersonCountsOnceHoweverTheySpell() throws IOException {
        for (String query : List.of("zq9", "zq 9", "ZQ-9", "9 zq", "zq9", "star drift", "drift star", "stardrift")) {
            click("loud", query, "star3", Duration.ZERO);
        }
        train();

        assertThat(found("zq9")).isEmpty();
        assertThat(found("star drift")).startsWith("star");
    }

    @Test
    void weakEvidenceLiftsButNeverPastAnExactTitle() throws IOException {
        chose(2, "star drift", "star3", 0);
        train();

        assertThat(found("star drift")).startsWith("star", "star3", "star2");
    }

    @Test
    void recentChoicesCountMore() throws IOException {
        chose(30, "star drift", "star2", 40);
        chose(12, "star drift", "star3", 0);
        train();

        assertThat(found("star drift")).startsWith("star3", "star2", "star");
    }

    @Test
    void choicesCarryOverToOtherSpellingsAndLongerQueries() throws IOException {
        chose(12, "star drift", "star3", 0);
        chose(12, "sd3", "star3", 0);
        train();

        for (String q : List.of("STAR  Drift", "drift star", "stardrift", "star drifts", "stär drift", "star drfit")) {
            assertThat(found(q)).as(q).startsWith("star3", "star");
        }
        assertThat(found("sd 3")).startsWith("star3");
        assertThat(found("3 ds")).doesNotContain("star3");
        assertThat(found("sd3 limited")).containsExactly("star3");
        assertThat(found("sd3 gold")).doesNotContain("star3");
        assertThat(found("star drift edition")).containsExactly("star3", "star2");
        assertThat(found("star drift gold")).containsExactly("star2");
    }

    @Test
    void completionsGoOnWhileAWordIsTypedAfterAnAbbreviation() throws IOException {
        chose(12, "sd3", "star3", 0);
        train();

        for (String q : List.of("sd3 l", "sd3 limi", "sd3 limited ", "limited sd3")) {
            String body = "{'q':'%s'}".formatted(q);
            assertThat(complete(body, Caller.SHOPPER).findValuesAsText("product_id"))
                    .as(q)
                    .containsExactly("star3");
            assertThat(complete(body, new Caller(false, "brand:Orbit")).findValuesAsText("product_id"))
                    .isEmpty();
        }
        for (String q : List.of("sd3 gol", "sd3 not limited ")) {
            assertThat(complete("{'q':'%s'}".formatted(q), Caller.SHOPPER).findValuesAsText("product_id"))
                    .as(q)
                    .isEmpty();
        }
    }

    @Test
    void aCorrectionStandsOnlyIfChoicesAgreeWithIt() throws IOException {
        assertThat(found("gotwik")).containsExactly("lamp");
        chose(6, "gotwik", "star2", 0);
        chose(6, "star drfit", "star2", 0);
        train();

        assertThat(found("gotwik")).startsWith("star2");
        assertThat(search("{'q':'gotwik'}", Caller.SHOPPER).findValuesAsText("auto_spelling_correction"))
                .containsExactly("false");
        assertThat(found("star drfit")).startsWith("star2", "star");
    }

    @Test
    void aProductThatMatchesGainsNoVariant() throws IOException {
        chose(6, "red shirt", "red", 0);
        train();

        assertThat(ids("{'q':'red shirt','dedupe_product_group_id':false}", Caller.SHOPPER))
                .containsExactly("red");
    }

    @Test
    void aBurstOfStrangersDoesNotMoveAnEstablishedQuery() throws IOException {
        IntStream.rangeClosed(1, 20).forEach(day -> chose(1, "star drift", "star3", day));
        chose(200, "star drift", "lamp", 0);
        train();

        assertThat(found("star drift")).startsWith("star3").doesNotContain("lamp");
    }

    @ParameterizedTest
    @CsvSource({"1, star3", "25, star2"})
    void strangersCountInFullOnlyIfTheOtherQueriesAreAsBusy(int others, String first) throws IOException {
        IntStream.rangeClosed(1, 20).forEach(day -> chose(1, "star drift", "star3", day));
        IntStream.range(0, 12).forEach(query -> chose(others, "mug " + query, "mug1", 0));
        chose(25, "star drift", "star2", 0);
        train();

        assertThat(found("star drift")).startsWith(first);
    }

    @Test
    void aRushOfKnownShoppersDoesMoveIt() throws IOException {
        IntStream.rangeClosed(1, 20).forEach(day -> chose(1, "star drift", "star3", day));
        for (int n = 0; n < 40; n++) {
            did("known" + n, "click", 5, "cap-core");
            click("known" + n, "star drift", "star2", Duration.ZERO);
        }
        train();

        assertThat(found("star drift")).startsWith("star2", "star3");
    }

    @Test
    void rulesAndRecoveryKeepTheirSay() throws IOException {
        chose(12, "sd3", "star3", 0);
        chose(8, "sd3", "star2", 0);
        chose(5, "sd3", "star", 0);
        train();

        assertThat(under("'hide':['star3']")).containsExactly("star2", "star");
        assertThat(under("'pin':{'star':0}")).containsExactly("star", "star3", "star2");
        assertThat(under("'bury_fq':'brand:Nova'")).containsExactly("star2", "star", "star3");
        settings = Settings.DEFAULT.inRecovery();
        assertThat(found("sd3")).isEmpty();
        assertThat(complete("{'q':'sd3'}", Caller.SHOPPER).findValuesAsText("product_id"))
                .isEmpty();
    }

    @Test
    void erasedPeopleTakeTheirChoicesAlong() throws IOException {
        chose(3, "sd3", "star3", 0);
        train();
        assertThat(found("sd3")).containsExactly("star3");

        items.add(new LogItem.Erased(user("p0").key()));
        train();
        assertThat(found("sd3")).isEmpty();
    }

    @Test
    void aClickCountsForTheSearchWhoseIdItNames() throws IOException {
        for (int n = 0; n < 4; n++) {
            log("p" + n, "{'type':'search','search_id':'a','search':{'keywords':'sd3'}}");
            log("p" + n, "{'type':'search','search_id':'b','search':{'keywords':'zq9'}}");
            log("p" + n, "{'type':'click','search_id':'a','product_ids':['star3']}");
            log("p" + n, "{'type':'click','search_id':'recommended','product_ids':['lamp']}");
        }
        train();

        assertThat(found("sd3")).containsExactly("star3");
        assertThat(found("zq9")).isEmpty();
    }

    @Test
    void aLowPlaceIsMadeUpForWithImpressionsOrWithPositionsAlone() throws IOException {
        for (int n = 0; n < 100; n++) {
            int place = n < 60 ? 1 : n < 80 ? 2 : 8;
            saw("p" + n, "mug", place);
            log(
                    "q" + n,
                    "{'type':'click','search':{'keywords':'zq9'},'product_ids':['%s'],'position':%d}"
                            .formatted(MUGS.get(place - 1), place));
            click("r" + n, "beaker", MUGS.get(place - 1), Duration.ZERO);
        }
        train();

        assertThat(found("mug")).startsWith("mug7", "mug0", "mug1");
        assertThat(found("zq9")).containsExactly("mug7", "mug0", "mug1");
        assertThat(found("beaker")).startsWith("mug0");
    }

    @Test
    void aLogOfNoiseLeavesTheOrderToTheWords() throws IOException {
        List<String> before = found("star drift");
        var random = new Random(1);
        for (int n = 0; n < 1000; n++) {
            click("m" + n, "mug " + n % 10, MUGS.get(random.nextInt(10)), Duration.ZERO);
        }
        List<String> inStock = before.subList(0, 4);
        IntStream.range(0, 4).forEach(place -> chose(20 + place, "star drift", inStock.get(place), 0));
        train();

        assertThat(found("star drift")).startsWith("star").endsWith("case", "gone");
    }

    private List<String> under(String action) throws IOException {
        settings = Settings.parse(json("{'campaigns':[{'name':'rule'," + action + "}]}"));
        return found("sd3");
    }

    private List<String> found(String q) throws IOException {
        return ids("{'q':'" + q + "'}", Caller.SHOPPER);
    }

    private void chose(int count, String query, String id, int daysAgo) {
        IntStream.range(0, count).forEach(_ -> click("p" + people++, query, id, Duration.ofDays(daysAgo)));
    }

    private void click(String user, String query, String id, Duration ago) {
        String common = "'search':{'keywords':'%s'},'timestamp':'%s'".formatted(query, now.minus(ago));
        log(user, "{'type':'search'," + common + "}");
        log(user, "{'type':'click','product_ids':['" + id + "']," + common + "}");
    }

    /** Sees the mugs in two impressions, and clicks one without saying where it stood. */
    private void saw(String user, String query, int clicked) {
        log(user, "{'type':'search','search_id':'s','search':{'keywords':'" + query + "'}}");
        for (int first : List.of(1, 6)) {
            log(
                    user,
                    "{'type':'impression','search_id':'s','position':%d,'product_ids':['%s']}"
                            .formatted(first, String.join("','", MUGS.subList(first - 1, first + 4))));
        }
        log(user, "{'type':'click','search_id':'s','product_ids':['" + MUGS.get(clicked - 1) + "']}");
    }
}
