package dev.aisle.store.object;

/** How a conditional write ended. Losing a race is normal, so it is a result. */
public sealed interface WriteResult {
    /** The object now holds the content. */
    record Written(Version version) implements WriteResult {}

    /**
     * The condition did not hold. On S3 the conflict may be with this same write, retried after its answer was lost:
     * where that matters, read the object.
     */
    record Conflict() implements WriteResult {}
}
