package dev.aisle.functions.access;

import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.functions.serving.ServedIndexes;
import dev.aisle.functions.serving.UnavailableException;

/** Admits callers to the indexes that they may read. Thread-safe. */
public record ReadAccess(ServedIndexes indexes) {

    /** Returns the index's current publication, which the caller closes. */
    public MappedPublication open(String index, Credential credential) {
        credential.scope().require(index); // Before looking, so that a token cannot learn which others exist.
        try {
            if (credential.isAbsent()) {
                return indexes.acquirePublic(index).orElseThrow(Refusals::keyNeeded);
            }
            return indexes.acquire(index).orElseThrow(() -> ManagedIndexes.noSuchIndex("engine_id", index));
        } catch (UnavailableException e) {
            throw credential.isTrusted()
                    ? ApiError.UNAVAILABLE.of("store", String.valueOf(e.getMessage()))
                    : Refusals.unavailable();
        }
    }

    /** Whether the index exists and the caller may read it. */
    public boolean offers(String index, Credential credential) {
        return credential.scope().allows(index) && indexes.has(index, credential.isAbsent());
    }

    /** Refuses the request if nothing is mapped and the store cannot be read. */
    public void requireServing() {
        try {
            indexes.requireServing();
        } catch (UnavailableException e) {
            throw Refusals.unavailable();
        }
    }
}
