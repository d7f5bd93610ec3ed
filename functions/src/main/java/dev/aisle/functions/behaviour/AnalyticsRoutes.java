package dev.aisle.functions.behaviour;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.events.analytics.AnalyticsFile;
import dev.aisle.engine.events.analytics.AnalyticsReport;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reports on searches, from the counts that the last build made. Thread-safe. */
public record AnalyticsRoutes(ObjectStore store, ManagedIndexes indexes, Clock clock) {
    private static final int DEFAULT_DAYS = 30;
    private static final int MOST_DAYS = 3650;
    private static final int DEFAULT_ROWS = 50;
    private static final int MOST_ROWS = 1000;

    public List<Route> routes(StaffAccess staff) {
        return List.of(staff.forViewers("GET", "/v1/indexes/{index}/analytics", (request, _) -> report(request)));
    }

    private Response report(Request request) throws IOException {
        AnalyticsReport report = Input.read(Credentials.numericParameters(request), "parameters", this::emptyReport);
        IndexName index = request.index();
        Instant asOf;
        try {
            asOf = read(index, report);
        } catch (MissingObjectException replaced) {
            asOf = read(index, report); // A build has just replaced the file, and cleaned up.
        }
        String currency = Settings.ofPublished(settingsOf(index)).currency();
        return Response.of(
                200, report.json().put("currency", currency).put("as_of", asOf == null ? null : asOf.toString()));
    }

    /** Those of the publication hold a currency that its feeds told. */
    private JsonNode settingsOf(IndexName index) throws IOException {
        Backlog backlog = indexes.existing(index);
        Publication published = backlog.published();
        return published == null ? backlog.settings() : published.contents().settings();
    }

    private AnalyticsReport emptyReport(Input in) {
        int days = in.get("days").integer(DEFAULT_DAYS, 1, MOST_DAYS);
        int rows = in.get("rows").integer(DEFAULT_ROWS, 0, MOST_ROWS);
        return new AnalyticsReport(LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC), days, rows);
    }

    /** Returns when the counts were made, or null if there are none. */
    private @Nullable Instant read(IndexName index, AnalyticsReport report) throws IOException {
        Publication published = indexes.existing(index).published();
        Learned learned = published == null ? null : published.contents().learned();
        if (learned == null) {
            return null;
        }
        var files = new ArrayList<InputStream>();
        try (Closeable _ = () -> IOUtils.close(files)) {
            for (PublishedFile file : learned.files()) {
                if (AnalyticsFile.NAMES.contains(file.name())) {
                    files.add(store.open(StoreLayout.file(index, file)));
                }
            }
            report.read(files);
        }
        return learned.at();
    }
}
