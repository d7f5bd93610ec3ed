package dev.aisle.builder.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.service.BuildJob;
import dev.aisle.builder.service.BuildService;
import dev.aisle.builder.service.Deadline;
import dev.aisle.builder.snapshot.Renewal;
import dev.aisle.builder.snapshot.Snapshots;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.Metrics;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.object.FolderTree;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.publication.IndexName;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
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
    private static final String SERVING_MEMORY = "AISLE_SERVING_MEMORY_MB";

    private final ObjectStore store;
    private final Clock clock;
    private final BuildService builds;
    private final Metrics metrics;
    private final @Nullable Snapshots snapshots;
    private final @Nullable BuildQueue queue;
    private volatile @Nullable ServingMemory unstated;

    /** The constructor that Lambda calls. {@code AISLE_STORE} names the store. */
    public BuildHandler() throws IOException {
        this(
                ObjectStores.open(storeLocation()),
                emptied(TemporaryFolder.of(System.getenv()).path().resolve("aisle-builder-function")),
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
        this.clock = clock;
        this.queue = BuildQueue.of(environment).orElse(null);
        this.builds = new BuildService(store, scratch, clock, queue == null ? null : queue::send);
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

    /** Deletes the files that were kept between builds. */
    @Override
    public void close() throws IOException {
        try (snapshots;
                queue) {
            builds.close();
        }
    }

    /** Tells the store the serving functions' memory, once a process. Builds read it there, to check that an index fits. */
    private void stateServingMemory() throws IOException {
        ServingMemory memory = unstated;
        if (memory != null) {
            var installation = new Installation(store);
            try {
                installation.state(memory);
            } catch (IOException firstTry) {
                // A process's first call to S3 also loads the SDK and opens a connection, which can time out.
                installation.state(memory);
            }
            unstated = null;
        }
    }

    /** Small publications are left to add up until the schedule runs, so that a write costs no further reads. */
    private static boolean mayOutdateSnapshots(IndexName index, BuildResult build) {
        return (build.publication() == 1 && !index.isProbe()) || build.uploadedBytes() >= Snapshots.LARGE_BYTES;
    }

    private ObjectNode handle(List<Delivery> deliveries, Context context) throws IOException {
        var deadline = new Deadline(clock, Duration.ofMillis(context.getRemainingTimeInMillis()));
        var call = new Invocation(job -> builds.run(job, deadline), context, metrics, clock);
        if (deliveries.stream().anyMatch(Delivery::asksForWork)) stateServingMemory();
        for (Delivery delivery : deliveries) {
            for (JsonNode record : delivery.event().path("Records")) {
                handle(record, delivery.isRetry(), call);
            }
            BuildJob reminder = delivery.reminder();
            if (reminder != null) call.run(null, reminder);
        }
        boolean scheduled = deliveries.stream().anyMatch(Delivery::isScheduled);
        if (scheduled) {
            builds.schedule(job -> call.run(
                    job instanceof BuildJob.Upload upload
                            ? upload.upload().orderKey().value()
                            : null,
                    job));
        }
        if (snapshots != null && (scheduled || call.anyPublished(BuildHandler::mayOutdateSnapshots))) {
            for (Renewal renewal : snapshots.renew(deadline.end(), scheduled)) {
                call.report(renewal);
            }
        }
        return call.finish();
    }

    private void handle(JsonNode record, boolean isRetry, Invocation call) throws IOException {
        String key = record.at("/s3/object/key").asText();
        Optional<BuildJob> job;
        try {
            job = CreatedObject.of(record, store.location()).flatMap(created -> created.job(store, isRetry));
        } catch (IllegalArgumentException e) {
            call.decline(key, "refused", e.getMessage());
            return;
        }
        if (job.isPresent()) {
            call.run(key, job.get());
        } else {
            call.decline(key, "ignored", "not a new file under " + store.location() + "/feeds/");
        }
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

    /** After a timeout or a crash Lambda starts a new process but keeps {@code /tmp}, with the dead build's files. */
    static Path emptied(Path folder) throws IOException {
        FolderTree.delete(folder);
        return Files.createDirectories(folder);
    }

    static String storeLocation() {
        String location = System.getenv("AISLE_STORE");
        if (location == null) {
            throw new IllegalStateException("AISLE_STORE is not set; set it to s3://bucket or s3://bucket/prefix");
        }
        return location;
    }
}
