package dev.aisle.builder.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.service.Deadline;
import dev.aisle.builder.source.Puller;
import dev.aisle.builder.source.connector.AddressGuard;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Metric;
import dev.aisle.store.installation.Metrics;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.source.PullReport;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceStatus;
import dev.aisle.store.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The pull function, the only one that reaches the internet or reads a shop's credentials. An S3 event has it apply a
 * source's notices, or pull it on request. A scheduled event has it do whatever is due for every source, and count those
 * that keep failing. The reply is {@code {"sources": [...]}}, with the lines that it logged.
 *
 * <p>A shop's failure goes into the source's status, and the call succeeds. A failure of the store is thrown.
 */
public final class PullHandler implements RequestStreamHandler {
    private static final int SOURCES_AT_ONCE = 4;

    /** What is kept back from the shop's time, for putting a large feed into the bucket. */
    private static final int HAND_OVER_SHARE = 10;

    /** A request waits this long for the build before it. After that it waits for the schedule. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    private final ObjectStore store;
    private final Puller puller;
    private final Clock clock;
    private final Metrics metrics;
    private final AddressGuard guard;

    /** The constructor that Lambda calls. {@code AISLE_STORE} names the store. */
    public PullHandler() throws IOException {
        this(
                ObjectStores.open(BuildHandler.storeLocation()),
                BuildHandler.emptied(TemporaryFolder.of(System.getenv()).path().resolve("aisle-pull-function")),
                Clock.systemUTC(),
                System.getenv());
        // A process's first call to S3 also loads the SDK, which can take longer than a read may. A listing has the
        // time.
        var _ = store.isEmpty(Sources.ROOT);
    }

    /** Downloads into temporary folders inside {@code scratch}. The caller closes the store. */
    public PullHandler(ObjectStore store, Path scratch, Clock clock, Map<String, String> environment) {
        this.store = store;
        this.puller = new Puller(scratch, clock);
        this.clock = clock;
        this.metrics = Metrics.of(environment);
        this.guard = Boolean.parseBoolean(environment.get("AISLE_ALLOW_PRIVATE_SOURCES"))
                ? AddressGuard.LOCAL
                : AddressGuard.PUBLIC;
    }

    /** One half of what a source may need. The halves run side by side. */
    private record Task(Source source, boolean isPull) {}

    /** Whether the bucket's notifications would bring this event here, and not to the builder. */
    public static boolean isAboutASource(JsonNode event) throws IOException {
        return Delivery.in(event).stream()
                .map(delivery -> delivery.event().at("/Records/0/s3/object/key").asText())
                .anyMatch(key -> ("/" + key).contains("/" + Sources.ROOT + "/") && key.endsWith(Sources.WAKE_SUFFIX));
    }

    @Override
    public void handleRequest(InputStream input, OutputStream output, Context context) throws IOException {
        List<Delivery> deliveries = Delivery.in(Json.MAPPER.readTree(input));
        Set<Task> tasks = announcedIn(deliveries);
        List<Source> scheduled = new ArrayList<>();
        if (deliveries.stream().anyMatch(Delivery::isScheduled)) {
            scheduled.addAll(new Sources(store).tidy(clock.instant()));
            // In any order, so that a few slow shops cannot keep the same others from their turn.
            Collections.shuffle(scheduled);
            scheduled.forEach(source -> tasks.add(new Task(source, false)));
            scheduled.forEach(source -> tasks.add(new Task(source, true)));
        }
        var deadline = new Deadline(clock, Duration.ofMillis(context.getRemainingTimeInMillis()));
        Duration allowed = Duration.between(clock.instant(), deadline.end());
        var log = new JobLog(context, metrics, clock);
        ObjectNode reply = Json.MAPPER.createObjectNode();
        ArrayNode lines = reply.putArray("sources");
        var failures = Collections.synchronizedList(new ArrayList<IOException>());
        try (var client = new ShopClient(guard, clock, allowed.minus(allowed.dividedBy(HAND_OVER_SHARE)))) {
            List<List<ObjectNode>> done = Transfers.map(List.copyOf(tasks), SOURCES_AT_ONCE, task -> {
                try {
                    return run(task, client, allowed.dividedBy(2)) ? List.of(lineOf(task)) : List.of();
                } catch (IOException e) {
                    failures.add(e);
                    return List.of(
                            nameOf(task.source()).put("outcome", "failed").put("cause", e.getMessage()));
                }
            });
            done.forEach(lines::addAll);
        }
        for (JsonNode line : lines) {
            log.write((ObjectNode) line, null, 0);
        }
        if (!scheduled.isEmpty()) countFailing(scheduled, log);
        if (!failures.isEmpty()) throw failures.getFirst();
        output.write(Json.MAPPER.writeValueAsBytes(reply));
    }

    private Set<Task> announcedIn(List<Delivery> deliveries) {
        var tasks = new LinkedHashSet<Task>();
        for (Delivery delivery : deliveries) {
            for (JsonNode record : delivery.event().path("Records")) {
                CreatedObject.of(record, store.location())
                        .ifPresent(created -> new Sources(store)
                                .of(created.key())
                                .ifPresent(source -> tasks.add(new Task(source, source.isRequest(created.key())))));
            }
        }
        return tasks;
    }

    /** Returns whether there was anything to do. A pull that would begin with less than {@code least} is left for later. */
    private boolean run(Task task, ShopClient client, Duration least) throws IOException {
        if (!task.isPull()) {
            return puller.applyNotices(task.source(), client);
        }
        boolean pulled = false;
        for (Duration waited = Duration.ZERO; client.hasTimeFor(least) && waited.compareTo(LONGEST_WAIT) < 0; ) {
            switch (puller.pull(task.source(), client)) {
                case NONE -> {
                    return pulled;
                }
                case PULLED -> pulled = true;
                case WAITING -> {
                    client.pause(BETWEEN_LOOKS);
                    waited = waited.plus(BETWEEN_LOOKS);
                }
            }
            if (pulled && task.source().requests().isEmpty()) break;
        }
        return pulled;
    }

    private ObjectNode lineOf(Task task) throws IOException {
        SourceStatus status = task.source().status().read();
        ObjectNode line = nameOf(task.source());
        PullReport last = status.lastPull();
        if (!task.isPull()) {
            String cause = status.webhooks() == null ? null : status.webhooks().cause();
            return line.put("webhooks", cause == null ? "applied" : "failed").put("cause", cause);
        }
        if (status.current() != null) {
            return line.put("outcome", status.current().phase().name().toLowerCase(Locale.ROOT));
        }
        return last == null ? line : last.write(line);
    }

    private static ObjectNode nameOf(Source source) {
        return Json.MAPPER
                .createObjectNode()
                .put("index", source.index().value())
                .put("source", source.name());
    }

    private void countFailing(List<Source> sources, JobLog log) throws IOException {
        ObjectNode line = Json.MAPPER.createObjectNode();
        ArrayNode failing = line.putArray("failing_sources");
        for (Source source : sources) {
            if (source.status().read().isFailing()) failing.add(source.index() + "/" + source.name());
        }
        log.write(line, Metric.FAILING_SOURCES, failing.size());
    }
}
