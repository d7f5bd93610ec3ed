package dev.aisle.store.publication;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A lease on an uploaded file: clean-up spares the file until the claim lapses, although no publication lists it yet.
 * The claim is part of the file's key, so a key that clean-up may have deleted is never published afterwards.
 */
public record UploadClaim(Kind kind, long number) {
    private static final Pattern TEXT = Pattern.compile("([pel])(\\d{1,18})");

    /** What the number counts. */
    public enum Kind {
        PUBLICATION,
        EPOCH,
        /** Training runs: see {@link Learned#round}. */
        LEARNING
    }

    /** Lapses with the next publication. For a build that starts again if another publishes first. */
    public static UploadClaim toFollow(@Nullable Publication base) {
        return new UploadClaim(Kind.PUBLICATION, base == null ? 1 : base.number() + 1);
    }

    /** Lapses after the next epoch. For a long build, which keeps its uploads however many others publish first. */
    public static UploadClaim lasting(@Nullable Publication base) {
        return new UploadClaim(
                Kind.EPOCH, base == null ? 0 : base.manifest().epoch().number());
    }

    /** Once it has lapsed, no later publication may introduce a file under this claim. */
    public boolean hasLapsedBy(Manifest manifest) {
        return switch (kind) {
            case PUBLICATION -> manifest.number() >= number;
            case EPOCH -> manifest.epoch().number() >= number + 2;
            case LEARNING -> Learned.roundOf(manifest) >= number;
        };
    }

    static Optional<UploadClaim> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? Optional.of(new UploadClaim(
                        text.startsWith("p") ? Kind.PUBLICATION : text.startsWith("e") ? Kind.EPOCH : Kind.LEARNING,
                        Long.parseLong(parts.group(2))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return kind.name().substring(0, 1).toLowerCase(Locale.ROOT) + number;
    }
}
