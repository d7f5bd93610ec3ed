package dev.aisle.functions.serving;

import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.publication.CacheLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the machine allows a function.
 *
 * @param scratch the folder inside which fetched files are kept
 * @param patience how long a request waits for a check of the store, or null if it makes the check itself
 */
public record Host(
        Path scratch, CacheLimits limits, @Nullable Patience patience) {
    private static final String MEMORY = "AWS_LAMBDA_FUNCTION_MEMORY_SIZE";

    /** SnapStart's 512 MB, less room for the native libraries that the embedding model unpacks. */
    private static final long LAMBDA_DISK_BYTES = 448L << 20;

    /**
     * How long to wait for the store.
     *
     * @param answer for the keys, the mappings or a pointer, while an older copy could answer
     * @param mapped for a publication to be fetched, while an older one could answer
     * @param unmapped for either, while nothing could answer
     * @param init for all indexes together, before the first request
     */
    public record Patience(Duration answer, Duration mapped, Duration unmapped, Duration init) {
        private static final Duration NO_LIMIT = Duration.ofDays(365);

        /** A call ends after 29 seconds. Init may take 130, of which priming needs up to 30. */
        static final Patience LAMBDA = new Patience(
                Duration.ofMillis(800), Duration.ofSeconds(3), Duration.ofSeconds(15), Duration.ofSeconds(80));

        static final Patience LOCAL_BUCKET = new Patience(LAMBDA.answer, LAMBDA.mapped, NO_LIMIT, NO_LIMIT);
        static final Patience UNLIMITED = new Patience(NO_LIMIT, NO_LIMIT, NO_LIMIT, NO_LIMIT);
    }

    /** A machine with no limits of its own, on which each request makes its own checks of the store. */
    public static Host local(Path scratch) {
        return new Host(scratch, CacheLimits.DISK, null);
    }

    /** The same for a folder, which has no round trip to hide. A bucket is checked in the background, as on Lambda. */
    public static Host local(Path scratch, ObjectStore store) {
        return new Host(
                scratch, CacheLimits.DISK, ObjectStores.isBucket(store.location()) ? Patience.LOCAL_BUCKET : null);
    }

    /** The Lambda function that has this environment. */
    public static Host lambda(Map<String, String> environment) {
        String memory = environment.get(MEMORY);
        CacheLimits limits = memory == null
                ? CacheLimits.DISK
                : ServingMemory.parse(MEMORY, memory).cacheLimits(LAMBDA_DISK_BYTES);
        return new Host(TemporaryFolder.of(environment).path(), limits, Patience.LAMBDA);
    }
}
