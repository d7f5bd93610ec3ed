package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.Workspace;
import dev.aisle.builder.feed.RowProblem;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.file.Printable;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.pending.SkippedRowPages;
import dev.aisle.store.publication.FeedEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows the build of a feed or an update, and stores its report with its columns and all its skipped rows, whether or
 * not it is published. It passes on all that it hears. For one build.
 */
final class FeedRecorder implements BuildProgress, AutoCloseable {
    private static final int MOST_COLUMNS = 2000;

    /** What the setting {@code columns} takes. */
    private static final int LONGEST_COLUMN = 500;

    private static final int LONGEST_FILE_NAME = 120;

    private final FeedReports reports;
    private final FeedReports.Kind kind;
    private final BuildRequest request;
    private final BuildProgress next;
    private final Path scratch;
    private final String id = Secrets.randomHex(Long.BYTES);
    private final Set<String> columns = new LinkedHashSet<>();
    private @Nullable Heartbeat heartbeat;
    private @Nullable Workspace workspace;
    private @Nullable SkippedRowPages pages;
    private int listed;

    FeedRecorder(FeedReports reports, FeedReports.Kind kind, BuildRequest request, BuildProgress next, Path scratch) {
        this.reports = reports;
        this.kind = kind;
        this.request = request;
        this.next = next;
        this.scratch = scratch;
    }

    /** Shows the build as running until this is closed. */
    void announce(Clock clock) {
        heartbeat = new Heartbeat(reports, id, clock);
    }

    @Override
    public void update(Phase phase, long done, long total) {
        next.update(phase, done, total);
    }

    @Override
    public void columns(Collection<String> names) {
        names.stream()
                .filter(name -> !name.isBlank() && name.length() <= LONGEST_COLUMN)
                .takeWhile(_ -> columns.size() < MOST_COLUMNS)
                .forEach(name -> columns.add(Printable.of(name)));
        next.columns(names);
    }

    @Override
    public void skipped(RowProblem row) throws IOException {
        if (pages == null) {
            workspace = new Workspace(scratch);
            pages = new SkippedRowPages(workspace.directory().resolve("skipped"));
        }
        pages.add(row.json().put("file", Printable.shortened(row.feed(), LONGEST_FILE_NAME)));
        listed++;
        next.skipped(row);
    }

    /** Stores the account of the build, with what this has heard. */
    void store(ObjectNode build) throws IOException {
        String name = request.feeds().stream().map(FileSource::name).collect(Collectors.joining(", "));
        build.putIfAbsent("skipped", build.numberNode(listed));
        ObjectNode account = build.objectNode()
                .put("name", Printable.shortened(name, 2 * LONGEST_FILE_NAME))
                .put("origin", origin())
                .put("listed_rows", listed)
                .set("build", build);
        upload().ifPresent(upload -> account.put("upload", upload.id()));
        columns.forEach(account.putArray("columns")::add);
        List<Long> pageEnds = pages == null ? List.of() : pages.upload(reports.store(), reports.skippedRows(id));
        reports.replace(kind, new FeedReports.Entry(id, account, pageEnds));
    }

    private String origin() {
        if (request.origin() != BuildRequest.Origin.PERSON) {
            return "pull";
        }
        return request.event() == null ? "command" : upload().isPresent() ? "upload" : "bucket";
    }

    private Optional<FeedUpload> upload() {
        return Optional.ofNullable(request.event())
                .map(FeedEvent::key)
                .filter(key -> request.origin() == BuildRequest.Origin.PERSON && ObjectKey.isValid(key))
                .flatMap(key -> FeedUpload.of(reports.store(), new ObjectKey(key)));
    }

    @Override
    public void close() {
        if (heartbeat != null) {
            heartbeat.close();
        }
        if (workspace != null) {
            workspace.close();
        }
    }
}
