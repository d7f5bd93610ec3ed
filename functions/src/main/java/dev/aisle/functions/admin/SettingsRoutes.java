package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.admin.audit.FieldSummary;
import dev.aisle.engine.admin.audit.SettingsAudit;
import dev.aisle.engine.admin.audit.SettingsWarning;
import dev.aisle.engine.admin.audit.SynonymSuggestions;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.Problem;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.openapi.JsonSchemas;
import dev.aisle.functions.service.DifferenceWording;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.SettingsDraft;
import dev.aisle.functions.service.SettingsDrafts;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.List;

/** The routes of an index's draft. Thread-safe. */
public record SettingsRoutes(SettingsDrafts drafts, ManagedIndexes indexes, ShopperAccess shoppers) {
    private static final String INDEX = "/v1/indexes/{index}";

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers("GET", INDEX + "/settings", (request, _) -> reply(read(request))),
                staff.forAdmins("PUT", INDEX + "/settings", (request, _) -> save(request)),
                staff.forAdmins("DELETE", INDEX + "/settings", (request, _) -> discard(request)),
                staff.forViewers("GET", INDEX + "/settings/schema", (request, _) -> schema(request)),
                staff.forViewers("GET", INDEX + "/settings/validation", this::validate),
                staff.forViewers("GET", INDEX + "/fields", this::listFields),
                staff.forViewers("GET", INDEX + "/suggested-synonyms", (request, _) -> suggestSynonyms(request)),
                staff.forViewers("POST", INDEX + "/preview", new Preview(drafts, indexes, shoppers)::answer),
                staff.forAdmins("POST", INDEX + "/publications", (request, _) -> publish(request)));
    }

    private SettingsDraft read(Request request) throws IOException {
        return drafts.read(request.index());
    }

    private Response save(Request request) throws IOException {
        return reply(drafts.save(request.index(), Settings.ofDraft(request.body()), IfMatch.of(request)));
    }

    private Response discard(Request request) throws IOException {
        return reply(drafts.discard(request.index(), IfMatch.of(request)));
    }

    private Response schema(Request request) throws IOException {
        indexes.configurable(request.index());
        return Response.of(200, JsonSchemas.document(Settings.TYPE));
    }

    private Response validate(Request request, Caller caller) throws IOException {
        SettingsDraft draft = read(request);
        Settings settings = Settings.ofDraft(draft.settings());
        List<Problem> problems = settings.problems();
        List<Difference> changes = draft.changes();
        ObjectNode reply = Json.MAPPER.createObjectNode().put("valid", problems.isEmpty());
        SettingsReplies.addProblems(reply, problems);
        // Warnings tell which private fields exist.
        SettingsReplies.addWarnings(reply, caller.trusted() ? warnings(request.index(), settings) : List.of());
        reply.put("changes", changes.size());
        if (!changes.isEmpty()) {
            SettingsReplies.addDifferences(reply, DifferenceWording.of(indexes, request.index(), caller, changes));
        }
        if (!draft.setAside().isEmpty()) {
            SettingsReplies.list(
                    reply.putArray("set_aside"),
                    DifferenceWording.of(indexes, request.index(), caller, draft.setAside()));
        }
        return Response.of(200, reply).withHeader("etag", draft.tag());
    }

    private List<SettingsWarning> warnings(IndexName index, Settings draft) throws IOException {
        Backlog backlog = indexes.configurable(index);
        Publication published = backlog.published();
        if (published == null) return SettingsAudit.withoutProducts(draft);
        try (MappedPublication publication = indexes.open(index, published.id())) {
            return SettingsAudit.warnings(publication.catalog(), draft.withFeedColumns(backlog.columns()));
        }
    }

    private Response listFields(Request request, Caller caller) throws IOException {
        if (!caller.trusted()) {
            throw new NotAllowedException("token", "is a viewer's, who may not see private fields; log in as an admin");
        }
        IndexName index = request.index();
        Backlog backlog = indexes.configurable(index);
        Publication published = backlog.published();
        if (published == null) return Response.verbatim("{\"data\":[]}");
        Settings draft = Settings.ofDraft(read(request).settings()).withFeedColumns(backlog.columns());
        try (MappedPublication publication = indexes.open(index, published.id())) {
            List<FieldSummary> fields = FieldSummary.allOf(publication.catalog());
            var list = new FieldList(publication.privateFields(), draft.privateFields());
            return Response.streamed(null, json -> list.write(fields, json));
        }
    }

    private Response suggestSynonyms(Request request) throws IOException {
        Publication published = indexes.existing(request.index()).published();
        ObjectNode reply = Json.MAPPER.createObjectNode();
        ArrayNode data = reply.putArray("data");
        if (published == null) return Response.of(200, reply);
        Settings draft = Settings.ofDraft(read(request).settings());
        try (MappedPublication publication = indexes.open(request.index(), published.id())) {
            SynonymSuggestions.of(publication.catalog(), draft.dictionaries())
                    .forEach(one -> data.addObject()
                            .put("typed", one.typed())
                            .put("retyped", one.retyped())
                            .put("people", one.people())
                            .put("found_nothing", one.foundNothing()));
        }
        return Response.of(200, reply);
    }

    private Response publish(Request request) throws IOException {
        IndexName index = request.index();
        if (!request.body().isEmpty()) {
            throw new InvalidInputException(
                    "body", "must be empty, since it is the draft that is published; PUT settings to …/settings first");
        }
        return switch (drafts.publish(index, request.author(), IfMatch.of(request))) {
            case SettingsDrafts.Outcome.Logged(long change) ->
                Response.of(202, Json.MAPPER.createObjectNode().put("change", change));
            case SettingsDrafts.Outcome.Invalid(List<Problem> problems) -> SettingsReplies.refusal(problems);
        };
    }

    private static Response reply(SettingsDraft draft) {
        JsonNode settings = draft.settings().deepCopy();
        removeNulls(settings);
        return Response.of(200, settings).withHeader("etag", draft.tag());
    }

    /** A member that was sent as {@code null} is absent, and the reply's schema has no nulls. In an experiment's {@code settings} it stands for a default, and stays, as it does in {@code user_data}. */
    static void removeNulls(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.removeNulls();
        }
        JsonNode ofExperiment = node.has("name") ? node.get("settings") : null;
        for (JsonNode child : node) {
            if (!child.equals(ofExperiment) && !child.equals(node.get("user_data"))) {
                removeNulls(child);
            }
        }
    }
}
