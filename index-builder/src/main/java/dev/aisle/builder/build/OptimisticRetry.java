package dev.aisle.builder.build;

import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.store.publication.Deletion;
import dev.aisle.store.publication.Pointer;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Optimistic concurrency control: a build that loses the conditional write tries again on top of the winner. */
final class OptimisticRetry {
    /** Each lost attempt is another build's success, so this many concurrent builds all get their turn. */
    static final int ATTEMPTS = 50;

    private OptimisticRetry() {}

    /** One try at publishing the successor of {@code base}. It returns empty to ask for another try. */
    interface Attempt {
        Optional<BuildResult> publishAfter(@Nullable Publication base) throws IOException;
    }

    /** {@code start} is the latest publication when the build began. A deletion since then ends the build. */
    static BuildResult run(BuildContext context, @Nullable Publication start, Attempt attempt) throws IOException {
        for (int attempts = 0; attempts < ATTEMPTS; attempts++) {
            Publication base = context.publications().latest().orElse(null);
            if (!Objects.equals(Deletion.lastBy(base), Deletion.lastBy(start))) {
                throw new IndexDeletedException(context.index());
            }
            Optional<BuildResult> result = attempt.publishAfter(base);
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw new IOException(
                "other builds published to index %s first, %d times in a row; build again when they are done"
                        .formatted(context.index(), ATTEMPTS));
    }

    /** Rethrows unless {@code base} was replaced, since clean-up may then have deleted files that the attempt used. */
    static void rethrowUnlessReplaced(BuildContext context, @Nullable Publication base, IOException failure)
            throws IOException {
        if (context.publications()
                .latestPointer()
                .map(Pointer::manifest)
                .equals(Optional.ofNullable(base).map(Publication::id))) {
            throw failure;
        }
    }
}
