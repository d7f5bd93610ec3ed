package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores how a build ended, for the index's status. A failure to store it never changes the build's outcome. */
public record BuildRecorder(ObjectStore store, IndexName index, Clock clock) {

    /** The outcome and the cause of a build that published nothing. */
    public static ObjectNode accountOf(Exception failure) {
        ObjectNode account = Json.MAPPER
                .createObjectNode()
                .put("outcome", failure instanceof BadFileException ? "refused" : "failed")
                .put("cause", failure.getMessage());
        return failure instanceof MassRemovalException removal
                ? account.put("shrinkage", removal.shrinkage())
                : account;
    }

    /** {@code feed} is null if the build read none. */
    BuildResult finished(Instant began, BuildResult result, @Nullable FeedRecorder feed) {
        try {
            ObjectNode account = times(began).setAll(result.account());
            BuildReport.of(store, index).overwrite(account);
            if (feed != null && result.outcome() != BuildResult.Outcome.SUPERSEDED) {
                Stream.concat(result.report().otherWarnings().stream(), result.warnings().stream())
                        .forEach(account.putArray("warnings")::add);
                feed.store(account);
            }
            return result;
        } catch (IOException e) {
            return result.withWarning("the report of this build was not stored: " + e.getMessage());
        }
    }

    public void failed(Instant began, Exception failure) {
        failed(began, failure, null);
    }

    void failed(Instant began, Exception failure, @Nullable FeedRecorder feed) {
        try {
            ObjectNode account = times(began).setAll(accountOf(failure));
            BuildReport.of(store, index).overwrite(account);
            if (feed != null) {
                feed.store(account);
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private ObjectNode times(Instant began) {
        Instant finished = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        return Json.MAPPER
                .createObjectNode()
                .put("started_at", began.truncatedTo(ChronoUnit.MILLIS).toString())
                .put("finished_at", finished.toString());
    }
}
