package dev.aisle.builder.file;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/**
 * Guards against zip bombs: limits what one stored file unpacks to, over all its layers of packing. Bytes that are read
 * again count once. Thread-safe.
 */
final class UnpackLimit {
    private static final long MAX_BYTES = 8L << 30;
    private static final long ANY_RATIO_BYTES = 256L << 20;
    private static final int MAX_RATIO = 500;

    private final String name;
    private final LongConsumer progress;
    private long stored;
    private long unpacked;

    UnpackLimit(String name, LongConsumer progress) {
        this.name = name;
        this.progress = progress;
    }

    /** Notes that the stored file has been read this far. */
    synchronized void reachStored(long position) {
        if (position > stored) {
            stored = position;
            progress.accept(stored);
        }
    }

    /** Returns a listener for how far a new layer has been read. Its furthest position counts against the limit. */
    LongConsumer newLayer() {
        var furthest = new AtomicLong();
        return position -> {
            long more = position - furthest.getAndAccumulate(position, Math::max);
            if (more > 0) {
                spend(more);
            }
        };
    }

    private synchronized void spend(long bytes) {
        if (bytes > MAX_BYTES - unpacked) {
            throw new BadFileException(name + " unpacks to more than the limit of 8 GiB; split it into several files");
        }
        unpacked += bytes;
        if (unpacked > ANY_RATIO_BYTES && unpacked / MAX_RATIO > stored) {
            throw new BadFileException(
                    "%s unpacks to more than the limit of %d times its size; if it is sound, unpack it first"
                            .formatted(name, MAX_RATIO));
        }
    }
}
