package dev.aisle.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.deploy.StackPart;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.IndexDeletion;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Tries a running installation from end to end: uploads a feed of one product into an index of its own, finds it,
 * changes it and finds the change. It then deletes the index, and the key that it made for that index alone. For one use.
 */
public final class AddressCheck {
    /** With the clean-up, the check ends within two minutes. */
    public static final Duration TIME_ALLOWED = Duration.ofSeconds(100);

    private static final String FEED = "id,title\nprobe,Copper Kettle\n";
    private static final String UPLOAD = "probe";

    private final String address;
    private final ObjectStore store;
    private final Map<StackPart, String> logGroups;
    private final Clock clock;
    private final IndexName index = IndexName.newProbe();
    private final String indexPath = "/v1/indexes/" + index;
    private final FindingCollector report = new FindingCollector("store", new ArrayList<>());
    private boolean buildsHaveEnded;

    /**
     * @param address without a trailing slash
     * @param logGroups those that are known
     */
    public AddressCheck(String address, ObjectStore store, Map<StackPart, String> logGroups, Clock clock) {
        this.address = address;
        this.store = store;
        this.logGroups = logGroups;
        this.clock = clock;
    }

    /** Stops at the first fault, since each step needs those before it. */
    public List<Finding> run(Duration allowed) throws InterruptedException {
        var keys = new Keys(store, clock);
        try {
            String key = keys.create(KeyKind.SECRET, "aisle doctor", List.of(index));
            Closeable revocation = () -> keys.revoke(ApiKey.idIn(key));
            Closeable deletion = this::deleteIndex;
            try (revocation;
                    deletion;
                    var client = new ProbeClient(address, key, clock, allowed)) {
                probe(client);
            }
            report.ok("the index " + index + " and its key are deleted");
        } catch (IOException e) {
            report.fault(String.valueOf(e.getMessage()));
        }
        return List.copyOf(report.findings());
    }

    private void probe(ProbeClient client) throws InterruptedException {
        try {
            client.call("GET", "/v1/health", "");
            ok(StackPart.GATEWAY, address + " answers");
            build(client);
            find(client, "kettle");
            ok(StackPart.SEARCH, "found its product");
            write(client);
            find(client, "teapot");
            ok(StackPart.SEARCH, "found the change");
            delete(client);
        } catch (PartFailure failure) {
            String logGroup = logGroups.get(failure.part);
            report.on(failure.part.toString())
                    .fault(failure.getMessage() + (logGroup == null ? "" : ". Its log group is " + logGroup));
        }
    }

    private void build(ProbeClient client) throws PartFailure, InterruptedException {
        String upload = indexPath + "/uploads/" + UPLOAD;
        client.call("PUT", upload + "/parts/1", FEED);
        client.call("POST", upload, "{\"name\": \"probe.csv\", \"parts\": 1, \"size\": " + FEED.length() + "}");
        ok(StackPart.WRITE, "took a feed");
        JsonNode status = client.await("GET", upload, "", reply -> reply.has("build"));
        if (status.path("state").asText().equals("waiting")) {
            throw new PartFailure(
                    StackPart.BUILDER,
                    "never began on the feed; it cannot start, the bucket's event did not reach it through the queue,"
                            + " or it is busy with long builds");
        }
        if (!status.at("/build/outcome").asText().equals("published")) {
            String cause = status.at("/build/cause").asText("it did not finish in time");
            throw new PartFailure(StackPart.BUILDER, "did not publish the feed: " + cause);
        }
        ok(StackPart.BUILDER, "published the feed");
    }

    private void write(ProbeClient client) throws PartFailure, InterruptedException {
        String before = client.call("GET", indexPath, "").path("last_build").toString();
        client.call("PATCH", indexPath + "/products/probe", "{\"data\": {\"title\": \"Copper Teapot\"}}");
        ok(StackPart.WRITE, "took a change");
        // The report is the last thing that a build writes, and the index must not be deleted before it.
        // A reply reads the log before the report, so it may count a change as pending whose build it reports.
        Predicate<JsonNode> isBuilt =
                reply -> !reply.path("last_build").toString().equals(before)
                        && (reply.path("pending_changes").asInt() == 0
                                || reply.path("last_build").hasNonNull("cause"));
        JsonNode status = client.await("GET", indexPath, "", isBuilt);
        if (status.path("pending_changes").asInt() > 0) {
            String cause = status.at("/last_build/cause").asText("it never began");
            throw new PartFailure(StackPart.BUILDER, "did not publish the change: " + cause);
        }
        ok(StackPart.BUILDER, "published the change");
    }

    private void delete(ProbeClient client) throws PartFailure, InterruptedException {
        client.call("DELETE", indexPath, "");
        ok(StackPart.WRITE, "took the deletion of the index");
        if (!client.awaitNotFound("/v1/search?engine_id=" + index)) {
            throw new PartFailure(
                    StackPart.BUILDER, "did not carry out the deletion in time, so searches still find the index");
        }
        ok(StackPart.BUILDER, "deleted the index");
        buildsHaveEnded = true;
    }

    private void find(ProbeClient client, String word) throws PartFailure, InterruptedException {
        String request = "{\"engine_id\": \"%s\", \"q\": \"%s\"}".formatted(index, word);
        if (!isFound(client.await("POST", "/v1/search", request, AddressCheck::isFound))) {
            throw new PartFailure(StackPart.SEARCH, "does not find \"" + word + "\", which is published");
        }
    }

    private static boolean isFound(JsonNode reply) {
        return reply.path("total").asInt() == 1;
    }

    /**
     * After a fault a build may still be under way, so the tombstone stays to stop it. Otherwise it goes too, since this name is
     * never used again.
     */
    private void deleteIndex() throws IOException {
        var deletion = new IndexDeletion(store, index, clock);
        deletion.request();
        deletion.finish();
        if (!buildsHaveEnded) return;
        for (ObjectKey folder : List.of(FeedUpload.folderOf(index), StoreLayout.folder(index))) {
            Transfers.delete(store, store.listAll(folder));
        }
    }

    private void ok(StackPart part, String text) {
        report.on(part.toString()).ok(text);
    }
}
