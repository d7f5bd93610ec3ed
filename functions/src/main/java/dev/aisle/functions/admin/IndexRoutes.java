package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.Scope;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The routes that say how the indexes stand, start a build and delete an index. They map nothing. Thread-safe. */
public record IndexRoutes(ManagedIndexes indexes) {
    private static final Set<String> PUBLIC_TEXTS = Set.of("outcome", "started_at", "finished_at");

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.listing("/v1/indexes", this::list),
                staff.forViewers("GET", "/v1/indexes/{index}", this::one),
                staff.forAdmins("DELETE", "/v1/indexes/{index}", (request, _) -> delete(request)),
                staff.forAdmins("POST", "/v1/indexes/{index}/builds", (request, _) -> build(request)));
    }

    private Response list(Caller caller, Scope scope) throws IOException {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        ArrayNode data = reply.putArray("data");
        for (IndexName index : indexes.names()) {
            if (!scope.allows(index.value())) {
                continue;
            }
            Backlog backlog = indexes.backlog(index);
            if (backlog.exists()) {
                data.add(status(index, backlog, caller));
            }
        }
        return Response.of(200, reply);
    }

    private Response one(Request request, Caller caller) throws IOException {
        IndexName index = request.index();
        return Response.of(200, status(index, indexes.existing(index), caller));
    }

    /**
     * What suggests that the caller means to delete records is refused: a parameter, and the slash at the end that remains when a
     * client resolves the address of a record whose id is {@code ..}.
     */
    private Response delete(Request request) throws IOException {
        if (request.path().endsWith("/")) {
            throw new InvalidInputException("path", "ends in a slash; leave that out to delete the whole index");
        }
        for (String name : request.parameterLists().keySet()) {
            if (!name.equals(Credentials.KEY_PARAMETER)) {
                throw new InvalidInputException(
                        name,
                        "is not a parameter of this route, which deletes the whole index; delete records at …/products");
            }
        }
        indexes.delete(request.index());
        return Response.noContent();
    }

    private Response build(Request request) throws IOException {
        IndexName index = request.index();
        indexes.existing(index);
        long change = indexes.changes(index).by(request.author()).append(new Change.Build());
        return Response.of(202, Json.MAPPER.createObjectNode().put("change", change));
    }

    private ObjectNode status(IndexName index, Backlog backlog, Caller caller) throws IOException {
        Publication published = backlog.published();
        Contents contents = published == null ? null : published.contents();
        return Json.MAPPER
                .createObjectNode()
                .put("name", index.value())
                .put("publication", published == null ? null : Long.valueOf(published.number()))
                .put("products", contents == null ? 0 : contents.products())
                .put("variants", contents == null ? 0 : contents.variants())
                .put("pending_changes", backlog.pending().size())
                .put("recovery", contents != null && contents.recovery())
                .set("last_build", lastBuild(index, caller));
    }

    /** Causes, warnings and the account of a feed may quote private fields. */
    private JsonNode lastBuild(IndexName index, Caller caller) throws IOException {
        JsonNode build = indexes.lastBuild(index);
        if (!caller.trusted() && build instanceof ObjectNode report) {
            report.properties()
                    .removeIf(member -> !member.getValue().isNumber() && !PUBLIC_TEXTS.contains(member.getKey()));
        }
        return build;
    }
}
