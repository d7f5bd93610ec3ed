package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.functions.http.SharedCache;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.serving.Host;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.CacheLimits;
import dev.aisle.store.testing.FaultyLink;
import dev.aisle.store.testing.FaultyLink.Fault;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search function as Lambda runs it, while S3 is slow, fails, denies or cuts downloads short. */
class StoreFaultsTest {
    private static final Duration BRIEF = Duration.ofMillis(100);
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private static S3Server s3;

    private final CountDownLatch mended = new CountDownLatch(1);
    private TestingShop shop;
    private FaultyLink link;
    private String location;
    private String key;
    private ObjectStore store;
    private SearchHandler handler;

    enum Trouble {
        SLOW,
        FAILING,
        DENYING,
        CUTTING
    }

    @BeforeAll
    static void startS3() throws IOException {
        s3 = S3Server.start();
    }

    @AfterAll
    static void stopS3() throws IOException {
        s3.close();
    }

    @BeforeEach
    void publish(@TempDir Path root) throws IOException {
        location = "s3://" + s3.newBucket();
        shop = new TestingShop(root, s3.open(location));
        shop.publish(TestingShop.lamps("old", 1));
        key = shop.keys.create(KeyKind.PUBLISHABLE);
        link = new FaultyLink(s3);
        store = link.open(location);
    }

    @AfterEach
    void close() throws IOException {
        mended.countDown();
        handler.close();
        store.close();
        link.close();
        shop.close();
        shop.folder.close();
        assertThat(shop.logLines("ERROR")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void atInitNothingIsMappedSoCallersAreToldToRetry(Trouble trouble) throws Exception {
        cause(trouble);
        start(trouble == Trouble.SLOW ? BRIEF : AMPLE, trouble);
        try {
            handler.mapPublications();
        } catch (IOException unreachable) {
            assertThat(trouble).isIn(Trouble.FAILING, Trouble.DENYING);
        }

        Answer refused = search();
        assertThat(refused.status()).isEqualTo(503);
        assertThat(refused.header("retry-after")).matches("\\d+");
        assertThat(refused.response().getBody()).doesNotContain(location);
        assertRecovers("old0");
    }

    @ParameterizedTest
    @EnumSource
    void atRestoreTheSnapshotServes(Trouble trouble) throws Exception {
        start(AMPLE, trouble);
        handler.mapPublications();
        shop.publish(TestingShop.lamps("new", 1));
        cause(trouble);

        handler.hooks().afterRestore(null);

        assertThat(search().ids()).containsExactly("old0");
        assertRecovers("new0");
    }

    @ParameterizedTest
    @EnumSource
    void whileWarmWhatIsMappedServes(Trouble trouble) throws Exception {
        start(AMPLE, trouble);
        assertThat(search().ids()).containsExactly("old0");
        shop.publish(TestingShop.lamps("new", 1));
        cause(trouble);
        shop.clock.advance(Duration.ofMinutes(1));

        assertThat(search().ids()).containsExactly("old0");
        assertRecovers("new0");
    }

    @Test
    void aRestoreDoesNotWaitForABucketThatNeverAnswers() throws Exception {
        start(AMPLE, Trouble.SLOW);
        handler.mapPublications();
        link.follow(_ -> {
            mended.await();
            return Fault.NONE;
        });

        handler.hooks().afterRestore(null);

        assertThat(search().ids()).containsExactly("old0");
        assertThat(shop.logLines("WARN")).isNotEmpty().allMatch(line -> line.contains("did not answer in time"));
    }

    private void start(Duration unmapped, Trouble trouble) throws IOException {
        var patience = new Host.Patience(AMPLE, trouble == Trouble.SLOW ? BRIEF : AMPLE, unmapped, unmapped);
        handler = new SearchHandler(
                store,
                shop.clock,
                shop.jsonLog(),
                new Host(shop.scratch, CacheLimits.DISK, patience),
                SharedCache.NONE);
    }

    private void cause(Trouble trouble) {
        link.follow(request -> switch (trouble) {
            case FAILING -> new Fault.Refusal(500, "InternalError");
            case DENYING -> new Fault.Refusal(403, "AccessDenied");
            case CUTTING -> request.contains("/files/") ? new Fault.CutAfter(0) : Fault.NONE;
            case SLOW -> {
                if (request.contains("/files/")) mended.await();
                yield Fault.NONE;
            }
        });
    }

    private void assertRecovers(String id) {
        assertThat(shop.logLines("WARN")).isNotEmpty();
        link.mend();
        mended.countDown();
        Answer answer = search();
        for (int attempt = 0; attempt < 600 && !answer.response().getBody().contains(id); attempt++) {
            handler.checks().finish();
            shop.pause();
            answer = search();
        }
        assertThat(answer.ids()).containsExactly(id);
    }

    private Answer search() {
        return new Answer(
                handler.handleRequest(TestingEvents.event("GET", "/v1/search", null, Map.of("x-api-key", key)), null));
    }
}
