package dev.aisle.store.object;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rethrows the failure of a worker thread in the thread that waited for it. */
public final class ThreadFailure {
    private ThreadFailure() {}

    /** Throws an unchecked failure as it is, and returns any other for the caller to throw. */
    public static IOException rethrown(@Nullable Throwable failure) {
        return switch (failure) {
            case IOException checked -> checked;
            case RuntimeException unchecked -> throw unchecked;
            case Error error -> throw error;
            case null, default -> new IOException(failure);
        };
    }
}
