package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.StandardField;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.FeedActivity;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The routes that tell what an index's feeds are doing, and which rows the last one skipped. Thread-safe. */
public record FeedRoutes(FeedActivity feeds) {
    private static final String PATH = "/v1/indexes/{index}/feeds";
    private static final int DEFAULT_ROWS = 100;

    /** A row has under 1,000 characters, so this many fit a reply however they are escaped. */
    private static final int MOST_ROWS = 1000;

    private static final List<String> FOR_VIEWERS =
            List.of("outcome", "started_at", "finished_at", "publication", "products", "variants", "skipped");

    private record Range(int offset, int limit) {}

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers("GET", PATH, (request, caller) -> activity(request, caller.trusted())),
                staff.forAdmins("GET", PATH + "/{id}/skipped-rows", (request, _) -> skippedRows(request)));
    }

    /** Reports quote the feed, private columns included, so a viewer gets only their figures. */
    private Response activity(Request request, boolean isTrusted) throws IOException {
        ObjectNode reply = feeds.of(request.index());
        if (!isTrusted) {
            reply.putNull("upload");
            reply.forEach(member -> {
                if (member instanceof ObjectNode report) {
                    report.retain("id", "origin", "build")
                            .withObjectProperty("build")
                            .retain(FOR_VIEWERS);
                }
            });
        }
        Stream.of(StandardField.values()).map(StandardField::key).forEach(reply.putArray("standard_fields")::add);
        return Response.of(200, reply);
    }

    private Response skippedRows(Request request) throws IOException {
        Range range = Input.read(
                Credentials.numericParameters(request),
                "parameters",
                in -> new Range(
                        in.get("offset").integer(0, 0, 999_999_999),
                        in.get("limit").integer(DEFAULT_ROWS, 1, MOST_ROWS)));
        return Response.of(
                200, feeds.skippedRows(request.index(), request.segment("id"), range.offset(), range.limit()));
    }
}
