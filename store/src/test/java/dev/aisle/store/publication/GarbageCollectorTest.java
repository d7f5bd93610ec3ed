package dev.aisle.store.publication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.aisle.store.object.Sha256;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GarbageCollectorTest {
    private static final Contents NOTHING = TestingIndex.contents(List.of());

    @TempDir
    Path scratch;

    private TestingIndex index;

    @BeforeEach
    void open() {
        index = new TestingIndex(scratch);
    }

    @Test
    void routinePublicationsGoAndMilestonesStay() throws IOException {
        index.publish(Map.of("a", "first"));
        for (int number = 2; number <= 50; number++) {
            publish(number == 10 ? Reason.SETTINGS : Reason.CHANGES, NOTHING);
        }

        sweep();

        List<Long> kept = current().kept().map(ManifestId::number).toList();
        assertThat(kept).hasSize(34).startsWith(50L).endsWith(20L, 10L, 9L, 1L);
        assertThat(names("manifests")).hasSameSizeAs(kept);
        assertThat(index.storedFile("first")).exists();
    }

    @Test
    void aPublicationGoesNinetyDaysAfterItWasReplaced() throws IOException {
        index.publish(Map.of("a", "one", "b", "shared"));
        index.clock.advance(Duration.ofDays(200));
        index.publish(Map.of("a", "two", "b", "shared"));
        assertThat(sweep()).isZero();

        index.clock.advance(Duration.ofDays(90));
        index.publish(Map.of("a", "three", "b", "shared"));

        assertThat(sweep()).isEqualTo(2);
        assertThat(names("files")).hasSize(3).noneMatch(name -> name.startsWith(Sha256.hex("one".getBytes(UTF_8))));
    }

    @Test
    void anUploadIsSparedUntilItsClaimLapses() throws IOException {
        publish(Reason.FEED, NOTHING);
        Files.writeString(scratch.resolve("upload"), "content");
        for (UploadClaim claim : List.of(UploadClaim.toFollow(current()), UploadClaim.lasting(current()))) {
            index.publications.upload(
                    scratch, Publications.describe(scratch, List.of("upload"), null, claim), List.of(), claim, _ -> {});
        }
        index.clock.advance(Duration.ofDays(1));
        assertThat(sweep()).as("time alone").isZero();

        publish(Reason.CHANGES, NOTHING);
        sweep();
        assertThat(names("files")).singleElement().asString().endsWith(".e0");

        index.clock.advance(Epoch.LENGTH);
        publish(Reason.CHANGES, NOTHING);
        sweep();
        assertThat(names("files")).isEmpty();
    }

    @Test
    void aStalledWriterIsNotAcknowledgedForANumberThatWasFreed() throws IOException {
        var log = new ChangeLog(index.store, IndexName.DEFAULT, index.clock);
        Backlog stale = log.backlog(null);
        log.append(new Change.Build());
        for (int epoch = 0; epoch < 3; epoch++) {
            publish(Reason.CHANGES, new Contents(List.of(), NOTHING.settings(), 0, 0, 1, null, false, null, Map.of()));
            index.clock.advance(Epoch.LENGTH);
        }
        sweep();
        assertThat(names("changes")).isEmpty();

        assertThatIOException()
                .isThrownBy(() -> log.append(stale, new Change.Recovery(true)))
                .withMessageContaining("moved on");
        assertThat(log.append(new Change.Recovery(true))).isEqualTo(2);
    }

    private void publish(String reason, Contents contents) throws IOException {
        index.publications.publish(index.publications.current().orElse(null), reason, contents);
    }

    private Publication current() throws IOException {
        return index.publications.current().orElseThrow();
    }

    private int sweep() throws IOException {
        return new GarbageCollector(index.store, IndexName.DEFAULT, index.clock)
                .run()
                .objects();
    }

    private List<String> names(String folder) throws IOException {
        var names = new ArrayList<String>();
        index.store.forEach(
                StoreLayout.of(IndexName.DEFAULT, folder),
                item -> names.add(Path.of(item.key().value()).getFileName().toString()));
        return names;
    }
}
