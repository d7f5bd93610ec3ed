package dev.aisle.store.publication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.aisle.store.testing.Race;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicationsTest {
    private static final Contents NOTHING = TestingIndex.contents(List.of());

    @TempDir
    Path scratch;

    private TestingIndex index;
    private Publications publications;

    @BeforeEach
    void open() {
        index = new TestingIndex(scratch);
        publications = index.publications;
    }

    @Test
    void manifestIsReadAsItWasPublished() throws IOException {
        assertThat(publications.current()).isEmpty();
        List<PublishedFile> files = index.publish(Map.of("a", "one")).contents().files();
        Publication first = publications.current().orElseThrow();
        var settings = JsonNodeFactory.instance.objectNode().put("weight", new BigDecimal("0.1234567890123456789"));
        var contents = new Contents(
                files,
                settings,
                3,
                5,
                17,
                new FeedEvent("feeds/products/a.jsonl", "0A1", index.clock.instant()),
                true,
                null,
                Map.of("Vendor", "brand"));
        publications.publish(first, "settings", contents);

        assertThat(publications.current().orElseThrow().manifest())
                .isEqualTo(new Manifest(
                        2,
                        index.clock.instant(),
                        "settings",
                        contents,
                        List.of(new PastPublication(
                                first.id(),
                                index.clock.instant(),
                                index.clock.instant(),
                                "feed",
                                0,
                                true,
                                Provenance.UNKNOWN)),
                        first.manifest().epoch(),
                        null,
                        1,
                        Provenance.UNKNOWN));
        assertThat(publications.manifest(first.pointer().manifest())).isEqualTo(first.manifest());
        assertThat(Publications.indexes(index.store)).containsExactly(IndexName.DEFAULT);
    }

    @Test
    void onlyNewContentIsUploaded() throws IOException {
        Manifest first = index.publish(Map.of("kept", "same", "rewritten", "old", "moved", "travels"));
        try (var cache = new FileCache(index.store, scratch);
                var base = cache.checkout(IndexName.DEFAULT, first)) {
            Path directory = base.directory();
            Files.delete(directory.resolve("rewritten"));
            Files.writeString(directory.resolve("rewritten"), "new");
            Files.writeString(directory.resolve("renamed"), "travels");
            // A link that is carried over is not read: if it were, this would show in its digest.
            Files.writeString(directory.resolve("kept"), "SAME");
            index.store.takeCalls();
            var progress = new AtomicLong();

            var claim = new UploadClaim(UploadClaim.Kind.PUBLICATION, 2);
            List<PublishedFile> files =
                    Publications.describe(directory, List.of("kept", "rewritten", "renamed"), base, claim);
            UploadedFiles upload =
                    publications.upload(directory, files, first.contents().files(), claim, progress::addAndGet);

            assertThat(index.store.takeCalls())
                    .containsExactly("upload indexes/products/files/"
                            + index.storedFile("new").getFileName());
            assertThat(upload.uploadedBytes()).isEqualTo(3);
            assertThat(upload.files().getFirst()).isIn(first.contents().files());
            assertThat(progress).hasValue(14);
        }
    }

    @Test
    void racingBuildersOnS3HaveOneWinnerANumber() throws Exception {
        try (var server = S3Server.start();
                var store = server.newStore()) {
            var shared = new Publications(store, IndexName.DEFAULT, index.clock);
            for (int number = 1; number <= 5; number++) {
                Publication base = shared.current().orElse(null);
                List<Optional<Manifest>> results =
                        Race.run(4, racer -> shared.publish(base, "racer " + racer, NOTHING));
                Manifest current = shared.current().orElseThrow().manifest();
                assertThat(current.number()).isEqualTo(number);
                assertThat(results).filteredOn(Optional::isPresent).containsExactly(Optional.of(current));
            }
        }
    }

    @Test
    void writeWhoseAnswerWasLostIsRecognisedEvenAfterLaterPublications() throws IOException {
        var rival = new Publications(index.folder, IndexName.DEFAULT, index.clock);
        index.store.after(call -> {
            if (call.equals("create indexes/products/current.json")) {
                rival.publish(rival.current().orElseThrow(), "rival", NOTHING);
                throw new IOException("timed out");
            }
        });
        assertThat(publications.publish(null, "feed", NOTHING)).isPresent();
        assertThat(publications.current().orElseThrow().number()).isEqualTo(2);
    }

    @Test
    void repeatedWriteDoesNotLoseToItself() throws IOException {
        assertThat(publications.publish(null, "feed", NOTHING)).isPresent();
        assertThat(publications.publish(null, "feed", NOTHING)).isPresent();
        assertThat(publications.publish(null, "another", NOTHING)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"upload", "create", "replace"})
    void failureAtAnyStepLeavesTheLastPublication(String step) throws IOException {
        Manifest first = index.publish(Map.of("a", "one"));
        index.store.before(call -> {
            if (call.startsWith(step)) {
                throw new IOException("unreachable");
            }
        });
        assertThatIOException()
                .isThrownBy(() -> index.publish(Map.of("a", "two")))
                .withMessage("unreachable");
        assertThat(publications.current().orElseThrow().manifest()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 2}                               | upgrade Aisle
            {"format": 1, "numb                         | is damaged (it is not JSON)
            ''                                          | is damaged (format must be
            {"format": 1, "number": 1, "sha256": "../"} | is damaged (a SHA-256 digest
            """)
    void unreadablePointerSaysWhy(String content, String expected) throws IOException {
        index.publish(Map.of());
        Files.writeString(index.pointerFile(), content);
        assertThatIOException().isThrownBy(publications::current).withMessageContainingAll("current.json", expected);
    }

    @Test
    void alteredManifestIsRefused() throws IOException {
        index.publish(Map.of());
        Path file = index.folder
                .localFile(StoreLayout.manifest(
                        IndexName.DEFAULT, publications.pointer().orElseThrow().manifest()))
                .orElseThrow();
        Files.writeString(file, Files.readString(file).replace("feed", "food"));
        assertThatIOException().isThrownBy(publications::current).withMessageContaining("its checksum is wrong");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", "../up", "a/b", "-x", "two words"})
    void namesCannotLeaveTheirFolder(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> new IndexName(name));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PublishedFile(name, 0, "0".repeat(64), 0, UploadClaim.toFollow(null)));
    }

    @Test
    void feedEventsAreOrderedBySequencerWithinAKeyAndByTimeAcrossKeys() {
        Instant now = index.clock.instant();
        var first = new FeedEvent("a", "FF", now);
        assertThat(first.isAfter(first)).isFalse();
        assertThat(new FeedEvent("a", "100", now.minusSeconds(1)).isAfter(first))
                .isTrue();
        assertThat(new FeedEvent("a", "0FE", now.plusSeconds(1)).isAfter(first)).isFalse();
        assertThat(new FeedEvent("b", "01", now.plusSeconds(1)).isAfter(first)).isTrue();
        assertThat(new FeedEvent("b", "FFF", now.minusSeconds(1)).isAfter(first))
                .isFalse();
    }
}
