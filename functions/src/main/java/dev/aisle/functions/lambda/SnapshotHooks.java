package dev.aisle.functions.lambda;

import dev.aisle.functions.http.RequestIds;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.serving.ServedIndexes;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.StoreChecks;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.time.Duration;
import org.crac.Context;
import org.crac.Resource;

/** Warms the function up before SnapStart's snapshot, and renews after a restore what a snapshot must not carry. */
record SnapshotHooks(
        ObjectStore store,
        StoreChecks checks,
        ServedKeys keys,
        ServedIndexes indexes,
        RequestIds ids,
        Priming priming,
        Log log)
        implements Resource {
    private static final int REHEARSALS = 30;
    private static final Duration REHEARSAL_TIME = Duration.ofSeconds(5);

    @Override
    public void beforeCheckpoint(Context<? extends Resource> context) {
        rehearseRestores();
        priming.run();
        checks.finish();
        store.reconnect();
    }

    /**
     * Reads nothing. The first request reads the keys and its index's pointer side by side, and fetches what is missing,
     * before it is answered. To read the keys here would add a round trip, and a fetch could outlast a restore's ten seconds.
     */
    @Override
    public void afterRestore(Context<? extends Resource> context) {
        ids.reseed();
        store.reconnect();
        keys.expire();
        indexes.expire();
    }

    /** Repeats connecting and opening a publication, so that the JIT compiles what the first request must run. */
    private void rehearseRestores() {
        long end = System.nanoTime() + REHEARSAL_TIME.toNanos();
        try {
            for (int round = 0; round < REHEARSALS && System.nanoTime() - end < 0; round++) {
                store.reconnect();
                keys.reload();
                indexes.rehearseSwitches();
            }
        } catch (IOException e) {
            log.problem("cannot rehearse a restore, so the first request after one may be slow: " + e.getMessage());
        }
    }
}
