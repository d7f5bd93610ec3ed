package dev.aisle.builder.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildRecorder;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.MassRemovalException;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a job did, step by step. A failure is its last step. */
public record JobReport(List<Step> steps) {
    /** One thing that happened. */
    public sealed interface Step {}

    public record Built(BuildResult result) implements Step {}

    /** No build was needed. */
    public record Skipped(BuildResult.Outcome reason) implements Step {}

    /** An upload was not published. Its status says so, and whoever sent it decides whether to try again. */
    public record UploadFailed(Exception cause) implements Step {}

    public record CleanedUp(int deletedObjects) implements Step {}

    /** Trying again may help after an {@link IOException}, but not after a {@link BadFileException}. */
    public record Failed(Exception cause) implements Step {}

    /** What ended the job early, if anything did. */
    public @Nullable Exception failure() {
        return steps.getLast() instanceof Failed(Exception cause) ? cause : null;
    }

    /** The job's last publication. Empty if it made none, or failed. */
    public Optional<BuildResult> published() {
        return steps.reversed().stream()
                .flatMap(step -> step instanceof Built(BuildResult result) ? Stream.of(result) : Stream.empty())
                .filter(result -> result.outcome() == BuildResult.Outcome.PUBLISHED && failure() == null)
                .findFirst();
    }

    /** As the function logs it and an upload's status stores it. A later step's fields replace an earlier one's. */
    public ObjectNode account() {
        ObjectNode json = Json.MAPPER.createObjectNode();
        for (Step step : steps) {
            switch (step) {
                case Built(BuildResult result) -> json.setAll(result.account());
                case Skipped(BuildResult.Outcome reason) ->
                    json.put("outcome", reason.name().toLowerCase(Locale.ROOT));
                case UploadFailed(BadFileException cause) ->
                    put(cause, json).put("forcible", cause instanceof MassRemovalException);
                case UploadFailed(Exception cause) -> put(cause, json);
                case CleanedUp(int objects) -> json.put("deleted_objects", objects);
                case Failed(Exception cause) -> put(cause, json);
            }
        }
        return json;
    }

    private static ObjectNode put(Exception cause, ObjectNode json) {
        return json.setAll(BuildRecorder.accountOf(cause));
    }
}
