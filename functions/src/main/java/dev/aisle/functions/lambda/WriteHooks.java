package dev.aisle.functions.lambda;

import dev.aisle.engine.request.Caller;
import dev.aisle.functions.http.RequestIds;
import dev.aisle.functions.http.Router;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import org.crac.Context;
import org.crac.Resource;

/**
 * Warms the write function up before SnapStart's snapshot, and renews after a restore what a snapshot must not carry.
 * What it holds of the indexes needs no renewing, since every request reads the pointer and the log first.
 */
record WriteHooks(ObjectStore store, ServedKeys keys, RequestIds ids, Router router, Clock clock, Log log)
        implements Resource {
    /** Well inside what Lambda allows for init, however many indexes there are. */
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(30);

    /** Reads a page of each index, so that the snapshot holds its files, and the first write fetches only what is new. */
    @Override
    public void beforeCheckpoint(Context<? extends Resource> context) {
        Instant deadline = clock.instant().plus(TIME_ALLOWED);
        InitRetry.run(() -> readEachIndex(deadline), clock, log);
        store.reconnect();
    }

    @Override
    public void afterRestore(Context<? extends Resource> context) {
        ids.reseed();
        store.reconnect();
        keys.reload();
    }

    private void readEachIndex(Instant deadline) throws IOException {
        var missing = new ArrayList<IndexName>();
        for (IndexName index : Publications.indexes(store)) {
            var event = Priming.event("GET", "/v1/indexes/" + index + "/products", "", "");
            if (clock.instant().isAfter(deadline)
                    || router.answer(event, Caller.TRUSTED).getStatusCode() >= 500) {
                missing.add(index);
            }
        }
        if (!missing.isEmpty()) {
            throw new IOException("these indexes could not be read in time: " + missing);
        }
    }
}
