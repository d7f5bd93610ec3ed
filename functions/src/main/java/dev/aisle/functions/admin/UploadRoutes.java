package dev.aisle.functions.admin;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.UploadState;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.Author;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Takes the parts of a feed, and orders their build. The caller makes up the upload's id. Thread-safe. */
public record UploadRoutes(ObjectStore store, Clock clock) {
    private static final String PATH = "/v1/indexes/{index}/uploads/{id}";
    private static final int MOST_PARTS = 10_000;
    private static final int LONGEST_NAME = 255;

    /** A build's report quotes the feed, private columns included, so a viewer may not read it. */
    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forAdmins("PUT", PATH + "/parts/{number}", (request, _) -> putPart(request)),
                staff.forAdmins("POST", PATH, (request, _) -> order(request)),
                staff.forAdmins("GET", PATH, (request, _) -> status(named(request))));
    }

    private Response putPart(Request request) throws IOException {
        String number = request.segment("number");
        if (!number.matches("[1-9]\\d{0,4}") || Integer.parseInt(number) > MOST_PARTS) {
            throw new InvalidInputException("number", "must be between 1 and " + MOST_PARTS);
        }
        named(request).put(Integer.parseInt(number), request.bytes());
        return Response.noContent();
    }

    private Response order(Request request) throws IOException {
        FeedUpload upload = named(request);
        FeedUpload.Order order = Input.read(request.body(), "body", in -> readOrder(in, request.author()));
        requireWhole(upload, order);
        upload.order().change(_ -> Optional.of(order));
        return status(upload).withStatus(202);
    }

    private FeedUpload.Order readOrder(Input in, Author author) {
        String name = in.get("name").isPresent() ? in.get("name").text(LONGEST_NAME) : "the upload";
        int parts = in.get("parts").required().integer(1, 1, MOST_PARTS);
        double size = in.get("size").required().number(0, 0, 1e12);
        if (size != Math.rint(size)) {
            in.get("size").fault("must be a whole number");
        }
        return new FeedUpload.Order(name, parts, (long) size, in.get("force").bool(false), clock.instant(), author);
    }

    private static void requireWhole(FeedUpload upload, FeedUpload.Order order) throws IOException {
        Map<ObjectKey, Long> sizes =
                upload.parts().stream().collect(Collectors.toMap(ObjectPage.Item::key, ObjectPage.Item::size));
        long size = 0;
        for (int number = 1; number <= order.parts(); number++) {
            Long own = sizes.get(upload.part(number));
            if (own == null) {
                throw new InvalidInputException(
                        "parts", "part " + number + " has not arrived; send it, and then this again");
            }
            size += own;
        }
        if (size != order.size()) {
            throw new InvalidInputException(
                    "size",
                    "the parts have " + size + " bytes together, not " + order.size()
                            + "; send them again as application/octet-stream");
        }
    }

    private Response status(FeedUpload upload) throws IOException {
        FeedUpload.Order order = upload.order()
                .read()
                .orElseThrow(() -> ApiError.NOT_FOUND.of(
                        "id", "no build of this upload has been ordered, or that was over a day ago"));
        return Response.of(200, UploadState.of(upload, order, clock.instant()));
    }

    private FeedUpload named(Request request) {
        if (!FeedUpload.isValidId(request.segment("id"))) {
            throw new InvalidInputException("id", "must be " + FeedUpload.ID_RULE + "; a UUID will do");
        }
        return new FeedUpload(store, request.index(), request.segment("id"));
    }
}
