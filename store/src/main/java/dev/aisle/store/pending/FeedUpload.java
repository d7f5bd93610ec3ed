package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.object.WriteResult;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A feed that a source has pulled, or that comes through the API in parts, since a call carries only a few megabytes. It
 * consists of the parts, an
 * order to build them, and the status of that build. Thread-safe, and holds no state.
 */
public record FeedUpload(ObjectStore store, IndexName index, String id) {
    /** How the key of an order ends, for the bucket's notifications. */
    public static final String ORDER_SUFFIX = ".upload.json";

    /** How the id of a pull's upload begins. */
    public static final String PULLED = "pull-";

    public static final String ID_RULE = "1 to 64 lower-case letters, digits and hyphens";

    private static final ObjectKey ROOT = new ObjectKey("uploads");
    private static final Pattern ID = Pattern.compile("[a-z0-9-]{1,64}");
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "upload the feed again");
    private static final Duration KEPT = Duration.ofDays(1);

    /**
     * Asks for the parts to be built as one feed, which messages call {@code name}.
     *
     * @param pulled null if a person sent it
     * @param author null if an earlier release wrote it
     */
    public record Order(
            String name,
            int parts,
            long size,
            boolean force,
            Instant time,
            @Nullable Pulled pulled,
            @Nullable Author author) {
        public Order(String name, int parts, long size, boolean force, Instant time, Author author) {
            this(name, parts, size, force, time, null, author);
        }
    }

    /**
     * What a source's pull adds to its order.
     *
     * @param asOf when the pull began. Later writes are newer than the feed
     * @param isUpdate whether the file patches the catalog, instead of replacing it
     */
    public record Pulled(Instant asOf, boolean isUpdate) {}

    /**
     * The builder's latest report on an order.
     *
     * @param order the time of that order
     */
    public record Status(Instant order, Instant time, boolean finished, JsonNode detail) {
        private boolean standsAgainst(Status next) {
            boolean isRepeat = time.equals(next.time) && !next.finished;
            return order.equals(next.order) ? finished || isRepeat : order.isAfter(next.order);
        }
    }

    public FeedUpload {
        if (!isValidId(id)) {
            throw new IllegalArgumentException("an upload's id must be " + ID_RULE);
        }
    }

    public static boolean isValidId(String id) {
        return ID.matcher(id).matches();
    }

    /** The upload in whose folder a key lies. */
    public static Optional<FeedUpload> of(ObjectStore store, ObjectKey key) {
        String[] names = key.value().split("/", -1);
        return names.length == 4 && names[0].equals(ROOT.value()) && IndexName.isValid(names[1]) && isValidId(names[2])
                ? Optional.of(new FeedUpload(store, new IndexName(names[1]), names[2]))
                : Optional.empty();
    }

    /** The uploads that have an order. Deletes those in which nothing has been written for a day. */
    public static List<FeedUpload> tidy(ObjectStore store, Instant now) throws IOException {
        var objects = new LinkedHashMap<FeedUpload, List<ObjectPage.Item>>();
        for (ObjectPage.Item item : store.listAll(ROOT)) {
            of(store, item.key())
                    .ifPresent(upload -> objects.computeIfAbsent(upload, _ -> new ArrayList<>())
                            .add(item));
        }
        var ordered = new ArrayList<FeedUpload>();
        for (var upload : objects.entrySet()) {
            if (upload.getValue().stream()
                    .allMatch(item -> item.modified().plus(KEPT).isBefore(now))) {
                Transfers.delete(store, upload.getValue());
            } else if (upload.getValue().stream()
                    .anyMatch(item -> item.key().equals(upload.getKey().orderKey()))) {
                ordered.add(upload.getKey());
            }
        }
        return ordered;
    }

    /** The folder of all the uploads of an index. */
    public static ObjectKey folderOf(IndexName index) {
        return ROOT.resolve(index.value());
    }

    /** Deletes what was sent to an index before a time, and each status whose order has gone. */
    public static void deleteBefore(ObjectStore store, IndexName index, Instant time) throws IOException {
        List<ObjectPage.Item> items = store.listAll(folderOf(index));
        Set<ObjectKey> later = items.stream()
                .filter(item -> !isBefore(item, time))
                .map(ObjectPage.Item::key)
                .collect(Collectors.toSet());
        items.removeIf(item -> later.contains(of(store, item.key())
                .filter(upload -> item.key().equals(upload.statusKey()))
                .map(FeedUpload::orderKey)
                .orElse(item.key())));
        Transfers.delete(store, items);
    }

    /** S3 rounds times down to the second, so an object of the same second may be newer, and is kept. */
    private static boolean isBefore(ObjectPage.Item item, Instant time) {
        Instant modified = item.modified();
        boolean isRounded = modified.equals(modified.truncatedTo(ChronoUnit.SECONDS));
        return !(isRounded ? modified.plusSeconds(1) : modified).isAfter(time);
    }

    /** Whether a source made it, and not a person. */
    public boolean isPulled() {
        return id.startsWith(PULLED);
    }

    /** Parts are numbered from 1. */
    public ObjectKey part(int number) {
        return folder().resolve(number + ".part");
    }

    /** Stores a part, in place of an earlier one with its number. */
    public void put(int number, byte[] content) throws IOException {
        if (store.create(part(number), content) instanceof WriteResult.Conflict) {
            Optional<StoredObject> earlier = store.read(part(number));
            if (earlier.isEmpty()
                    || store.replace(part(number), earlier.get().version(), content) instanceof WriteResult.Conflict) {
                throw new IOException(part(number) + " is being written by another call; send it again");
            }
        }
    }

    public List<ObjectPage.Item> parts() throws IOException {
        List<ObjectPage.Item> parts = store.listAll(folder());
        parts.removeIf(item -> !item.key().value().endsWith(".part"));
        return parts;
    }

    public void deleteParts() throws IOException {
        Transfers.delete(store, parts());
    }

    public ObjectKey orderKey() {
        return folder().resolve("order" + ORDER_SUFFIX);
    }

    public Document<Optional<Order>> order() {
        return new Document<>(
                store,
                orderKey(),
                FORMAT,
                json -> Optional.of(new Order(
                        json.text("name"),
                        json.count("parts"),
                        json.number("size"),
                        json.flag("force"),
                        json.instant("time"),
                        json.optional("pulled", pull -> new Pulled(pull.instant("as_of"), pull.flag("update")))
                                .orElse(null),
                        Author.of(json))),
                (value, json) -> value.ifPresent(order -> write(order, json)),
                Optional.empty());
    }

    private static void write(Order order, ObjectNode json) {
        json.put("name", order.name())
                .put("parts", order.parts())
                .put("size", order.size())
                .put("force", order.force())
                .put("time", order.time().toString());
        Author.addTo(json, order.author());
        Pulled pulled = order.pulled();
        if (pulled != null) {
            json.putObject("pulled").put("as_of", pulled.asOf().toString()).put("update", pulled.isUpdate());
        }
    }

    /** Empty until the builder has begun on this very order. */
    public Optional<Status> status(Order order) throws IOException {
        return status().read().filter(status -> status.order().equals(order.time()));
    }

    /** Stores a status. An event may be delivered twice, so the first finished status of an order is final. */
    public void report(Status next) throws IOException {
        status().change(last ->
                last.filter(status -> status.standsAgainst(next)).or(() -> Optional.of(next)));
    }

    private Document<Optional<Status>> status() {
        return new Document<>(
                store,
                statusKey(),
                FORMAT,
                json -> Optional.of(new Status(
                        json.instant("order"), json.instant("time"), json.flag("finished"), json.json("detail"))),
                (value, json) -> value.ifPresent(
                        status -> json.put("order", status.order().toString())
                                .put("time", status.time().toString())
                                .put("finished", status.finished())
                                .set("detail", status.detail())),
                Optional.empty());
    }

    private ObjectKey statusKey() {
        return folder().resolve("status.json");
    }

    public ObjectKey folder() {
        return folderOf(index).resolve(id);
    }
}
