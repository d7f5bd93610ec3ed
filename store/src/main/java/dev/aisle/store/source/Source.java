package dev.aisle.store.source;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The objects of one source. Its name obeys the rule for an index's. Thread-safe, and holds no state. */
public record Source(ObjectStore store, IndexName index, String name) {
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "remove the source, and add it again");
    private static final String FORCED = "-forced" + Sources.WAKE_SUFFIX;

    /** Time for the builder's schedule to find an upload whose event was lost, and to build it. */
    private static final Duration BUILD_LOST = Duration.ofMinutes(50);

    public Source {
        if (!IndexName.isValid(name)) {
            throw new IllegalArgumentException("a source's name must be " + IndexName.RULE);
        }
    }

    /** Empty if the source does not exist. */
    public Document<Optional<SourceDefinition>> definition() {
        return new Document<>(
                store,
                key("source.json"),
                FORMAT,
                json -> Optional.of(SourceDefinition.read(json)),
                (value, json) -> value.ifPresent(source -> source.write(json)),
                Optional.empty());
    }

    /** As the puller last wrote it. See {@link #currentStatus}. */
    public Document<SourceStatus> status() {
        return new Document<>(
                store, key("status.json"), FORMAT, SourceStatus::read, SourceStatus::write, SourceStatus.NEW);
    }

    /** The status, with the end of the build that it was waiting for, if that has come. Writes nothing. */
    public SourceStatus currentStatus(Instant now) throws IOException {
        SourceStatus status = status().read();
        PullAttempt pull = status.current();
        return pull == null
                ? status
                : endOfBuild(pull, now).map(end -> status.ended(pull, end)).orElse(status);
    }

    /** How a pull has ended that was handed to the builder. Empty while it is under way. */
    public Optional<PullReport> endOfBuild(PullAttempt pull, Instant now) throws IOException {
        if (pull.phase() != PullAttempt.Phase.BUILDING) {
            return Optional.empty();
        }
        FeedUpload upload = upload(pull);
        FeedUpload.Order order = upload.order().read().orElse(null);
        FeedUpload.Status build = order == null ? null : upload.status(order).orElse(null);
        if (build != null && build.finished()) {
            return Optional.of(PullReport.ofBuild(build.detail(), pull.startedAt(), build.time()));
        }
        if (order != null
                && (build == null ? order.time() : build.time())
                        .plus(BUILD_LOST)
                        .isAfter(now)) {
            return Optional.empty();
        }
        String cause = "the feed was fetched, but the builder has not finished it; see the builder's log";
        return Optional.of(new PullReport(PullReport.Outcome.FAILED, cause, pull.startedAt(), now));
    }

    /** Where a pull puts its feed for the builder. */
    public FeedUpload upload(PullAttempt pull) {
        return new FeedUpload(store, index, FeedUpload.PULLED + pull.id());
    }

    /** Stores values that only the puller reads, for the server of this address, and returns their id. */
    public String addSecret(URI server, Map<String, String> values) throws IOException {
        String id = Secrets.randomHex(16);
        create(
                secretKey(id),
                json -> values.forEach(
                        json.put("server", WebAddress.origin(server)).putObject("values")::put));
        return id;
    }

    /** Gives them only for the server that they were stored for, so whoever may write a source cannot send them elsewhere. */
    public Map<String, String> secret(String id, URI server) throws IOException {
        return read(secretKey(id), json -> Map.entry(URI.create(json.text("server")), json.texts("values")))
                .filter(secret -> WebAddress.isSameServer(secret.getKey(), server))
                .map(Map.Entry::getValue)
                .orElseThrow(() -> new IOException(
                        "the credentials of source " + name + " are gone, or are another server's; enter them again"));
    }

    public void deleteSecret(String id) throws IOException {
        store.delete(secretKey(id));
    }

    /** Asks for a pull that begins after now. With {@code force}, it may remove most of the catalog. */
    public void requestPull(boolean force, Instant now) throws IOException {
        create(key("requests/" + uniqueName(now) + (force ? FORCED : Sources.WAKE_SUFFIX)), _ -> {});
    }

    /** The requests that no pull has taken yet. */
    public List<ObjectPage.Item> requests() throws IOException {
        return store.listAll(key("requests"));
    }

    public boolean isRequest(ObjectKey object) {
        return object.value().startsWith(key("requests") + "/");
    }

    public static boolean isForced(ObjectPage.Item request) {
        return request.key().value().endsWith(FORCED);
    }

    public void addNotice(Notice notice) throws IOException {
        create(key("notices/" + uniqueName(notice.receivedAt()) + Sources.WAKE_SUFFIX), notice::write);
    }

    /** The oldest notices that wait, in the order in which they came. */
    public List<ObjectPage.Item> notices() throws IOException {
        return store.list(key("notices"), null).items();
    }

    /** Empty if it has been applied meanwhile. */
    public Optional<Notice> notice(ObjectKey key) throws IOException {
        return read(key, Notice::read);
    }

    /** Deletes the source and its secrets, and returns whether it had any object. What it has published stays. */
    public boolean remove() throws IOException {
        ObjectKey folder = StoreLayout.sources(index).resolve(name);
        boolean existed = !store.isEmpty(folder);
        store.delete(definition().key());
        Transfers.delete(store, store.listAll(folder));
        return existed;
    }

    /** An object in the source's folder. */
    public ObjectKey key(String object) {
        return StoreLayout.sources(index).resolve(name + "/" + object);
    }

    private ObjectKey secretKey(String id) {
        return key("secrets/" + id + ".json");
    }

    private void create(ObjectKey key, Consumer<ObjectNode> fields) throws IOException {
        // The name is random, so a conflict is this very write, whose first answer was lost.
        var _ = store.create(key, FORMAT.write(fields));
    }

    private <T> Optional<T> read(ObjectKey key, Function<DocumentFields, T> parser) throws IOException {
        Optional<StoredObject> stored = store.read(key);
        return stored.isEmpty()
                ? Optional.empty()
                : Optional.of(FORMAT.read(key, stored.get().content(), parser));
    }

    private static String uniqueName(Instant time) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, time) + "-" + Secrets.randomHex(8);
    }
}
