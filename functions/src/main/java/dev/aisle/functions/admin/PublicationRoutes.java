package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.ProductChanges;
import dev.aisle.functions.service.PublicationHistory;
import dev.aisle.store.pending.Change;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The routes of an index's history, and of its recovery mode. Thread-safe. */
public record PublicationRoutes(ManagedIndexes indexes) {
    private static final String INDEX = "/v1/indexes/{index}";
    private static final String PUBLICATIONS = INDEX + "/publications";
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers(
                        "GET",
                        PUBLICATIONS,
                        (request, caller) ->
                                Response.of(200, json(history(request, caller).list()))),
                staff.forViewers("GET", PUBLICATIONS + "/compare", this::compare),
                staff.forAdmins("POST", PUBLICATIONS + "/{number}/reactivate", this::reactivate),
                staff.forAdmins("PUT", INDEX + "/recovery", (request, _) -> setRecovery(request)));
    }

    /** The reply that lists publications. The command's {@code --json} prints the same. */
    public static ObjectNode json(List<PublicationHistory.Summary> publications) {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        ArrayNode data = reply.putArray("data");
        publications.forEach(each -> data.addObject()
                .put("number", each.number())
                .put("reason", each.reason())
                .put("created_at", each.createdAt().toString())
                .put("products", each.products())
                .put("summary", each.words())
                .putArray("authors")
                .addAll(each.authors().stream()
                        .map(author -> author.json().put("label", author.label()))
                        .toList()));
        return reply;
    }

    /** The reply that compares two publications. The command's {@code --json} prints the same. */
    public static ObjectNode json(PublicationHistory.Comparison comparison) {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        SettingsReplies.addDifferences(reply, comparison.settings());
        ProductChanges products = comparison.products();
        reply.putObject("products")
                .put("added", products.added())
                .put("removed", products.removed())
                .put("changed", products.changed());
        return reply;
    }

    private Response compare(Request request, Caller caller) throws IOException {
        PublicationHistory history = history(request, caller);
        ObjectNode parameters = Json.MAPPER.createObjectNode();
        Credentials.withoutKey(request.parameters()).forEach(parameters::put);
        List<Long> numbers =
                Input.read(parameters, "query string", in -> List.of(number(in.get("from")), number(in.get("to"))));
        return Response.of(200, json(history.compare(numbers.getFirst(), numbers.getLast())));
    }

    private Response reactivate(Request request, Caller caller) throws IOException {
        PublicationHistory history = history(request, caller);
        String number = request.segment("number");
        if (!NUMBER.matcher(number).matches()) {
            throw ApiError.NOT_FOUND.of("publication", notANumber(number));
        }
        boolean withCatalog =
                Input.read(request.body(), "body", in -> in.get("with_catalog").bool(false));
        long change = history.reactivate(Long.parseLong(number), withCatalog, request.author());
        return Response.of(202, Json.MAPPER.createObjectNode().put("change", change));
    }

    private Response setRecovery(Request request) throws IOException {
        IndexName index = request.index();
        indexes.existing(index);
        boolean active = Input.read(
                request.body(), "body", in -> in.get("active").required().bool(false));
        long change = indexes.changes(index).by(request.author()).append(new Change.Recovery(active));
        return Response.of(
                200, Json.MAPPER.createObjectNode().put("active", active).put("change", change));
    }

    private PublicationHistory history(Request request, Caller caller) throws IOException {
        return new PublicationHistory(indexes, request.index(), caller);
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
