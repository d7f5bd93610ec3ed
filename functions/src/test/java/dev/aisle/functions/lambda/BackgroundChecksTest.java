package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.functions.http.SharedCache;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.serving.Host;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.publication.CacheLimits;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The search function as it runs over a bucket. A store that is held up gives way only when the test lets it, so a search
 * that waits when it should not makes the check fail, and the log shows that.
 */
class BackgroundChecksTest extends ManagedShopTest {
    private static final String SEARCH = "/v1/search";
    private static final String KEYS = "read keys.json";
    private static final String MAPPINGS = "read mappings.json";
    private static final String POINTER = "read indexes/products/current.json";
    private static final Duration AMPLE = Duration.ofMinutes(1);
    private static final Duration HOUR = Duration.ofHours(1);

    private final CountDownLatch released = new CountDownLatch(1);
    private SearchHandler handler;
    private String key;

    @BeforeEach
    void publish() throws IOException {
        shop.publish(TestingShop.lamps("old", 1));
        key = shop.keys.create(KeyKind.PUBLISHABLE);
        start(AMPLE);
    }

    @AfterEach
    void stop() throws IOException {
        released.countDown();
        handler.checks().finish();
        handler.close();
    }

    @Test
    void aSearchEveryThreeSecondsNeverWaitsForTheStore() {
        for (int round = 0; round < 10; round++) {
            var answered = new CountDownLatch(1);
            shop.store.before(_ -> await(answered));
            shop.clock.advance(Duration.ofSeconds(3));

            assertThat(get(SEARCH, key).ids()).containsExactly("old0");

            answered.countDown();
            handler.checks().finish();
            assertThat(shop.store.takeCalls()).containsExactlyInAnyOrder(KEYS, POINTER);
        }
        assertThat(shop.logLines("WARN")).isEmpty();
    }

    @Test
    void searchesWithinTwoSecondsOfACheckReadNothing() {
        shop.clock.advance(Duration.ofMillis(1999));
        call(SEARCH + "?store=DE", key);
        assertThat(shop.store.takeCalls()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterALongPauseOrARestoreAllChecksShareOneRoundTrip(boolean restored) throws Exception {
        shop.publish("other", "{}", TestingShop.lamps("other", 1));
        handler.mapPublications();
        if (restored) {
            handler.hooks().afterRestore(null);
        } else {
            shop.clock.advance(HOUR);
        }
        shop.store.takeCalls();
        answerOnlyTogether(3);

        assertThat(get(SEARCH + "?store=DE", key).ids()).containsExactly("old0");

        assertThat(shop.store.takeCalls()).containsExactlyInAnyOrder(KEYS, MAPPINGS, POINTER);
        assertThat(shop.logLines("WARN")).isEmpty();
        assertThat(shop.logLines("INFO")).hasSize(1);
    }

    @Test
    void aSortedViewOfAlgoliasTakesOneRoundTripToo() {
        shop.clock.advance(HOUR);
        answerOnlyTogether(3);

        var event = TestingEvents.event("POST", "/1/indexes/products_price_asc/query", "{}", Map.of("x-api-key", key));
        assertThat(handler.handleRequest(event, null).getStatusCode()).isEqualTo(200);

        assertThat(shop.store.takeCalls()).containsExactlyInAnyOrder(KEYS, "folders indexes", POINTER);
        assertThat(shop.logLines("WARN")).isEmpty();
    }

    @Test
    void theFirstAnswerAfterALongPauseGoesByTheNewMappingAndTheNewPublication() throws IOException {
        shop.publish("german", "{}", TestingShop.lamps("alt", 1));
        handler.mapPublications();
        shop.publish("german", "{}", TestingShop.lamps("neu", 1));
        manage("PUT", "/v1/index-mappings", "{'data': [{'store': 'DE', 'index': 'german'}]}");
        shop.clock.advance(HOUR);

        assertThat(get(SEARCH + "?store=DE", key).ids()).containsExactly("neu0");
    }

    @Test
    void aRefusalIsThrownAwayTooIfTheStoreHasChanged() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, TestingShop.lamps("open", 1));
        shop.clock.advance(HOUR);
        assertThat(get(SEARCH, "").ids()).containsExactly("open0");

        shop.publish(TestingShop.lamps("closed", 1));
        shop.clock.advance(HOUR);
        assertThat(get(SEARCH, "").status()).isEqualTo(401);
    }

    @Test
    void aNewPublicationIsFetchedAfterTheReplyAndServesTheNextSearch() throws IOException {
        shop.publish(TestingShop.lamps("new", 1));
        shop.store.before(_ -> await(released));
        shop.clock.advance(Duration.ofSeconds(3));
        assertThat(get(SEARCH, key).ids()).containsExactly("old0");

        released.countDown();
        handler.checks().finish();
        assertThat(get(SEARCH, key).ids()).containsExactly("new0");
    }

    @Test
    void aNewKeyWorksAtOnceAndANewIndexAfterTwoSeconds() throws IOException {
        assertThat(call(SEARCH, shop.keys.create(KeyKind.PUBLISHABLE)).status()).isEqualTo(200);

        shop.publish("later", "{}", TestingShop.lamps("later", 1));
        shop.pause();
        assertThat(get(SEARCH + "?engine_id=later", key).ids()).containsExactly("later0");
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 1999, 3000, 7999, 8000, 9999, 3_600_000})
    void aRevokedKeyStopsWithinEightSecondsHoweverOftenItIsUsed(int everyMillis) throws IOException {
        revoke();
        for (int since = everyMillis; since < 8000; since += everyMillis) {
            shop.clock.advance(Duration.ofMillis(everyMillis));
            call(SEARCH, key);
        }
        shop.clock.advance(Duration.ofMillis(everyMillis));
        assertThat(get(SEARCH, key).status()).isEqualTo(401);
    }

    @Test
    void anAnswerThatWasFrozenOnItsWayIsAsOldAsItsQuestion() throws IOException {
        freezeTheNextAnswerAboutKeys(Duration.ofSeconds(3));
        revoke();
        shop.clock.advance(Duration.ofSeconds(10));
        released.countDown();
        handler.checks().finish();

        assertThat(get(SEARCH, key).status()).isEqualTo(401);
    }

    @Test
    void aFrozenAnswerIsNotWaitedForAndCannotBringAKeyBack() throws IOException {
        freezeTheNextAnswerAboutKeys(Duration.ofSeconds(7));
        revoke();
        shop.clock.advance(Duration.ofSeconds(3));
        assertThat(get(SEARCH, key).status()).isEqualTo(401);

        released.countDown();
        handler.checks().finish();
        shop.cutOffStore();
        assertThat(get(SEARCH, key).status()).isEqualTo(401);
    }

    @Test
    void aFailedCheckDoesNotLengthenARevokedKeysLife() throws IOException {
        revoke();
        shop.cutOffStore();
        shop.clock.advance(Duration.ofSeconds(7));
        assertThat(call(SEARCH, key).status()).isEqualTo(200);

        shop.restoreStore();
        shop.clock.advance(Duration.ofSeconds(1));
        assertThat(get(SEARCH, key).status()).isEqualTo(401);
    }

    @Test
    void aStoreThatHangsIsGivenUpOnAndNotAskedAgainByEverySearch() throws IOException {
        handler.close();
        start(Duration.ofMillis(1));
        var asked = new CountDownLatch(2);
        shop.store.before(_ -> {
            asked.countDown();
            await(released);
        });
        shop.clock.advance(HOUR);

        for (int second = 0; second < 8; second++) {
            assertThat(get(SEARCH, key).ids()).containsExactly("old0");
            shop.clock.advance(Duration.ofSeconds(1));
        }

        await(asked);
        assertThat(shop.store.takeCalls()).containsExactlyInAnyOrder(KEYS, POINTER);
        assertThat(shop.logLines("WARN")).hasSize(2).allMatch(line -> line.contains("did not answer in time"));
    }

    @Test
    void aWriteStillWaitsForKeysThatAreTwoSecondsOld() throws IOException {
        assertThat(manage("GET", INDEX, "").status()).isEqualTo(200);
        shop.keys.revoke(ApiKey.idIn(shop.secretKey));
        shop.pause();
        assertThat(manage("GET", INDEX, "").status()).isEqualTo(401);
    }

    private void start(Duration answer) throws IOException {
        var host = new Host(shop.scratch, CacheLimits.DISK, new Host.Patience(answer, AMPLE, AMPLE, AMPLE));
        handler = new SearchHandler(shop.store, shop.clock, shop.jsonLog(), host, SharedCache.NONE);
        handler.mapPublications();
        shop.store.takeCalls();
    }

    private void revoke() throws IOException {
        shop.keys.revoke(ApiKey.idIn(key));
    }

    /** No call is answered until this many have been made. */
    private void answerOnlyTogether(int calls) {
        var together = new CountDownLatch(calls);
        shop.store.before(_ -> {
            together.countDown();
            await(together);
        });
    }

    /** A search starts a check. The store answers it, but the answer is not handled until the test releases it. */
    private void freezeTheNextAnswerAboutKeys(Duration after) throws IOException {
        var first = new AtomicBoolean(true);
        var read = new CountDownLatch(1);
        shop.store.after(call -> {
            if (call.equals(KEYS) && first.getAndSet(false)) {
                read.countDown();
                await(released);
            }
        });
        shop.clock.advance(after);
        assertThat(get(SEARCH, key).status()).isEqualTo(200);
        await(read);
    }

    /** A whole call on Lambda: the reply, and then what the extension waits for. */
    private Answer call(String target, String with) {
        Answer answer = get(target, with);
        handler.checks().finish();
        return answer;
    }

    private Answer get(String target, String with) {
        Map<String, String> headers = with.isEmpty() ? Map.of() : Map.of("x-api-key", with);
        return new Answer(handler.handleRequest(TestingEvents.event("GET", target, null, headers), null));
    }

    private static void await(CountDownLatch latch) throws IOException {
        try {
            if (!latch.await(20, TimeUnit.SECONDS)) {
                throw new IOException("the test never let this call through");
            }
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }
}
