package dev.aisle.functions.access;

import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;

/** The refusals that are worded alike wherever they arise. */
public final class Refusals {
    private Refusals() {}

    /** For a request that has no credential, and asks for no public index. */
    public static ApiException keyNeeded() {
        return ApiError.NO_KEY.of(
                Credentials.KEY_PARAMETER,
                "is needed; send a key as X-API-Key, as ?api_key= or as Authorization: Bearer");
    }

    /** For a caller who is not staff. It leaves out the cause, which names the bucket and belongs in the log. */
    public static ApiException unavailable() {
        return ApiError.UNAVAILABLE.of(
                "store",
                "the bucket is unreachable, or what it holds cannot be read; try again shortly, and see the log for the cause");
    }

    /** For an index outside the caller's own. It does not say which, since a mapping may have chosen it. */
    public static NotAllowedException otherIndex(String field) {
        return new NotAllowedException(field, "this index is not among those of the key or token; name one that is");
    }

    static NotAllowedException writerKey() {
        return new NotAllowedException(
                Credentials.KEY_PARAMETER, "is a writer key, which only changes products; use another key");
    }

    static ApiException badToken(String problem) {
        return ApiError.BAD_KEY.of("token", problem);
    }
}
