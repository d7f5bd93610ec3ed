package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code /v1/index-mappings}. Thread-safe. */
public record MappingRoutes(ObjectStore store, ManagedIndexes indexes) {
    private static final String PATH = "/v1/index-mappings";

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers(
                        "GET", PATH, (_, _) -> reply(IndexMapping.of(store).read())),
                staff.forAdmins("PUT", PATH, (request, _) -> replace(request)));
    }

    private Response replace(Request request) throws IOException {
        List<IndexMapping> mappings = MappingsBody.read(request.body());
        IndexMapping.of(store).overwrite(mappings);
        return reply(mappings);
    }

    /** An index may be mapped before it is built, so one that is missing is only a warning. */
    private Response reply(List<IndexMapping> mappings) throws IOException {
        Set<IndexName> mapped = mappings.stream().map(IndexMapping::index).collect(Collectors.toSet());
        var existing = new ArrayList<IndexName>();
        for (IndexName index : indexes.names()) {
            if (mapped.contains(index) && !indexes.backlog(index).isDeleted()) {
                existing.add(index);
            }
        }
        ObjectNode body = Json.MAPPER.createObjectNode();
        ArrayNode data = body.putArray("data");
        for (IndexMapping mapping : mappings) {
            if (!existing.contains(mapping.index())) {
                var warning = new Fault(
                        "data[" + data.size() + "].index",
                        "there is no index " + Json.quote(mapping.index().value())
                                + " yet; its searches get a 404 until it is built");
                body.withArrayProperty("warnings").add(warning.detail());
            }
            data.add(mapping.json());
        }
        return Response.of(200, body);
    }
}
