package dev.aisle.builder.snapshot;

import static dev.aisle.builder.snapshot.Renewal.Outcome.FAILED;
import static dev.aisle.builder.snapshot.Renewal.Outcome.PENDING;
import static dev.aisle.builder.snapshot.Renewal.Outcome.RENEWED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.AwsClients;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.UploadClaim;
import dev.aisle.store.testing.LambdaServer;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import dev.aisle.store.testing.StandInFunction;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.services.lambda.LambdaClient;

class SnapshotsTest {
    private static final Duration SCHEDULE = Duration.ofMinutes(15);

    /** The calls to Lambda until a renewal whose snapshot is ready at once has moved the alias. */
    private static final int CALLS = 11;

    private final ManualClock clock = new ManualClock();
    private final List<String> notes = new ArrayList<>();
    private ObjectStore folder;
    private ObservedStore store;
    private LambdaServer lambda;
    private StandInFunction search;
    private Snapshots snapshots;
    private int files;

    @BeforeEach
    void deploy(@TempDir Path root) throws IOException {
        folder = ObjectStores.folder(root);
        store = new ObservedStore(folder);
        lambda = new LambdaServer(clock);
        search = lambda.add("search");
        snapshots = builderOf("search");
        publish("products", 1);
    }

    @AfterEach
    void close() {
        snapshots.close();
        lambda.close();
    }

    @Test
    void eachFunctionGetsAVersionWithThePublicationsInItsEnvironment() throws IOException {
        publish("outlet", 1);
        publish("products", 1);
        StandInFunction write = lambda.add("write");
        List.of(search, write).forEach(function -> function.snapshotsEnd(Duration.ofMinutes(3), "Active"));

        try (var both = builderOf("search", "write")) {
            assertThat(renew(both)).containsExactly(RENEWED, RENEWED);
        }

        assertThat(List.of(search.live(), write.live())).allSatisfy(live -> {
            assertThat(live.path("Version").asInt()).isEqualTo(2);
            assertThat(live.at("/Environment/Variables/AISLE_SNAPSHOT").asText())
                    .endsWith(" outlet=1 products=2");
            assertThat(live.at("/Environment/Variables/AISLE_STORE").asText()).isEqualTo("s3://shop");
        });
    }

    @Test
    void smallPublicationsAddUpToALargeOne() throws IOException {
        renew(snapshots);

        publish("products", 3);
        publish("products", 3);
        assertThat(schedule()).isEmpty();
        publish("products", 3);
        assertThat(schedule()).containsExactly(RENEWED);
        assertThat(schedule()).isEmpty();
    }

    @Test
    void aNewIndexIsWorthASnapshotHoweverSmall() throws IOException {
        renew(snapshots);

        publish("outlet", 0);

        assertThat(schedule()).containsExactly(RENEWED);
    }

    @Test
    void aSlowSnapshotIsLeftToALaterCall() {
        search.snapshotsEnd(Duration.ofMinutes(8), "Active");

        assertThat(renew(snapshots)).containsExactly(PENDING);
        assertThat(liveVersion()).isEqualTo(1);
        assertThat(schedule()).containsExactly(RENEWED);
        assertThat(liveVersion()).isEqualTo(2);
    }

    @Test
    void aCallThatIsShortOfTimeBeginsNothing() {
        assertThat(snapshots.renew(clock.instant().plusSeconds(10), true)).isEmpty();
        assertThat(lambda.calls()).isEmpty();
    }

    @Test
    void anIdleFunctionIsRenewedBeforeLambdaDropsItsSnapshotAndAtOnceIfItHas() {
        renew(snapshots);

        clock.advance(Duration.ofDays(6));
        assertThat(schedule()).isEmpty();
        clock.advance(Duration.ofDays(1));
        assertThat(schedule()).containsExactly(RENEWED);
        search.deactivate(3);
        assertThat(schedule()).containsExactly(RENEWED);
        assertThat(liveVersion()).isEqualTo(4);
    }

    @Test
    void onlyItsOwnVersionsThatNoAliasNamesAreDeleted() throws IOException {
        renew(snapshots);
        search.point("kept-by-hand", 2);
        search.deployCode("second");
        search.point("live", search.deployVersion());
        for (int round = 0; round < 3; round++) {
            publish("products", 8);
            assertThat(renew(snapshots)).containsExactly(RENEWED);
        }

        schedule();

        assertThat(search.versions()).containsExactly(1, 2, 3, 6);
    }

    @Test
    void aVersionThatFailsToStartIsNeverLiveAndIsTriedAgainAfterAnHour() {
        search.snapshotsEnd(Duration.ofMinutes(1), "Failed");

        assertThat(renew(snapshots)).containsExactly(FAILED);
        assertThat(schedule()).isEmpty();
        assertThat(search.versions()).containsExactly(1);

        search.snapshotsEnd(Duration.ZERO, "Active");
        clock.advance(Duration.ofHours(1));
        assertThat(schedule()).containsExactly(RENEWED);
    }

    @Test
    void aChangeMadeOutsideTheStackIsNeverMadeLive() {
        search.deployCode("edited in the console");
        clock.advance(Duration.ofHours(2));

        assertThat(snapshots.renew(clock.instant().plus(SCHEDULE), false))
                .singleElement()
                .matches(renewal ->
                        renewal.outcome() == FAILED && renewal.detail().contains("outside the stack"));
        assertThat(search.versions()).containsExactly(1);
    }

    @Test
    void aRollbackToTheStacksOwnVersionIsFollowedByANewSnapshot() {
        renew(snapshots);
        search.point("live", 1);

        assertThat(schedule()).containsExactly(RENEWED);
        assertThat(liveVersion()).isEqualTo(3);
    }

    @Test
    void theStacksOwnVersionIsCalledEveryWeekSoThatARollbackFindsItActive() {
        search.deployCode("second");
        search.point("live", search.deployVersion());

        for (int week = 0; week < 3; week++) {
            assertThat(schedule()).containsExactly(RENEWED);
            clock.advance(Duration.ofDays(7));
        }

        assertThat(lambda.calls())
                .filteredOn(call -> call.action().equals("InvokeFunction"))
                .extracting(LambdaServer.Call::qualifier)
                .containsExactly("2", "2", "2");
    }

    @Test
    void theIndexOfAHealthCheckIsWorthNoSnapshot() throws IOException {
        renew(snapshots);

        publish(IndexName.newProbe().value(), 0);

        assertThat(schedule()).isEmpty();
    }

    @Test
    void noRenewalBeginsDuringADeployment() throws IOException {
        try (var lock = deployment(clock::advance)) {
            lock.acquire(Map.of("search", 1L));
            assertThat(schedule()).isEmpty();
        }

        assertThat(schedule()).containsExactly(RENEWED);
    }

    @Test
    void aDeploymentThatDiesHoldsRenewalsUpForAnHour() throws IOException {
        deployment(clock::advance).acquire(Map.of("search", 1L));
        clock.advance(Duration.ofHours(1));

        assertThat(schedule()).containsExactly(RENEWED);
    }

    @Test
    void aDeploymentWaitsForTheRenewalUnderWay() throws IOException {
        search.snapshotsEnd(Duration.ofMinutes(2), "Active");
        assertThat(outcomes(snapshots.renew(clock.instant().plusSeconds(40), false)))
                .containsExactly(PENDING);

        try (var lock = deployment(time -> {
            clock.advance(time);
            renew(snapshots);
        })) {
            lock.acquire(Map.of("search", 1L));
        }

        assertThat(liveVersion()).isEqualTo(2);
        assertThat(notes).singleElement().asString().contains("Waiting for the builder");
    }

    @Test
    void aDeploymentOutwaitsARenewalWhoseBuilderIsGone() throws IOException {
        search.snapshotsEnd(Duration.ofMinutes(2), "Active");
        snapshots.renew(clock.instant().plusSeconds(40), false);

        try (var lock = deployment(clock::advance)) {
            lock.acquire(Map.of("search", 1L));

            assertThat(search.stateOf(2)).isEqualTo("Active");
            assertThat(schedule()).isEmpty();
            assertThat(liveVersion()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Active", "Failed"})
    void aDeploymentFirstWakesTheVersionThatItWouldRollBackTo(String result) throws IOException {
        renew(snapshots);
        search.deactivate(1);
        search.snapshotsEnd(Duration.ofMinutes(3), result);

        try (var lock = deployment(clock::advance)) {
            lock.acquire(Map.of("search", 1L));
        }

        assertThat(search.stateOf(1)).isEqualTo(result);
        assertThat(notes.getLast()).contains(result.equals("Active") ? "Waking version 1" : "unable to answer");
    }

    /** The deployment's code arrives before one call, and its version and alias follow {@code gap} calls later. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, CALLS})
    void aDeploymentAtAnyStepSucceedsAndKeepsItsCode(int gap) {
        for (int step = 0; step < CALLS; step++) {
            StandInFunction function = lambda.add("deployed-" + step);
            int codeAt = step;
            var calls = new AtomicInteger();
            var pending = new CopyOnWriteArrayList<Runnable>(List.of(
                    () -> function.deployCode("second"), () -> function.point("live", function.deployVersion())));
            lambda.before(_ -> {
                int call = calls.getAndIncrement();
                if (call == codeAt) {
                    pending.removeFirst().run();
                }
                if (call == codeAt + gap) {
                    pending.removeFirst().run();
                }
            });
            try (var builder = builderOf("deployed-" + step)) {
                assertThat(renew(builder)).as("step " + step).isNotEmpty().doesNotContain(FAILED);
                lambda.before(_ -> {});
                pending.forEach(Runnable::run);
                assertThat(function.live().path("CodeSha256").asText()).isEqualTo("second");

                renew(builder);
                renew(builder);
            }
            assertThat(function.live().path("CodeSha256").asText()).isEqualTo("second");
            assertThat(function.live().path("Description").asText()).contains("builder");
        }
    }

    @Test
    void aSecondBuilderAtAnyStepMakesNoSecondVersion() {
        for (int step = 0; step < CALLS; step++) {
            StandInFunction function = lambda.add("raced-" + step);
            var outcomes = new CopyOnWriteArrayList<Renewal>();
            try (var first = builderOf("raced-" + step);
                    var second = builderOf("raced-" + step)) {
                at(step, () -> outcomes.addAll(second.renew(clock.instant().plus(SCHEDULE), true)));
                outcomes.addAll(first.renew(clock.instant().plus(SCHEDULE), false));
            }
            assertThat(outcomes).extracting(Renewal::outcome).contains(RENEWED).doesNotContain(FAILED);
            assertThat(function.versions()).containsExactly(1, 2);
            assertThat(function.live().path("Version").asInt()).isEqualTo(2);
        }
    }

    @Test
    void aRefusalAtAnyStepIsReportedAndLaterMadeGood() {
        for (int step = 0; step < CALLS; step++) {
            StandInFunction function = lambda.add("denied-" + step);
            try (var builder = builderOf("denied-" + step)) {
                at(step, () -> {
                    throw new StandInFunction.Refusal(403, "AccessDeniedException", "not authorized");
                });
                assertThat(renew(builder)).containsExactly(FAILED);
                assertThat(function.live().path("Version").asInt()).isEqualTo(1);

                clock.advance(Duration.ofHours(1));
                assertThat(builder.renew(clock.instant().plus(SCHEDULE), true))
                        .as("step " + step)
                        .singleElement()
                        .matches(renewal -> renewal.outcome() == RENEWED);
            }
            assertThat(function.versions())
                    .containsExactly(1, function.live().path("Version").asInt());
        }
    }

    @Test
    void aBuilderThatLosesTheStoreWhileItHasTheTurnHoldsOthersUpOnlyForOneCall() {
        lambda.before(call -> {
            if (call.action().equals("PublishVersion")) {
                store.before(_ -> {
                    throw new IOException("the store is down");
                });
            }
        });
        assertThat(renew(snapshots)).containsExactly(FAILED);
        lambda.before(_ -> {});
        store.before(_ -> {});

        assertThat(schedule()).isEmpty();
        assertThat(schedule()).containsExactly(RENEWED);
        schedule();
        assertThat(search.versions()).containsExactly(1, 3);
    }

    private void at(int step, Runnable event) {
        var calls = new AtomicInteger();
        lambda.before(_ -> {
            if (calls.getAndIncrement() == step) {
                event.run();
            }
        });
    }

    private DeploymentLock deployment(Polling.Sleep sleep) {
        var client = AwsClients.build(LambdaClient.builder(), "LAMBDA", lambda.environment());
        return new DeploymentLock(store, client, clock, notes::add, sleep);
    }

    private Snapshots builderOf(String... functions) {
        return new Snapshots(List.of(functions), lambda.environment(), store, clock, clock::advance);
    }

    private List<Renewal.Outcome> renew(Snapshots builder) {
        return outcomes(builder.renew(clock.instant().plus(SCHEDULE), false));
    }

    private List<Renewal.Outcome> schedule() {
        clock.advance(SCHEDULE);
        return outcomes(snapshots.renew(clock.instant().plus(SCHEDULE), true));
    }

    private static List<Renewal.Outcome> outcomes(List<Renewal> renewals) {
        return renewals.stream().map(Renewal::outcome).toList();
    }

    private int liveVersion() {
        return search.live().path("Version").asInt();
    }

    /** Adds a file to an index. Only its manifest is read, so the file need not be there. */
    private void publish(String index, long megabytes) throws IOException {
        var publications = new Publications(folder, new IndexName(index), clock);
        Publication base = publications.current().orElse(null);
        var all = new ArrayList<PublishedFile>(
                base == null ? List.of() : base.manifest().contents().files());
        files++;
        all.add(new PublishedFile(
                "f" + files, megabytes << 20, "%02x".formatted(files).repeat(32), 0, UploadClaim.toFollow(base)));
        publications.publish(base, "feed", new Contents(all, Json.MAPPER.createObjectNode(), 1, 1));
    }
}
