package dev.aisle.functions.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.experiment.Arm;
import dev.aisle.engine.experiment.ExperimentReport;
import dev.aisle.engine.index.signals.ExperimentTable;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Experiment;
import dev.aisle.engine.settings.ExperimentEdits;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Starts, reports on and ends the experiments of a store's indexes. Thread-safe. */
public record ManagedExperiments(SettingsDrafts drafts, ManagedIndexes indexes) {
    /** A report on each experiment of the current publication. */
    public List<ObjectNode> reports(IndexName index) throws IOException {
        Publication published = indexes.existing(index).published();
        if (published == null || published.contents().experimentStarts().isEmpty()) {
            return List.of();
        }
        Contents contents = published.contents();
        Settings settings = Settings.ofPublished(contents.settings()).withExperimentStarts(contents.experimentStarts());
        List<ObjectNode> reports = new ArrayList<>();
        try (MappedPublication publication = indexes.open(index, published.id())) {
            for (Experiment experiment : settings.experiments()) {
                var tally = ExperimentTable.read(publication.catalog().signals(), experiment.name());
                reports.add(ExperimentReport.json(experiment, tally)
                        .put("currency", settings.currency())
                        .put("paused", contents.recovery()));
            }
        }
        return reports;
    }

    public ObjectNode report(IndexName index, String name) throws IOException {
        return reports(index).stream()
                .filter(report -> report.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> noSuchExperiment(name));
    }

    /** Moves the draft's edits into a new experiment, and logs that. Returns the number of the change. */
    public long start(
            IndexName index,
            Author author,
            String name,
            double share,
            Experiment.Measure measure,
            Consumer<SettingsDraft> precondition)
            throws IOException {
        return drafts.publishInstead(index, author, draft -> {
            precondition.accept(draft);
            JsonNode variant = ExperimentEdits.variantOf(draft.settings(), draft.live());
            JsonNode next = ExperimentEdits.started(draft.live(), new Experiment(name, share, measure, variant, null));
            return new SettingsDrafts.Revised(next, next);
        });
    }

    /** Logs one arm's settings for all shoppers. The draft's own edits stay unpublished. Returns the number of the change. */
    public long end(IndexName index, Author author, String name, Arm kept) throws IOException {
        boolean keepsVariant = kept == Arm.VARIANT;
        return drafts.publishInstead(index, author, draft -> {
            Experiment experiment = Settings.ofPublished(draft.live()).experiments().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> noSuchExperiment(name));
            return new SettingsDrafts.Revised(
                    ExperimentEdits.ended(draft.live(), experiment, keepsVariant),
                    ExperimentEdits.endedInDraft(draft.settings(), draft.live(), experiment, keepsVariant));
        });
    }

    private static ServiceException noSuchExperiment(String name) {
        return ErrorCode.NOT_FOUND.of(
                "name",
                "no experiment " + Json.quote(name) + " is running; check the name, or wait for its publication");
    }
}
