package dev.aisle.builder.signals;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.events.Traits;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Person;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the behaviour of many people does to the replies that one gets. */
class SignalsInRepliesTest extends ShopWithShoppers {
    @BeforeEach
    void buildCatalog(@TempDir Path root) throws IOException {
        settings = Settings.parse(json("{'private_fields':['supplier']}"));
        openShop(
                root,
                "{'product_id':'sock-a','title':'wool sock','supplier':'quillon'}",
                "{'product_id':'sock-b','title':'wool sock'}",
                "{'product_id':'sock-s','title':'silk sock','product_group_id':'silk'}",
                "{'product_id':'sock-m','title':'silk sock','product_group_id':'silk'}",
                "{'product_id':'phone','title':'Pixo 8 Smartphone 256GB Storm Grey'}",
                "{'product_id':'case','title':'Pixo 8 Case'}");
    }

    @Test
    void aCohortStandsInForAHistoryOnceItHasEnoughPeople() throws IOException {
        people("no", 3, user -> member(user, "{'country':'NO'}", "cap-core"));
        people("se", 2, user -> member(user, "{'country':'SE'}", "cap-bolt"));
        did("own", "checkout", 0, "belt-bolt");
        train();

        String norwegian = "{'q':'jeans','user_cohort':{'country':'no'}}";
        String swedish = "{'q':'jeans','user_cohort':{'country':'SE'}}";
        assertThat(ids(norwegian, Caller.SHOPPER)).startsWith("jeans-core");
        assertThat(ids(norwegian, as(user("own")))).startsWith("jeans-bolt", "jeans-core");
        assertThat(ids(swedish, Caller.TRUSTED)).startsWith("jeans-bolt");
        assertThat(ids(swedish, Caller.SHOPPER)).startsWith("jeans-acme");
    }

    @Test
    void aContextGoesByWhatWasDoneInIt() throws IOException {
        people("u", 3, user -> {
            log(user, "{'type':'click','product_ids':['cap-core'],'context':{'custom_context':{'shop':['oslo']}}}");
            log(user, "{'type':'click','product_ids':['cap-bolt'],'custom_context':{'shop':'bergen'}}");
        });
        train();

        assertThat(ids("{'q':'jeans','custom_context':{'shop':'oslo'}}", Caller.SHOPPER))
                .startsWith("jeans-core");
        assertThat(ids("{'q':'jeans','custom_context':{'shop':'bergen'}}", Caller.SHOPPER))
                .startsWith("jeans-bolt");
        assertThat(ids("{'q':'jeans','custom_context':{'shop':null,'a':[{'b':1}]}}", Caller.SHOPPER))
                .startsWith("jeans-acme");
    }

    @Test
    void aBotCountsOnceEverywhere() throws IOException {
        for (int day = 0; day < 60; day++) {
            searchedDaysAgo("bot", "cap", day);
            did("bot", "click", day, "cap-bolt", "sock-b");
            searchedDaysAgo("bot", "bolt belt", day);
        }
        items.add(new LogItem.Described(user("bot").key(), Traits.ofPerson(json("{'country':'NO'}"))));
        people("u", 2, user -> {
            searchedDaysAgo(user, "cap", 0);
            did(user, "click", 0, "cap-core");
            items.add(new LogItem.Described(user(user).key(), Traits.ofPerson(json("{'country':'NO'}"))));
        });
        train();

        assertThat(ids("{}", Caller.TRUSTED)).startsWith("cap-core");
        assertThat(ids("{'q':'cap'}", Caller.TRUSTED)).startsWith("cap-core");
        assertThat(ids("{'q':'jeans','user_cohort':{'country':'NO'}}", Caller.TRUSTED))
                .startsWith("jeans-core");
        assertThat(past("bol", "'min_query_users':2", Caller.TRUSTED)).isEmpty();
        assertThat(search("{'q':'cap','reformulations':true}", Caller.TRUSTED).findValuesAsText("query"))
                .doesNotContain("bolt belt");
        assertThat(search(
                                "{'q':'sock','additional_interactions':[{'type':'click','product_ids':['cap-bolt']}]}",
                                Caller.TRUSTED)
                        .findValues("_personalization_score"))
                .isNotEmpty()
                .allMatch(score -> score.asDouble() == 0);
    }

    @Test
    void whatIsLikedTogetherIsRelatedAndPersonalizes() throws IOException {
        people("u", 3, user -> did(user, "checkout", 0, "phone", "sock-m"));
        people("v", 6, user -> did(user, "checkout", 0, "sock-b"));
        did("new", "click", 0, "phone");
        train();

        assertThat(ids("{'q':'sock'}", Caller.SHOPPER)).startsWith("sock-b");
        assertThat(ids("{'q':'sock'}", as(user("new")))).startsWith("sock-s");
        assertThat(related("{'q':'smartphone','reformulations':true}")).startsWith("sock-s");
        assertThat(related("{'q':'smartphone','reformulations':true,'exclude':['sock-s','sock-m']}"))
                .doesNotContain("sock-s", "sock-m");
    }

    @Test
    void whatPeopleSearchedForNextIsARelatedQuery() throws IOException {
        people("u", 5, user -> List.of("trousers", "core jeans", "umbrella").forEach(q -> searchedDaysAgo(user, q, 0)));
        train();

        assertThat(search("{'q':'Trousers','reformulations':true}", Caller.SHOPPER)
                        .at("/reformulations/related_queries/0"))
                .isEqualTo(json("{'query':'core jeans','total':1}"));
        assertThat(search("{'q':'trousers','reformulations':true,'fq':'brand:acme'}", Caller.SHOPPER)
                        .findValuesAsText("query"))
                .doesNotContain("core jeans");
        assertThat(search("{'q':'core jeans','reformulations':true}", Caller.SHOPPER)
                        .findValuesAsText("query"))
                .doesNotContain("umbrella");
    }

    @Test
    void pastQueriesMatchInAnyOrderAndWithTypos() throws IOException {
        people("u", 6, user -> searchedDaysAgo(user, "Bolt  Jeans", 0));
        people("u", 5, user -> searchedDaysAgo(user, "jeans", 0));
        people("u", 2, user -> searchedDaysAgo(user, "core jeans", 0));
        train();

        assertThat(past("jea", "'rows':5", Caller.SHOPPER)).containsExactly("bolt jeans", "jeans");
        assertThat(past("jea", "'rows':1", Caller.SHOPPER)).containsExactly("bolt jeans");
        assertThat(past("jea", "'min_query_users':6", Caller.SHOPPER)).containsExactly("bolt jeans");
        assertThat(past("jea", "'min_query_users':1", Caller.SHOPPER)).doesNotContain("core jeans");
        assertThat(past("jea", "'min_query_users':1", Caller.TRUSTED)).contains("core jeans");
        for (String q : List.of("jeans BO", "bolt jaens", "blot jea", "boltjeans", "boltje", "bolt ", "jean bol")) {
            assertThat(past(q, "'rows':5", Caller.SHOPPER)).as(q).containsExactly("bolt jeans");
        }
    }

    @Test
    void noPastQueryLeadsToAnEmptyPageOrShowsWhatIsHidden() throws IOException {
        people(
                "u",
                5,
                user -> List.of("bolt cap", "core cap", "cap umbrella", "quillon sock")
                        .forEach(q -> searchedDaysAgo(user, q, 0)));
        train();

        assertThat(past("cap", "'rows':5", Caller.SHOPPER)).containsExactly("bolt cap", "core cap");
        assertThat(past("cap", "'fq':'brand:core'", Caller.SHOPPER)).containsExactly("core cap");
        assertThat(past("cap", "'filters':{'brand':{'values':['core']}}", Caller.SHOPPER))
                .containsExactly("core cap");
        assertThat(past("cap", "'rows':5", new Caller(false, "brand:core"))).containsExactly("core cap");
        assertThat(past(
                        "cap",
                        "'additional_interactions':[{'type':'click','product_ids':['belt-core']}]",
                        Caller.SHOPPER))
                .containsExactly("core cap", "bolt cap");
        assertThat(past("soc", "'rows':5", Caller.TRUSTED)).containsExactly("quillon sock");
        assertThat(past("soc", "'rows':5", Caller.SHOPPER)).isEmpty();
    }

    @Test
    void titlesAreCompletedOnceEachByPopularityAndProfile() throws IOException {
        people("u", 3, user -> did(user, "checkout", 0, "sock-b"));
        did("fan", "checkout", 0, "silk");
        train();

        assertThat(complete("{'q':'soc'}", Caller.SHOPPER).findValuesAsText("product_id"))
                .containsExactly("sock-b", "sock-s");
        assertThat(complete("{'q':'soc','rows':1}", as(user("fan"))).findValuesAsText("text"))
                .containsExactly("silk sock");
    }

    @Test
    void sortingByPopularityCountsPeopleAndEachProductOnceForThem() throws IOException {
        people("u", 3, user -> did(user, "checkout", 0, "sock-b", "case"));
        did("u0", "checkout", 0, "sock-s", "sock-m", "silk");
        did("u1", "checkout", 0, "sock-m");
        did("fan", "checkout", 0, "sock-a");
        train();

        assertThat(ids("{'q':'sock','sort':'popularity'}", as(user("fan"))))
                .containsExactly("sock-b", "sock-s", "sock-a");
        assertThat(ids("{'q':'pixo 8','sort':'popularity'}", Caller.SHOPPER)).containsExactly("case", "phone");
        assertThat(ids("{'q':'pixo 8'}", as(user("u2")))).containsExactly("phone", "case");
    }

    @Test
    void aDeletedProductIsForgottenAtOnce() throws IOException {
        people("u", 3, user -> did(user, "checkout", 0, "belt-core", "sock-b"));
        train();
        shop.log(TestingShop.edit("{\"remove\":\"belt-core\"}"));
        shop.build(NO_FEED);

        assertThat(ids("{}", as(user("u0")))).startsWith("sock-b").doesNotContain("belt-core");
        assertThat(related("{'q':'wool','reformulations':true}")).doesNotContain("belt-core");
    }

    @Test
    void aVisitorIsNotTheUserOfTheSameIdAndRecoveryIgnoresBoth() throws IOException {
        did("fan", "checkout", 0, "belt-core");
        train();

        assertThat(ids("{'q':'jeans'}", as(user("fan")))).startsWith("jeans-core");
        assertThat(ids("{'q':'jeans'}", as(new Person(Person.Kind.ANONYMOUS, "fan"))))
                .startsWith("jeans-acme");
        settings = settings.inRecovery();
        assertThat(ids("{'q':'jeans'}", as(user("fan")))).startsWith("jeans-acme");
    }

    private static void people(String prefix, int count, Consumer<String> each) {
        IntStream.range(0, count).forEach(n -> each.accept(prefix + n));
    }

    private void member(String user, String attributes, String bought) {
        items.add(new LogItem.Described(user(user).key(), Traits.ofPerson(json(attributes))));
        did(user, "checkout", 0, bought);
    }

    private void searchedDaysAgo(String user, String query, int daysAgo) {
        log(
                user,
                "{'type':'search','search':{'keywords':'%s'},'timestamp':'%s'}"
                        .formatted(query, now.minus(Duration.ofDays(daysAgo))));
    }

    private static Caller as(Person person) {
        return new Caller(false, null, person);
    }

    private List<String> related(String body) throws IOException {
        return search(body, Caller.SHOPPER)
                .at("/reformulations/related_products")
                .findValuesAsText("product_id");
    }

    private List<String> past(String q, String more, Caller caller) throws IOException {
        return complete("{'q':'" + q + "','completion_fields':['historical_queries']," + more + "}", caller)
                .findValuesAsText("text");
    }
}
