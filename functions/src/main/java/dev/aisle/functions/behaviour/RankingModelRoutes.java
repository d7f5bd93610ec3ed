package dev.aisle.functions.behaviour;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

/** Reports on the ranking model of an index's current publication. Thread-safe. */
public record RankingModelRoutes(ManagedIndexes indexes) {
    public List<Route> routes(StaffAccess staff) {
        return List.of(staff.forViewers(
                "GET", "/v1/indexes/{index}/ranking-model", (request, _) -> Response.of(200, report(request.index()))));
    }

    private ObjectNode report(IndexName index) throws IOException {
        Publication published = indexes.existing(index).published();
        if (published == null || published.contents().learned() == null) {
            return json(RankingModel.NONE, "too_few_searches");
        }
        RankingModel model;
        try (MappedPublication mapped = indexes.open(index, published.id())) {
            model = RankingModel.read(mapped.catalog().signals());
        }
        if (!model.isPublished()) {
            return json(model, model.trial() == null ? "too_few_searches" : "no_clear_gain");
        }
        if (!Settings.ofPublished(published.contents().settings()).usesRankingModel()) {
            return json(model, "turned_off");
        }
        return json(model, published.contents().recovery() ? "recovery" : "in_use");
    }

    private static ObjectNode json(RankingModel model, String status) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("status", status)
                .put("training_searches", model.trainingSearches())
                .put("held_back_searches", model.heldBackSearches())
                .putNull("trial");
        RankingModel.Trial trial = model.trial();
        if (trial != null) {
            json.putObject("trial")
                    .put(
                            "held_back_from",
                            LocalDate.ofEpochDay(trial.firstDay()).toString())
                    .put("gain", trial.gain())
                    .put("margin", trial.margin());
        }
        model.weights().forEach(json.putObject("weights")::put);
        return json;
    }
}
