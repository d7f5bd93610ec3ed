package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.effects.CampaignStates;
import dev.aisle.functions.service.effects.SynonymStates;
import java.io.IOException;
import java.util.List;

/** The routes that say what shoppers get now of the draft's campaigns and synonyms. Thread-safe. */
public record EffectRoutes(CampaignStates campaigns, SynonymStates synonyms) {
    private static final String INDEX = "/v1/indexes/{index}";

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers("GET", INDEX + "/campaign-states", (request, _) -> campaignStates(request)),
                staff.forViewers("GET", INDEX + "/synonym-state", (request, _) -> synonymState(request)));
    }

    private Response campaignStates(Request request) throws IOException {
        CampaignStates.Report report = campaigns.of(request.index());
        ObjectNode reply = Json.MAPPER.createObjectNode();
        ArrayNode data = reply.putArray("data");
        for (CampaignStates.Drafted one : report.drafted()) {
            ObjectNode entry = data.addObject()
                    .put("name", one.name())
                    .put("state", one.state().key());
            if (one.live() != null) entry.put("live_state", one.live().key());
        }
        ArrayNode liveOnly = reply.putArray("live_only");
        for (CampaignStates.LiveOnly one : report.liveOnly()) {
            ObjectNode entry =
                    liveOnly.addObject().put("state", one.state().key()).put("leaving", one.isLeaving());
            JsonNode campaign = one.campaign().deepCopy();
            SettingsRoutes.removeNulls(campaign);
            entry.set("campaign", campaign);
        }
        if (report.experiment() != null) reply.put("experiment", report.experiment());
        return Response.of(200, reply);
    }

    private Response synonymState(Request request) throws IOException {
        SynonymStates.State state = synonyms.of(request.index(), request.parameter("q"));
        return Response.of(200, Json.MAPPER.createObjectNode().put("state", state.key()));
    }
}
