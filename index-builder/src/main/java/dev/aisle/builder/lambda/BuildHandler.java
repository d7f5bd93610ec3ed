package dev.aisle.builder.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.WarmFiles;
import dev.aisle.builder.snapshot.Renewal;
import dev.aisle.builder.snapshot.Snapshots;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.Metrics;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.publication.GarbageCollector;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.StoreLayout;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The builder function. Its events come through the {@link BuildQueue}, or directly. An S3 event has it build a dropped
 * or uploaded feed, or the pending changes of an index. A scheduled event has it build whatever is pending anywhere,
 * take in what shoppers did, and clean up. It logs one line of JSON for each piece of work, and the reply is
 * {@code {"builds": [...]}} with those same objects.
 *
 * <p>After a large publication, and on the schedule, it also renews the serving functions' {@link Snapshots}.
 *
 * <p>A feed that cannot be published, or not in the time of a call, is {@code refused} and the call succeeds, since a
 * retry would only refuse it again. A failure of the store or the disk is thrown, so that the event is delivered again.
 */
public final class BuildHandler implements RequestStreamHandler, Closeable {
    /** An upload that has been silent for longer than a call can last has lost its builder. */
    private static final Duration LOST = Duration.ofMinutes(15);

    private static final String SERVING_MEMORY = "AISLE_SERVING_MEMORY_MB";

    private final ObjectStore store;
    private final Path scratch;
    private final Clock clock;
    private final IndexBuilder builder;
    private final WarmFiles files;
    private final PendingChanges changes;
    private final Metrics metrics;
    private final @Nullable Snapshots snapshots;
    private final @Nullable BuildQueue queue;
    private volatile @Nullable ServingMemory unstated;

    /** The constructor that Lambda calls. {@code AISLE_STORE} names the store. */
    public BuildHandler() throws IOException {
        this(
                ObjectStores.open(storeLocation()),
                LambdaScratch.emptied(TemporaryFolder.of(System.getenv()).path().resolve("aisle-builder-function")),
                Clock.systemUTC(),
                System.getenv());
    }

    /** Builds in temporary folders inside {@code scratch}. The caller closes the store. */
    public BuildHandler(ObjectStore store, Path scratch, Clock clock) throws IOException {
        this(store, scratch, clock, Map.of());
    }

    /** The same within an installation, whose name, queue, serving functions and their memory the environment gives. */
    public BuildHandler(ObjectStore store, Path scratch, Clock clock, Map<String, String> environment)
            throws IOException {
        String memory = environment.get(SERVING_MEMORY);
        this.unstated = memory == null ? null : ServingMemory.parse(SERVING_MEMORY, memory);
        this.metrics = Metrics.of(environment);
        this.snapshots = Snapshots.of(environment, store, clock).orElse(null);
        this.store = store;
        this.scratch = scratch;
        this.clock = clock;
        this.builder = new IndexBuilder(store, scratch, clock);
        this.files = new WarmFiles(store, scratch);
        this.queue = BuildQueue.of(environment).orElse(null);
        this.changes = new PendingChanges(store, queue, clock);
    }

    /** Whether this is an event for the builder: of the bucket, of the schedule or of the queue. */
    public static boolean accepts(JsonNode event) {
        JsonNode record = event.at("/Records/0");
        return record.has("s3") || record.has("receiptHandle") || new Delivery(event, null, false).isScheduled();
    }

    @Override
    public void handleRequest(InputStream input, OutputStream reply, Context context) throws IOException {
        List<Delivery> deliveries = Delivery.in(Json.MAPPER.readTree(input));
        try {
            reply.write(Json.MAPPER.writeValueAsBytes(handle(deliveries, context)));
        } catch (IOException | RuntimeException failure) {
            retrySoon(deliveries, failure);
            throw failure;
        }
    }

    /** Publishes an index's pending changes once, as the event of an entry would. */
    public BuildResult applyChanges(IndexName index) throws IOException {
        return builder.applyChanges(index, files, false);
    }

    /** The same, and takes in what shoppers did, as the schedule would. */
    public BuildResult learn(IndexName index) throws IOException {
        return builder.applyChanges(index, files, true);
    }

    /** Builds an upload that has been ordered, as its event would. */
    public void build(FeedUpload upload) throws IOException {
        build(upload, Duration.ZERO, builder::build, Json.MAPPER.createObjectNode());
    }

    /** Deletes the files that were kept between builds. */
    @Override
    public void close() throws IOException {
        try (snapshots;
                queue) {
            files.close();
        }
    }

    /** Once a process, and before its first build, which goes by what the store says. */
    private void stateServingMemory() throws IOException {
        ServingMemory memory = unstated;
        if (memory != null) {
            var installation = new Installation(store);
            try {
                installation.state(memory);
            } catch (IOException firstTry) {
                // A process's first call to S3 also loads the SDK and shakes hands, which can use up a read's time
                // limit.
                installation.state(memory);
            }
            unstated = null;
        }
    }

    /** Small publications are left to add up for the schedule, so that a write costs no further reads. */
    private static boolean mayOutdateSnapshots(JsonNode build) {
        boolean isNewIndex = build.path("publication").asLong() == 1
                && !new IndexName(build.path("index").asText()).isProbe();
        return isNewIndex || build.path("uploaded_bytes").asLong() >= Snapshots.LARGE_BYTES;
    }

    private ObjectNode handle(List<Delivery> deliveries, Context context) throws IOException {
        var call = new InvocationLog(context, metrics, clock);
        var deadline = new Deadline(clock, Duration.ofMillis(context.getRemainingTimeInMillis()));
        var builds = new TimedBuilds(store, scratch, files, deadline, clock);
        if (deliveries.stream().anyMatch(Delivery::asksForWork)) stateServingMemory();
        for (Delivery delivery : deliveries) {
            for (JsonNode record : delivery.event().path("Records")) {
                call.run(
                        "key",
                        record.at("/s3/object/key").asText(),
                        entry -> handle(record, delivery.isRetry(), builds, entry));
            }
            Reminder reminder = Reminder.of(delivery.event()).orElse(null);
            if (reminder != null) {
                call.run(
                        "index",
                        reminder.index().value(),
                        entry -> drain(reminder.index(), reminder.entry(), delivery.isRetry(), builds, entry));
            }
        }
        boolean scheduled = deliveries.stream().anyMatch(Delivery::isScheduled);
        if (scheduled) {
            for (FeedUpload upload : FeedUpload.tidy(store, clock.instant())) {
                call.run("key", upload.orderKey().value(), entry -> build(upload, LOST, builds::build, entry));
            }
            for (IndexName index : Publications.indexes(store)) {
                call.run("index", index.value(), entry -> tend(index, builds, entry));
            }
        }
        if (snapshots != null && (scheduled || call.published().anyMatch(BuildHandler::mayOutdateSnapshots))) {
            for (Renewal renewal : snapshots.renew(deadline.end(), scheduled)) {
                call.report(renewal);
            }
        }
        return call.finish();
    }

    private void retrySoon(List<Delivery> deliveries, Exception failure) {
        for (Delivery delivery : deliveries) {
            if (queue == null || delivery.receipt() == null) continue;
            try {
                queue.retrySoon(delivery.receipt());
            } catch (IOException e) {
                failure.addSuppressed(e); // The message still comes again, only later.
            }
        }
    }

    /** The schedule's work on one index. Clean-up runs whatever became of the builds before it. */
    private void tend(IndexName index, TimedBuilds builds, ObjectNode entry) throws IOException {
        Closeable cleanUp = () -> entry.put(
                "deleted_objects",
                new GarbageCollector(store, index, clock).run().objects());
        try (cleanUp) {
            // Also removes what reached a deleted index late, or what a deleter that died has left.
            new IndexDeletion(store, index, clock).finish();
            report(changes.buildOnce(index, builds), entry);
            if (new Publications(store, index, clock).pointer().isPresent()) {
                BuildResult learned = builds.learn(index);
                if (learned.outcome() == BuildResult.Outcome.PUBLISHED) {
                    entry.setAll(learned.account());
                }
            }
            changes.handOver(index);
        }
    }

    private void handle(JsonNode record, boolean isRetry, TimedBuilds builds, ObjectNode entry) throws IOException {
        Optional<CreatedObject> object;
        Optional<BuildRequest> feed;
        try {
            object = CreatedObject.of(record, store.location());
            feed = object.flatMap(created -> created.feed(store));
        } catch (IllegalArgumentException e) {
            entry.put("outcome", "refused").put("cause", e.getMessage());
            return;
        }
        Optional<IndexName> changed = object.flatMap(CreatedObject::changedIndex);
        Optional<FeedUpload> upload = object.map(CreatedObject::key)
                .filter(key -> key.value().endsWith(FeedUpload.ORDER_SUFFIX))
                .flatMap(key -> FeedUpload.of(store, key));
        if (upload.isPresent()) {
            build(upload.get(), Duration.ZERO, builds::build, entry);
        } else if (feed.isPresent()) {
            entry.put("index", feed.get().index().value());
            entry.setAll(builds.build(feed.get(), BuildProgress.NONE).account());
            changes.handOver(feed.get().index());
        } else if (changed.isEmpty()) {
            entry.put("outcome", "ignored").put("cause", "not a new file under " + store.location() + "/feeds/");
        } else {
            entry.put("index", changed.get().value());
            drain(changed.get(), StoreLayout.numberOf(object.orElseThrow().key()), isRetry, builds, entry);
        }
    }

    private void build(FeedUpload upload, Duration patience, UploadBuild.Builder with, ObjectNode entry)
            throws IOException {
        entry.put("index", upload.index().value());
        Optional<ObjectNode> account = UploadBuild.run(upload, patience, with, clock);
        if (account.isEmpty()) {
            entry.put("outcome", "superseded");
            return;
        }
        entry.setAll(account.get());
        changes.handOver(upload.index());
    }

    /** A retry leaves nothing to others: the calls of later entries may have left theirs to its first try. */
    private void drain(IndexName index, long number, boolean isRetry, TimedBuilds builds, ObjectNode entry)
            throws IOException {
        if (!isRetry && changes.isLeftToAnother(index, number)) {
            entry.put("outcome", "superseded");
        } else {
            report(changes.drain(index, builds), entry);
        }
    }

    private static void report(Optional<BuildResult> build, ObjectNode entry) {
        build.ifPresentOrElse(result -> entry.setAll(result.account()), () -> entry.put("outcome", "unchanged"));
    }

    private static String storeLocation() {
        String location = System.getenv("AISLE_STORE");
        if (location == null) {
            throw new IllegalStateException("AISLE_STORE is not set; set it to s3://bucket or s3://bucket/prefix");
        }
        return location;
    }
}
