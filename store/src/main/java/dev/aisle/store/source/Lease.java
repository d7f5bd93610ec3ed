package dev.aisle.store.source;

import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * The right to do some work alone, which lapses soon after its holder has died. A thread renews it until it is closed.
 * Thread-safe.
 */
public final class Lease implements Closeable {
    public static final Duration LENGTH = Duration.ofSeconds(90);

    private static final Duration BETWEEN_RENEWALS = LENGTH.dividedBy(3);
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "delete it");
    private static final Holder NOBODY = new Holder("", Instant.EPOCH);

    /** The lease has lapsed and another has taken it, or it was deleted. */
    public static final class LostException extends IOException {
        private static final long serialVersionUID = 1;

        LostException() {
            super("the source was removed, or another puller took over from this one");
        }
    }

    private record Holder(String id, Instant until) {}

    private final Document<Holder> document;
    private final Clock clock;
    private final String id = Secrets.randomHex(8);
    private final CountDownLatch closed = new CountDownLatch(1);

    private Lease(ObjectStore store, ObjectKey key, Clock clock) {
        this.clock = clock;
        this.document = new Document<>(
                store,
                key,
                FORMAT,
                json -> new Holder(json.text("holder"), json.instant("until")),
                (holder, json) -> json.put("holder", holder.id())
                        .put("until", holder.until().toString()),
                NOBODY);
    }

    /** Empty if another holds it. */
    public static Optional<Lease> take(ObjectStore store, ObjectKey key, Clock clock) throws IOException {
        var lease = new Lease(store, key, clock);
        Instant now = clock.instant();
        var mine = new Holder(lease.id, now.plus(LENGTH));
        if (!lease.document
                .update(holder -> holder.until().isAfter(now) ? holder : mine)
                .equals(mine)) {
            return Optional.empty();
        }
        Thread.ofVirtual().name("lease").start(lease::keep);
        return Optional.of(lease);
    }

    /** Call it before an effect that only the holder may have. It renews the lease if that is near its end. */
    public void requireHeld() throws IOException {
        Instant now = clock.instant();
        Instant soon = now.plus(LENGTH).minus(BETWEEN_RENEWALS.dividedBy(2));
        var renewed = new Holder(id, now.plus(LENGTH));
        Holder holder =
                document.update(last -> last.id().equals(id) && last.until().isBefore(soon) ? renewed : last);
        if (!holder.id().equals(id)) {
            throw new LostException();
        }
    }

    @Override
    public void close() throws IOException {
        closed.countDown();
        document.change(holder -> holder.id().equals(id) ? NOBODY : holder);
    }

    private void keep() {
        try {
            while (!closed.await(BETWEEN_RENEWALS.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    requireHeld();
                } catch (IOException _) {
                    // The next renewal may succeed. If none does, the holder's own check says so.
                }
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }
}
