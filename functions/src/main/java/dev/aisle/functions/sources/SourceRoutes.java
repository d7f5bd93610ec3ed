package dev.aisle.functions.sources;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.sources.ManagedSources;
import dev.aisle.functions.service.sources.SourceRequest;
import java.io.IOException;
import java.util.List;

/** The routes with which staff manage sources. Thread-safe. */
public record SourceRoutes(ManagedSources sources) {
    static final String ONE = "/v1/indexes/{index}/sources/{name}";

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers("GET", "/v1/indexes/{index}/sources", this::list),
                staff.forViewers("GET", ONE, this::one),
                staff.forAdmins("PUT", ONE, this::save),
                staff.forAdmins("DELETE", ONE, (request, _) -> remove(request)),
                staff.forAdmins("POST", ONE + "/pulls", this::pull));
    }

    private Response list(Request request, Caller caller) throws IOException {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        reply.putArray("data").addAll(sources.list(request.index(), caller.trusted()));
        return Response.of(200, reply);
    }

    private Response one(Request request, Caller caller) throws IOException {
        return Response.of(200, sources.describe(request.index(), request.segment("name"), caller.trusted()));
    }

    private Response save(Request request, Caller caller) throws IOException {
        sources.save(request.index(), request.segment("name"), SourceRequest.parse(request.body()));
        return one(request, caller);
    }

    private Response remove(Request request) throws IOException {
        sources.remove(request.index(), request.segment("name"));
        return Response.noContent();
    }

    private Response pull(Request request, Caller caller) throws IOException {
        boolean force = Input.read(request.body(), "body", in -> in.get("force").bool(false));
        sources.existing(request.index(), request.segment("name"))
                .requestPull(force, sources.clock().instant());
        return one(request, caller).withStatus(202);
    }
}
