package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.lamps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchIOException;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.testing.FaultyStore;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.FeedEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildFailureTest {
    private TestingShop shop;

    @BeforeEach
    void openShop(@TempDir Path root) throws IOException {
        shop = new TestingShop(root);
        shop.build(lamps(20));
    }

    /** 21 products make an update and 40 a fresh catalog. */
    @ParameterizedTest
    @ValueSource(ints = {21, 40})
    void aStoreThatFailsAtAnyStepLeavesTheLastPublicationServing(int products) throws IOException {
        BuildRequest request = shop.request(lamps(products));
        var moved = new AtomicBoolean();
        int failures = 0;
        while (!moved.get()) {
            var stepsLeft = new AtomicInteger(failures++);
            var dying = new FaultyStore(shop.store(), step -> {
                moved.compareAndSet(false, step.equals("after replace"));
                if (stepsLeft.getAndDecrement() <= 0) {
                    throw new IOException("the store is down");
                }
            });

            assertThat(catchIOException(() -> shop.build(dying, request))).hasMessageContaining("the store is down");

            assertThat(shop.served()).isEqualTo(lamps(moved.get() ? products : 20));
            assertThat(shop.scratch()).isEmptyDirectory();
        }
        assertThat(failures).isGreaterThan(15);
        assertThat(shop.build(request).outcome()).as("the retry").isEqualTo(Outcome.UNCHANGED);
    }

    @Test
    void theLoserOfARaceBuildsOnTopOfTheWinner() throws IOException {
        Settings euros = Settings.parse(Json.MAPPER.readTree("{\"currency\":\"EUR\"}"));
        BuildRequest rival = shop.request(lamps(22)).withSettings(euros);

        BuildResult result = shop.build(racedBy(rival), shop.request(lamps(21)));

        assertThat(result.publication()).isEqualTo(3);
        assertThat(shop.served()).isEqualTo(lamps(21));
        assertThat(shop.manifest().contents().settings()).isEqualTo(euros.json());
    }

    @Test
    void anEarlierFeedThatLosesTheRaceDoesNotUndoTheLaterOne() throws IOException {
        BuildRequest earlier = shop.request(lamps(21)).withEvent(new FeedEvent("feeds/a", "01", Instant.EPOCH));
        BuildRequest later = shop.request(lamps(22)).withEvent(new FeedEvent("feeds/a", "02", Instant.EPOCH));

        BuildResult result = shop.build(racedBy(later), earlier);

        assertThat(result.outcome()).isEqualTo(Outcome.SUPERSEDED);
        assertThat(shop.served()).isEqualTo(lamps(22));
    }

    @Test
    void aBuildThatAlwaysLosesGivesUpAndSaysWhy() throws IOException {
        var size = new AtomicInteger(21);
        var contested = new FaultyStore(shop.store(), step -> {
            if (step.equals("before replace")) {
                shop.build(lamps(size.incrementAndGet()));
            }
        });

        assertThatThrownBy(() -> shop.build(contested, shop.request(lamps(21))))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("50 times in a row");
    }

    @Test
    void aFeedRepairsADamagedPublication() throws IOException {
        ObjectKey file = shop.store()
                .list(new ObjectKey("indexes/products/files"), null)
                .items()
                .getFirst()
                .key();
        shop.store().upload(file, Files.write(shop.root().resolve("junk"), List.of("junk")));

        assertThatThrownBy(() -> shop.build(lamps(9))).hasMessageContaining("over half");
        shop.build(lamps(20));

        assertThat(shop.served()).isEqualTo(lamps(20));
    }

    /** A store in which {@code rival} gets built just before the first move of the pointer. */
    private ObjectStore racedBy(BuildRequest rival) {
        var raced = new AtomicBoolean();
        return new FaultyStore(shop.store(), step -> {
            if (step.equals("before replace") && !raced.getAndSet(true)) {
                shop.build(rival);
            }
        });
    }

    @Test
    void aFullTemporaryFolderIsNamedWithItsRemedy() throws IOException {
        BuildRequest request = shop.request(lamps(21));

        assertThatThrownBy(() -> new IndexBuilder(shop.store(), shop.scratch(), Clock.systemUTC())
                        .build(request, (_, _, _) -> {
                            throw new UncheckedIOException(new IOException("No space left on device"));
                        }))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(shop.scratch() + " is full", "TMPDIR");
    }
}
