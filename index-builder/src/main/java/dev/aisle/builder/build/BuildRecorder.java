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

/** Stores how a build ended, for the index's status. A failure to store it never changes the build's outcome. */
public record BuildRecorder(ObjectStore store, IndexName index, Clock clock) {

    BuildResult finished(Instant began, BuildResult result) {
        try {
            BuildReport.of(store, index).overwrite(times(began).setAll(result.account()));
            return result;
        } catch (IOException e) {
            return result.withWarning("the report of this build was not stored: " + e.getMessage());
        }
    }

    public void failed(Instant began, Exception failure) {
        try {
            BuildReport.of(store, index)
                    .overwrite(times(began)
                            .put("outcome", failure instanceof BadFileException ? "refused" : "failed")
                            .put("cause", failure.getMessage()));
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
