package dev.aisle.store.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.testing.ManualClock;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
    private static final ObjectKey KEY = new ObjectKey("work.lease");

    @Test
    void oneHoldsItUntilItIsClosedOrLapses(@TempDir Path folder) throws IOException {
        ObjectStore store = ObjectStores.folder(folder);
        var clock = new ManualClock();
        Lease.take(store, KEY, clock).orElseThrow().close();
        Lease first = Lease.take(store, KEY, clock).orElseThrow();

        clock.advance(Lease.LENGTH.minusSeconds(1));
        first.requireHeld();
        clock.advance(Lease.LENGTH.minusSeconds(1));
        assertThat(Lease.take(store, KEY, clock)).as("since it was renewed").isEmpty();

        clock.advance(Lease.LENGTH);
        try (Lease _ = Lease.take(store, KEY, clock).orElseThrow()) {
            assertThatIOException().isThrownBy(first::requireHeld);
            first.close();
            assertThat(Lease.take(store, KEY, clock))
                    .as("the first cannot free another's")
                    .isEmpty();
        }
    }
}
