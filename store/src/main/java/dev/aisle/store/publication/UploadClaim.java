package dev.aisle.store.publication;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How long an upload is spared by clean-up while no publication lists it. The claim is part of the file's key, so a
 * key that clean-up has given up on is never published again.
 */
public record UploadClaim(Kind kind, long number) {
    private static final Pattern TEXT = Pattern.compile("([pel])(\\d{1,18})");

    /** What the number counts. */
    public enum Kind {
        PUBLICATION,
        EPOCH,
        /** The rounds of {@link Learned}. */
        LEARNING
    }

    /** For a build that starts afresh when it loses the race to follow {@code base}. */
    public static UploadClaim toFollow(@Nullable Publication base) {
        return new UploadClaim(Kind.PUBLICATION, base == null ? 1 : base.number() + 1);
    }

    /** For a build that begins at {@code base}, and keeps its uploads however many others publish first. */
    public static UploadClaim lasting(@Nullable Publication base) {
        return new UploadClaim(
                Kind.EPOCH, base == null ? 0 : base.manifest().epoch().number());
    }

    /** If so, no publication after this one may introduce a file under this claim. */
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
