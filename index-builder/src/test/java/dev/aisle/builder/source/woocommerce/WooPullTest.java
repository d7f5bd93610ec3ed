package dev.aisle.builder.source.woocommerce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.woocommerce.FakeWooCommerce.Answer;
import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WooPullTest extends WooFixture {
    @Test
    void everyPageIsReadThroughThrottlingAndGivesTheSameBytesAgain() throws IOException {
        addMugs(250);
        var throttled = new AtomicBoolean();
        shop.filter = (request, answer) -> request.isPage("products", 2) && !throttled.getAndSet(true)
                ? new Answer(429, "", Map.of("Retry-After", "0"))
                : answer;

        String feed = pull();

        assertThat(ids(feed)).hasSize(250).doesNotHaveDuplicates();
        assertThat(throttled).isTrue();
        assertThat(pull()).isEqualTo(feed);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void noProductIsLostWhileOthersComeAndGo(int seed) throws IOException {
        addMugs(200);
        shop.largestPage = 10;
        var random = new Random(seed);
        var lasting = new TreeSet<>(shop.posts.keySet());
        shop.filter = (request, answer) -> {
            if (request.route().equals("products") && shop.requests.size() < 16) {
                random.longs(random.nextInt(seed * 4), 1, 200).forEach(id -> {
                    shop.posts.remove(id);
                    lasting.remove(id);
                });
                for (int added = random.nextInt(5); added > 0; added--) {
                    shop.add(shop.posts.lastKey() + 1, "simple");
                }
            }
            return answer;
        };

        assertThat(ids(pull())).doesNotHaveDuplicates().containsAll(lasting);
    }

    @Test
    void aListWithoutItsHeadersIsReadToItsEnd() throws IOException {
        addMugs(40);
        shop.largestPage = 20;
        shop.filter = (_, answer) -> new Answer(answer.status(), answer.body());

        assertThat(ids(pull())).hasSize(40);
    }

    @Test
    void aShortListIsRefused() {
        addMugs(130);
        shop.filter = (request, answer) -> request.isPage("products", 2) ? answer.withBody("[]") : answer;

        assertRefused("counts 130 items in products, but its pages hold only 100");
    }

    @Test
    void aListThatRepeatsIsRefused() {
        addMugs(130);
        shop.filter =
                (request, answer) -> request.route().equals("products") ? answer.withBody("[{\"id\":1}]") : answer;

        assertRefused("with the same items");
    }

    @Test
    void aShopWithoutProductsIsRefused() {
        assertRefused("lists no products");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | [{"id":1,"tags":[]                            | not whole JSON
            200 | <!doctype html><script>[]</script>            | a web page
            200 | {"status":"maintenance"}                      | not WooCommerce's list
            500 | {"code":"internal_server_error"}              | answered 500
            """)
    void aBadPageFailsThePull(int status, String body, String cause) {
        addMugs(130);
        shop.filter = (request, answer) -> request.isPage("products", 2) ? new Answer(status, body) : answer;

        assertRefused(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF\uFEFF%s",
                "<br />\n<b>Notice</b>: Undefined index [x] in <b>a.php</b><br />\n%s",
                "\nDeprecated: f() in a.php on line 3\n%s<!-- 0.2 s -->"
            })
    void whatPluginsPrintAroundTheJsonIsPassedOver(String noisy) throws IOException {
        addMugs(3);
        shop.filter = (_, answer) -> answer.withBody(noisy.formatted(answer.body()));

        assertThat(ids(pull())).hasSize(3);
    }

    @Test
    void variationsComeAHundredARequestOrElseByProduct() throws IOException {
        LongStream.rangeClosed(1, 30).forEach(product -> shop.addVariable(product * 10, 5));
        shop.addVariable(1000, 120);

        String feed = pull();

        assertThat(ids(feed)).hasSize(270);
        assertThat(shop.routes())
                .filteredOn(route -> route.endsWith("variations"))
                .hasSize(3);
        shop.listsAllVariations = false;
        assertThat(pull()).isEqualTo(feed);
    }

    @Test
    void variationsThatFailAreNotLeftOutInSilence() {
        shop.addVariable(10, 2);
        shop.addVariable(20, 2);
        shop.filter = (request, answer) -> request.route().endsWith("variations") ? new Answer(500, "") : answer;

        assertRefused("/variations answered 500");
    }

    @Test
    void aProductIsDatedByItsLatestVariation() throws IOException {
        shop.stockWithSamples();
        shop.post(17).put("date_modified_gmt", "2026-03-01T10:00:00");

        pull();

        assertThat(seen)
                .containsEntry("14", Instant.parse("2026-03-01T10:00:00Z"))
                .containsKey("30");
    }

    @Test
    void aShopWithOnlyTheProductListIsRead() throws IOException {
        shop.stockWithSamples();
        shop.posts.keySet().retainAll(List.of(12L));
        shop.filter =
                (request, answer) -> request.route().equals("products") ? answer : new Answer(404, "no such page");

        assertThat(FeedText.read(pull()).show("categories")).containsExactly("[['Home & Garden'],['Pots, Pans']]");
    }

    @Test
    void categoriesThatFormALoopEnd() throws IOException {
        shop.stockWithSamples();
        shop.categories.forEach((id, category) ->
                category.put("parent", id == 16 ? 18 : category.path("parent").asLong()));

        assertThat(FeedText.read(pull()).show("categories").getLast())
                .endsWith("['Home & Garden','Kitchen','Pots, Pans']]");
    }

    @ParameterizedTest
    @CsvSource({"/store,false,false", "'',true,false", "'',false,true", "/store,true,true"})
    void theApiIsFoundHoweverWordPressIsHosted(String subfolder, boolean plain, boolean stripped) throws IOException {
        shop.stockWithSamples();
        String usual = pull();
        shop.folder = subfolder;
        shop.hasPlainPermalinks = plain;
        shop.stripsAuthorization = stripped;

        assertThat(pull()).isEqualTo(usual);
        assertThat(shop.requests.toString()).doesNotContain("cs_quiet");
    }

    @Test
    void aSignedRequestThatIsRepeatedGetsANewNonce() throws IOException {
        addMugs(3);
        shop.stripsAuthorization = true;
        var failed = new AtomicBoolean();
        shop.filter = (request, answer) -> request.isPage("products", 1) && !failed.getAndSet(true)
                ? new Answer(504, "", Map.of("Retry-After", "0"))
                : answer;

        assertThat(ids(pull())).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"ck_reader,cs_wrong", "ck_wrong,cs_quiet"})
    void aWrongKeyIsNamedAndNotQuoted(String username, String password) {
        key = Map.of("username", username, "password", password);

        assertRefused("check the consumer key and secret");
    }

    @Test
    void aMissingKeyIsAskedFor() {
        key = Map.of();

        assertRefused("only to a REST API key");
    }

    @ParameterizedTest
    @CsvSource({"404,rest_no_route,without WooCommerce", "403,woocommerce_rest_cannot_view,shop manager"})
    void wordPressesErrorsAreExplained(int status, String code, String cause) {
        shop.filter = (_, _) -> Answer.error(status, code);

        assertRefused(cause);
    }

    @Test
    void aRedirectToAnotherServerIsNamedAndGetsNoKey() throws IOException {
        try (var www = new FakeWooCommerce()) {
            shop.filter =
                    (_, _) -> new Answer(301, "", Map.of("Location", www.url() + "/wp-json/wc/v3/products?per_page=1"));

            assertRefused("redirects to " + www.url());
            assertThat(shop.requests.toString() + www.requests).doesNotContain("ck_reader");
        }
    }

    private void addMugs(int count) {
        LongStream.rangeClosed(1, count).forEach(id -> shop.add(id, "simple"));
    }

    private void assertRefused(String cause) {
        assertThatThrownBy(this::pull)
                .isInstanceOf(ShopException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContainingAny("ck_", "cs_");
    }

    private static List<Long> ids(String feed) throws IOException {
        FeedText read = FeedText.read(feed);
        assertThat(read.rowWarnings()).isEmpty();
        return read.show("product_id").stream().map(Long::valueOf).toList();
    }
}
