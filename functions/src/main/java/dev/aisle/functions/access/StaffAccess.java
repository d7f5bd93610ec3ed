package dev.aisle.functions.access;

import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.log.Log;
import java.io.IOException;

/**
 * Makes the routes that manage a store, and admits to them only those who may. A key that has indexes is admitted only
 * where the path's {@code {index}} is one of them: a route without that segment concerns the whole store. Thread-safe.
 */
public record StaffAccess(Credentials credentials, Log log) {

    private enum Right {
        VIEW,
        CHANGE,
        CHANGE_PRODUCTS
    }

    /** What a route does for a caller who has been admitted. An {@link IOException} is the store's, and gives a 503. */
    public interface Action {
        Response answer(Request request, Caller caller) throws IOException;
    }

    /** What a route does that lists indexes. It must leave out those that the scope does not allow. */
    public interface IndexListing {
        Response answer(Caller caller, Scope scope) throws IOException;
    }

    private interface Admitted {
        Response answer(Request request, Credential credential) throws IOException;
    }

    /** A route for a secret key, an admin or a viewer. A viewer is not {@link Caller#trusted}. */
    public Route forViewers(String method, String path, Action action) {
        return route(method, path, Right.VIEW, action);
    }

    /** A route for a secret key or an admin. */
    public Route forAdmins(String method, String path, Action action) {
        return route(method, path, Right.CHANGE, action);
    }

    /** A route for a secret key, an admin or a writer key. A writer key is not {@link Caller#trusted}. */
    public Route forWriters(String method, String path, Action action) {
        return route(method, path, Right.CHANGE_PRODUCTS, action);
    }

    private Route route(String method, String path, Right right, Action action) {
        boolean namesIndex = path.contains("/{index}");
        return admitting(method, path, right, (request, credential) -> {
            Scope scope = credential.scope();
            if (namesIndex && !scope.allows(request.segment("index"))) {
                throw Refusals.otherIndex("index");
            }
            if (!namesIndex && scope.limitsIndexes()) {
                throw new NotAllowedException(
                        Credentials.KEY_PARAMETER,
                        "is limited to some indexes, and this route concerns them all; use a secret key that has no indexes");
            }
            return action.answer(request, credential.caller(null));
        });
    }

    /** A {@code GET} for viewers, which a key that has indexes may call too. */
    public Route listing(String path, IndexListing listing) {
        Admitted action = (_, credential) -> listing.answer(credential.caller(null), credential.scope());
        return admitting("GET", path, Right.VIEW, action);
    }

    private Route admitting(String method, String path, Right right, Admitted action) {
        return new Route(method, path, request -> answer(request, right, action)).sameOriginOnly();
    }

    private Response answer(Request request, Right right, Admitted action) {
        Credential credential = credentials.identifyEvenWriter(request, "");
        require(right, credential);
        request.creditTo(credential.author());
        try {
            return action.answer(request, credential);
        } catch (IOException e) {
            log.problem(String.valueOf(e.getMessage()));
            throw ApiError.UNAVAILABLE.of("store", String.valueOf(e.getMessage()));
        }
    }

    private static void require(Right right, Credential credential) {
        switch (credential.level()) {
            case NONE -> throw Refusals.keyNeeded();
            case SHOPPER ->
                throw new NotAllowedException(
                        Credentials.KEY_PARAMETER,
                        "may not " + (right == Right.VIEW ? "see" : "change") + " this; use a secret key, or log in");
            case VIEWER -> {
                if (right != Right.VIEW) {
                    throw new NotAllowedException("token", "is a viewer's, who changes nothing; log in as an admin");
                }
            }
            case WRITER -> {
                if (right != Right.CHANGE_PRODUCTS) {
                    throw Refusals.writerKey();
                }
            }
            case FULL -> {}
        }
    }
}
