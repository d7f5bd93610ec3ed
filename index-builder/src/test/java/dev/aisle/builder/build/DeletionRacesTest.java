package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.record;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.build.context.WarmFiles;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Person;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.FeedEvent;
import dev.aisle.store.publication.GarbageCollector;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import dev.aisle.store.testing.ObservedStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a deletion before each store call of other work, and other work before each store call of a deletion. */
class DeletionRacesTest {
    private static final IndexName INDEX = IndexName.DEFAULT;
    private static final Clock CLOCK = Clock.systemUTC();
    private static final List<String> NEW = List.of(record("n", "New"));

    @TempDir
    static Path original;

    @TempDir
    Path root;

    private int copies;

    /** What can be under way while an index is deleted. */
    enum Work {
        FEED,
        CHANGES,
        WRITE,
        CLEAN_UP;

        void run(TestingShop shop, ObjectStore store) throws IOException {
            switch (this) {
                case FEED -> shop.build(store, shop.request(lamps(4)));
                case CHANGES -> {
                    try (var files = new WarmFiles(store, shop.scratch())) {
                        new IndexBuilder(store, shop.scratch(), CLOCK).applyChanges(INDEX, files, true);
                    }
                }
                case WRITE -> new ChangeLog(store, INDEX, CLOCK).append(new Change.Recovery(true));
                case CLEAN_UP -> new GarbageCollector(store, INDEX, CLOCK).run();
            }
        }
    }

    /** An index with some of everything: publications, signals, a pending change, an event, a draft and an upload. */
    @BeforeAll
    static void buildIndex() throws IOException {
        var shop = new TestingShop(original);
        click(shop);
        shop.build(lamps(3));
        shop.log(TestingShop.put("w", "Written"));
        click(shop);
        SavedDraft.of(shop.store(), INDEX, 0)
                .overwrite(new SavedDraft("1", Json.MAPPER.createObjectNode(), true, null));
        new FeedUpload(shop.store(), INDEX, "u").put(1, "id,title".getBytes(UTF_8));
        assertThat(Learned.roundOf(shop.manifest())).isOne();
    }

    @ParameterizedTest
    @EnumSource
    void workUnderWayNeverBringsTheIndexBack(Work work) throws IOException {
        atEachCall(
                work::run,
                shop -> deleteThrough(shop, shop.store()),
                /* spared= */ work == Work.FEED ? callsBeforeABuildBegins() : 0,
                shop -> {
                    deletion(shop.store()).finish();
                    assertOnlyTombstone(shop);
                });
    }

    @ParameterizedTest
    @EnumSource(names = {"CHANGES", "CLEAN_UP"})
    void workOnTheOldIndexLeavesANewOneWhole(Work work) throws IOException {
        atEachCall(work::run, DeletionRacesTest::deleteAndBuildAgain, 0, DeletionRacesTest::assertOnlyNew);
    }

    @Test
    void aDeleterThatStallsTakesNothingOfANewIndex() throws IOException {
        atEachCall(
                DeletionRacesTest::deleteThrough,
                DeletionRacesTest::deleteAndBuildAgain,
                0,
                DeletionRacesTest::assertOnlyNew);
    }

    @Test
    void whatADeleterLeavesWhenItDiesTheNextOneRemoves() throws IOException {
        atEachCall(
                DeletionRacesTest::deleteThrough,
                _ -> {
                    throw new IOException("the deleter has died");
                },
                0,
                shop -> {
                    assertThat(new ChangeLog(shop.store(), INDEX, CLOCK)
                                    .backlog(null)
                                    .exists())
                            .isFalse();
                    Work.CHANGES.run(shop, shop.store());
                    assertOnlyTombstone(shop);
                });
    }

    @Test
    void aFeedFromBeforeTheDeletionIsNotBuiltAndALaterOneIs() throws IOException {
        TestingShop shop = copy();
        var earlier = new FeedEvent("feeds/a.jsonl", "01", CLOCK.instant().minusSeconds(1));
        deletion(shop.store()).request();

        assertThat(shop.build(shop.request(lamps(3)).withEvent(earlier)).outcome())
                .isEqualTo(BuildResult.Outcome.SUPERSEDED);
        assertOnlyTombstone(shop);
        assertThatThrownBy(() -> shop.build(NO_FEED)).hasMessageContaining("has no catalog yet");

        shop.build(shop.request(NEW)
                .withEvent(new FeedEvent("feeds/a.jsonl", "02", CLOCK.instant().plusSeconds(1))));
        assertThat(shop.served()).isEqualTo(NEW);
        assertThat(shop.manifest().history()).isEmpty();
        assertThat(shop.manifest().contents().learned()).isNull();
    }

    @Test
    void aWriteAfterALoggedDeletionIsAllThatTheNewIndexHolds() throws IOException {
        TestingShop shop = copy();
        deletion(shop.store()).request();
        shop.log(TestingShop.put("n", "New"));

        Work.CHANGES.run(shop, shop.store());

        assertThat(shop.served()).isEqualTo(NEW);
        assertThat(shop.manifest().contents().learned()).isNull();
    }

    private interface Actor {
        void run(TestingShop shop, ObjectStore observed) throws IOException;
    }

    private interface Act {
        void on(TestingShop shop) throws IOException;
    }

    /**
     * For each store call of the actor after the first {@code spared}, reruns it with the rival just before that call.
     */
    private void atEachCall(Actor actor, Act rival, int spared, Act check) throws IOException {
        for (int step = spared; ; step++) {
            TestingShop shop = copy();
            var left = new AtomicInteger(step);
            var store = new ObservedStore(shop.store());
            store.before(_ -> {
                if (left.getAndDecrement() == 0) rival.on(shop);
            });
            try {
                actor.run(shop, store);
            } catch (IOException | BadFileException stopped) {
                assertThat(stopped)
                        .as("at call %d", step)
                        .hasMessageFindingMatch("deleted|moved on|is missing|has died");
            }
            if (left.get() >= 0) {
                assertThat(step).isGreaterThan(spared + 2);
                return;
            }
            check.on(shop);
        }
    }

    /**
     * How many calls a build makes before it first sees the index. A deletion before that rightly gives a new index.
     */
    private int callsBeforeABuildBegins() throws IOException {
        var store = new ObservedStore(copy().store());
        deletion(store).finish();
        return store.takeCalls().size();
    }

    private static void deleteAndBuildAgain(TestingShop shop) throws IOException {
        deleteThrough(shop, shop.store());
        shop.build(NEW);
        click(shop);
        shop.build(NEW);
    }

    private static void assertOnlyNew(TestingShop shop) throws IOException {
        assertThat(shop.served()).isEqualTo(NEW);
        for (var file : shop.manifest().contents().learned().allFiles().toList()) {
            assertThat(shop.store().read(StoreLayout.file(INDEX, file))).isPresent();
        }
        assertThat(objects(shop)).noneMatch(key -> key.endsWith("draft.json") || key.startsWith("uploads"));
    }

    private static void assertOnlyTombstone(TestingShop shop) throws IOException {
        Publication latest =
                new Publications(shop.store(), INDEX, CLOCK).latest().orElseThrow();
        assertThat(latest.manifest().isTombstone()).isTrue();
        assertThat(objects(shop))
                .containsExactly(
                        StoreLayout.pointer(INDEX).value(),
                        StoreLayout.manifest(INDEX, latest.id()).value());
    }

    private static List<String> objects(TestingShop shop) throws IOException {
        var keys = new ArrayList<String>();
        for (ObjectKey folder : List.of(StoreLayout.folder(INDEX), FeedUpload.folderOf(INDEX))) {
            shop.store().forEach(folder, item -> keys.add(item.key().value()));
        }
        return keys;
    }

    private static void click(TestingShop shop) throws IOException {
        Inbox.of(shop.store(), INDEX)
                .post(
                        CLOCK.instant(),
                        List.of(new LogItem.Acted(
                                        new Person(Person.Kind.ANONYMOUS, "a").key(),
                                        Input.read(
                                                Json.MAPPER.readTree("{\"type\": \"click\", \"product_ids\": [\"n\"]}"),
                                                "event",
                                                Interaction::read))
                                .json()));
    }

    private static void deleteThrough(TestingShop shop, ObjectStore store) throws IOException {
        deletion(shop.store()).request();
        deletion(store).finish();
    }

    private static IndexDeletion deletion(ObjectStore store) {
        return new IndexDeletion(store, INDEX, CLOCK);
    }

    private TestingShop copy() throws IOException {
        Path target = root.resolve("copy-" + copies++);
        try (Stream<Path> paths = Files.walk(original)) {
            for (Path path : paths.toList()) {
                Files.copy(path, target.resolve(original.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return new TestingShop(target);
    }
}
