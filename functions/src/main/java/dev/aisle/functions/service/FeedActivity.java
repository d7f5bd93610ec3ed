package dev.aisle.functions.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.SkippedRowPages;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an index's feeds are doing, and what came of the last. The index need not exist yet. Thread-safe. */
public record FeedActivity(ObjectStore store, ManagedIndexes indexes, Clock clock) {
    /** An upload with no order whose last part is older than this is taken to be abandoned. */
    private static final Duration BETWEEN_PARTS = Duration.ofMinutes(1);

    private static final String BUILD = "/status/build";

    /** Each costs two reads. */
    private static final int UPLOADS_READ = 3;

    /** As the API shows it to an admin. */
    public ObjectNode of(IndexName index) throws IOException {
        Backlog backlog = indexes.backlog(index);
        var reports = new FeedReports(store, index, backlog.lastDeletion());
        Instant now = clock.instant();
        List<ObjectPage.Item> sent = store.listAll(FeedUpload.folderOf(index));
        sent.removeIf(item -> uploadOf(item).filter(own -> !own.isPulled()).isEmpty());
        // Before the reports, so that a build which ends meanwhile shows in one of the two.
        ObjectNode upload = latestUpload(sent, now);
        boolean isBuilding = (upload != null && isUnderWay(upload)) || reports.isAnyRunning(now);
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("pending_changes", backlog.pending().size())
                .put("arriving", isArriving(sent, now))
                .put("building", isBuilding);
        json.set("upload", upload);
        json.set("last_feed", orFailure(report(reports, FeedReports.Kind.FEED), upload));
        return json.set("last_update", report(reports, FeedReports.Kind.UPDATE));
    }

    /** A page of the rows that the last feed or the last update skipped, whichever has this id. */
    public ObjectNode skippedRows(IndexName index, String id, int offset, int limit) throws IOException {
        var reports = new FeedReports(store, index, indexes.backlog(index).lastDeletion());
        for (FeedReports.Kind kind : FeedReports.Kind.values()) {
            FeedReports.Entry entry = reports.last(kind).orElse(null);
            if (entry != null && entry.id().equals(id)) {
                ObjectNode page = Json.MAPPER
                        .createObjectNode()
                        .put("total", entry.account().path("listed_rows").asInt());
                try {
                    page.putArray("data")
                            .addAll(SkippedRowPages.read(
                                    store, reports.skippedRows(id), entry.pageEnds(), offset, limit));
                } catch (MissingObjectException _) {
                    break; // A build has just replaced the report.
                }
                return page;
            }
        }
        throw ErrorCode.NOT_FOUND.of("id", "only the rows of the last feed and of the last update are kept");
    }

    private static @Nullable ObjectNode report(FeedReports reports, FeedReports.Kind kind) throws IOException {
        return reports.last(kind)
                .map(entry -> ((ObjectNode) entry.account()).put("id", entry.id()))
                .orElse(null);
    }

    /** A builder that ran out of time or memory has stored no report, so its upload's status stands in. */
    private static @Nullable ObjectNode orFailure(@Nullable ObjectNode report, @Nullable ObjectNode upload) {
        if (upload == null || !upload.at(BUILD).has("cause")) {
            return report;
        }
        if (report != null && !time(report.at("/build/finished_at")).isBefore(time(upload.path("ordered_at")))) {
            return report;
        }
        String id = upload.path("id").asText();
        return upload.objectNode()
                .put("id", id)
                .put("name", upload.at("/status/name").asText())
                .put("origin", "upload")
                .put("upload", id)
                .set("build", upload.at(BUILD).deepCopy());
    }

    private static boolean isUnderWay(ObjectNode upload) {
        return upload.at(BUILD).isMissingNode();
    }

    private static Instant time(JsonNode text) {
        return Instant.parse(text.asText());
    }

    /** The newest that has not ended, or else the newest. */
    private @Nullable ObjectNode latestUpload(List<ObjectPage.Item> sent, Instant now) throws IOException {
        List<FeedUpload> newest = sent.stream()
                .sorted(Comparator.comparing(ObjectPage.Item::modified).reversed())
                .flatMap(item -> uploadOf(item).filter(own -> own.orderKey().equals(item.key())).stream())
                .limit(UPLOADS_READ)
                .toList();
        var states = new ArrayList<ObjectNode>();
        for (FeedUpload upload : newest) {
            FeedUpload.Order order = upload.order().read().orElse(null);
            if (order != null) {
                states.add(Json.MAPPER
                        .createObjectNode()
                        .put("id", upload.id())
                        .put("parts", order.parts())
                        .put("size", order.size())
                        .put(
                                "ordered_at",
                                order.time().truncatedTo(ChronoUnit.MILLIS).toString())
                        .set("status", UploadState.of(upload, order, now)));
            }
        }
        return states.stream()
                .max(Comparator.comparing(FeedActivity::isUnderWay)
                        .thenComparing(state -> time(state.path("ordered_at"))))
                .orElse(null);
    }

    private boolean isArriving(List<ObjectPage.Item> sent, Instant now) {
        Set<ObjectKey> keys = sent.stream().map(ObjectPage.Item::key).collect(Collectors.toSet());
        return sent.stream()
                .filter(item -> item.modified().plus(BETWEEN_PARTS).isAfter(now))
                .flatMap(item -> uploadOf(item).stream())
                .anyMatch(upload -> !keys.contains(upload.orderKey()));
    }

    private Optional<FeedUpload> uploadOf(ObjectPage.Item item) {
        return FeedUpload.of(store, item.key());
    }
}
