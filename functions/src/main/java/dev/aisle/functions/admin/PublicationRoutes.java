package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.serving.ManagedIndexes;
import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The routes of an index's history, and of its recovery mode. Thread-safe. */
public final class PublicationRoutes {
    private static final String INDEX = "/v1/indexes/{index}";
    private static final String PUBLICATIONS = INDEX + "/publications";
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private final ManagedIndexes indexes;

    public PublicationRoutes(ManagedIndexes indexes) {
        this.indexes = indexes;
    }

    /** The rows for a routing table. */
    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.route(
                        "GET",
                        PUBLICATIONS,
                        StaffAccess.Right.VIEW,
                        (request, _) -> Response.of(200, history(request).list())),
                staff.route("GET", PUBLICATIONS + "/compare", StaffAccess.Right.VIEW, (request, _) -> compare(request)),
                staff.route(
                        "POST",
                        PUBLICATIONS + "/{number}/reactivate",
                        StaffAccess.Right.CHANGE,
                        (request, _) -> reactivate(request)),
                staff.route(
                        "PUT", INDEX + "/recovery", StaffAccess.Right.CHANGE, (request, _) -> setRecovery(request)));
    }

    private Response compare(Request request) throws IOException {
        PublicationHistory history = history(request);
        ObjectNode parameters = Json.MAPPER.createObjectNode();
        request.parameters().forEach(parameters::put);
        parameters.remove(Credentials.KEY_PARAMETER);
        List<Long> numbers =
                Input.read(parameters, "query string", in -> List.of(number(in.get("from")), number(in.get("to"))));
        return Response.of(200, history.compare(numbers.getFirst(), numbers.getLast()));
    }

    private Response reactivate(Request request) throws IOException {
        PublicationHistory history = history(request);
        String number = request.segment("number");
        if (!NUMBER.matcher(number).matches()) {
            throw new ApiException(ApiError.NOT_FOUND, "publication", notANumber(number));
        }
        boolean withCatalog =
                Input.read(request.body(), "body", in -> in.get("with_catalog").bool(false));
        long change = history.reactivate(Long.parseLong(number), withCatalog);
        return Response.of(202, Json.MAPPER.createObjectNode().put("change", change));
    }

    private Response setRecovery(Request request) throws IOException {
        IndexName index = ManagedIndexes.named(request);
        indexes.existing(index);
        boolean active = Input.read(
                request.body(), "body", in -> in.get("active").required().bool(false));
        long change = indexes.changes(index).append(new Change.Recovery(active));
        return Response.of(
                200, Json.MAPPER.createObjectNode().put("active", active).put("change", change));
    }

    private PublicationHistory history(Request request) throws IOException {
        return new PublicationHistory(indexes, ManagedIndexes.named(request));
    }

    private static long number(Input in) {
        String text = in.required().string("0");
        if (!NUMBER.matcher(text).matches()) {
            in.fault(notANumber(text));
            return 0;
        }
        return Long.parseLong(text);
    }

    private static String notANumber(String text) {
        return "must be a publication's number, not " + Json.quote(text);
    }
}
