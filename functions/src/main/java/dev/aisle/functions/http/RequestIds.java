package dev.aisle.functions.http;

import dev.aisle.store.object.Secrets;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Ids for requests that come without one: a random prefix, drawn once, and a count. Thread-safe. */
public final class RequestIds {
    private final AtomicLong count = new AtomicLong();
    private volatile @Nullable String prefix;

    /** Forgets the prefix, so that the copies restored from one snapshot give different ids. */
    public void reseed() {
        prefix = null;
    }

    String next() {
        String current = prefix;
        if (current == null) {
            current = Secrets.randomHex(Long.BYTES);
            prefix = current;
        }
        return current + "-" + count.incrementAndGet();
    }
}
