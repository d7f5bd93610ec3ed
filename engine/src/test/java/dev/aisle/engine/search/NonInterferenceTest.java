package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.RacingClock;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.RecommendationRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two catalogs that differ only in what a caller may not see give that caller the same replies, byte for byte. */
class NonInterferenceTest {
    private static final int REQUESTS = 500;
    private static final Caller BOUND = new Caller(false, RandomShop.BOUND);

    /** {@code -Dseeds=N} runs more. */
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void variantsOutsideATokensBoundChangeNoReply(long seed) throws IOException {
        compare(seed, BOUND, 80, false);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void privateFieldsChangeNoReply(long seed) throws IOException {
        compare(seed, Caller.SHOPPER, 0, false);
    }

    /** As in a store from a release whose defaults hid less, until the builder has indexed it again. */
    @ParameterizedTest
    @MethodSource("seeds")
    void privateFieldsThatWereIndexedAsPublicChangeNoReplyEither(long seed) throws IOException {
        compare(seed, seed % 4 == 3 ? BOUND : Caller.SHOPPER, 0, true);
    }

    /** A field that is added to a request must be tried here too. */
    @Test
    void theRandomRequestsUseEveryFieldOfARequest() {
        var random = new RandomShop(0);
        Set<String> used = new HashSet<>();
        for (int n = 0; n < REQUESTS; n++) {
            random.search().fieldNames().forEachRemaining(used::add);
            random.completion().fieldNames().forEachRemaining(used::add);
            random.recommendation().fieldNames().forEachRemaining(used::add);
        }

        assertThat(Stream.of(SearchRequest.TYPE, CompletionRequest.TYPE, RecommendationRequest.TYPE)
                        .flatMap(request -> request.properties().stream())
                        .map(Property::name))
                .hasSizeGreaterThan(50)
                .isSubsetOf(used);
    }

    @Test
    void hiddenCodesDoNotCrowdOutVisibleOnes() throws IOException {
        String[] records = IntStream.range(1000, 3100)
                .mapToObj(n ->
                        "p" + n + "|Bolt|'sku': 'ab12-" + n + "', 'tags': ['" + (n < 3099 ? "trade" : "retail") + "']")
                .toArray(String[]::new);
        try (var shop = TestingShop.of("{}", records)) {
            assertThat(TestingShop.ids(shop.search("{'q': 'ab12'}", new Caller(false, "tags:retail"))))
                    .containsExactly("p3099");
        }
    }

    @Test
    void fieldInAllowedFiltersIsValidUnderEveryBound() throws IOException {
        try (var shop = TestingShop.of("{'allowed_filters': ['rebate']}", "a|Anvil|'rebate': 5", "b|Hammer")) {
            JsonNode reply =
                    shop.search("{'facets': ['rebate'], 'fq': '-rebate:high'}", new Caller(false, "product_id:b"));

            assertThat(TestingShop.ids(reply)).containsExactly("b");
            assertThat(reply.at("/facets/0/values")).isEmpty();
        }
    }

    @Test
    void privateFieldIsNotReachedUnderAnotherName() throws IOException {
        String settings = """
            {'private_fields': ['product_group_id', 'availability', 'language'],
             'campaigns': [{'name': 'c', 'when': {'query': 'anvil'}, 'pin': {'g': 0}}]}""";
        try (var shop = TestingShop.of(
                settings, "a|Anvil|'popularity': 1", "b|Hammer|'product_group_id': 'g', 'language': 'de'")) {
            assertThat(TestingShop.ids(shop.search("{'exclude': ['g'], 'language': 'de'}", Caller.SHOPPER)))
                    .containsExactly("a", "b");
            assertThat(TestingShop.ids(shop.search("{'q': 'anvil'}", Caller.SHOPPER)))
                    .containsExactly("b", "a");
            assertThatThrownBy(() -> shop.search("{'unavailable': 'hide'}", Caller.SHOPPER))
                    .hasMessageStartingWith("unavailable => ");
        }
    }

    @Test
    void boundThatWasCutShortIsNotKept() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Trade Only Anvil", "b|Hammer")) {
            var clock = new RacingClock();
            shop.use(clock);
            SearchEngine engine = shop.engine();
            var caller = new Caller(false, "-title:\"trade only\"");

            assertThat(answer(() -> engine.search(SearchRequest.parse(TestingShop.json("{}")), caller)))
                    .contains("\"total\":0");
            clock.stop();
            assertThat(answer(() -> engine.search(SearchRequest.parse(TestingShop.json("{}")), caller)))
                    .contains("\"total\":1");
        }
    }

    /** One side keeps its engine and the other does not, so that nothing an engine remembers may show either. */
    private static void compare(long seed, Caller caller, int hidden, boolean indexedAsPublic) throws IOException {
        var random = new RandomShop(seed);
        List<ObjectNode> visible = random.visible(seed % 4 == 0 ? 200 : 24);
        try (var one = shop(seed, random.withSecrets(visible, 0), indexedAsPublic);
                var other = shop(seed, random.withSecrets(visible, hidden), indexedAsPublic)) {
            Settings settings = Settings.parse(TestingShop.json(RandomShop.settings(seed % 4 == 2)));
            SearchEngine kept = other.engineUnder(settings);
            int withHits = 0;
            for (int n = 0; n < REQUESTS; n++) {
                boolean completes = n % 4 == 0;
                JsonNode body = completes ? random.completion() : random.search();
                String expected = answer(one.engineUnder(settings), completes, body, caller);

                assertThat(answer(kept, completes, body, caller))
                        .as("seed %d: %s", seed, body)
                        .isEqualTo(expected);
                withHits += expected.contains("product_id\":") ? 1 : 0;
            }
            assertThat(withHits).isGreaterThan(REQUESTS / 3);
            compareRecommendations(random, one.engineUnder(settings), kept, caller);
        }
    }

    private static void compareRecommendations(RandomShop random, SearchEngine one, SearchEngine other, Caller caller)
            throws IOException {
        int withProducts = 0;
        for (int n = 0; n < REQUESTS / 4; n++) {
            JsonNode body = random.recommendation();
            String expected = answer(() -> one.recommend(RecommendationRequest.parse(body), caller));
            assertThat(answer(() -> other.recommend(RecommendationRequest.parse(body), caller)))
                    .as("%s", body)
                    .isEqualTo(expected);
            withProducts += expected.contains("product_id\":") ? 1 : 0;
        }
        assertThat(withProducts).isGreaterThan(REQUESTS / 16);
    }

    /** For an odd seed, some products are in a second segment. */
    private static TestingShop shop(long seed, List<JsonNode> records, boolean indexedAsPublic) throws IOException {
        Map<Boolean, List<JsonNode>> isLater = records.stream()
                .collect(Collectors.partitioningBy(record ->
                        seed % 2 == 1 && Variant.parse(record).productKey().hashCode() % 5 == 0));
        String settings = RandomShop.settings(seed % 4 == 2);
        var shop = TestingShop.of(
                indexedAsPublic
                        ? settings.replaceFirst("'private_fields': \\[.*?]", "'public_fields': ['*']")
                        : settings,
                isLater.get(false));
        if (!isLater.get(true).isEmpty()) {
            shop.update(isLater.get(true), List.of());
        }
        shop.use(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
        return shop;
    }

    private static String answer(SearchEngine engine, boolean completes, JsonNode body, Caller caller)
            throws IOException {
        return answer(() -> completes
                ? engine.complete(CompletionRequest.parse(body), caller)
                : engine.search(SearchRequest.parse(body), caller));
    }

    private static String answer(IOSupplier<Reply> request) throws IOException {
        var text = new StringWriter();
        try (JsonGenerator json = Json.MAPPER.createGenerator(text)) {
            json.writeStartObject();
            request.get().writeFields(json);
        } catch (InvalidInputException | NotAllowedException refusal) {
            return refusal.toString();
        }
        return text.toString();
    }
}
