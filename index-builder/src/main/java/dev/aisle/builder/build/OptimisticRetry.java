package dev.aisle.builder.build;

import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.store.publication.Deletion;
import dev.aisle.store.publication.Pointer;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rounds of one build against others that publish to the same index. */
final class OptimisticRetry {
    /** Each lost round is another build's success, so this many builds at once all get their turn. */
    static final int ROUNDS = 50;

    private OptimisticRetry() {}

    /** One try at following a publication. Empty if it is to be tried again. */
    interface Round {
        Optional<BuildResult> follow(@Nullable Publication base) throws IOException;
    }

    /** @param start the latest publication when the build began. No round follows a deletion since then */
    static BuildResult run(BuildContext tools, @Nullable Publication start, Round round) throws IOException {
        for (int rounds = 0; rounds < ROUNDS; rounds++) {
            Publication base = tools.publications().latest().orElse(null);
            if (!Objects.equals(Deletion.lastBy(base), Deletion.lastBy(start))) {
                throw new IndexDeletedException(tools.index());
            }
            Optional<BuildResult> result = round.follow(base);
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw new IOException(
                "other builds published to index %s first, %d times in a row; build again when they are done"
                        .formatted(tools.index(), ROUNDS));
    }

    /** Throws a failure on, unless {@code base} has been replaced: clean-up may then have taken files that the round read. */
    static void excuse(BuildContext tools, @Nullable Publication base, IOException failure) throws IOException {
        if (tools.publications()
                .latestPointer()
                .map(Pointer::manifest)
                .equals(Optional.ofNullable(base).map(Publication::id))) {
            throw failure;
        }
    }
}
