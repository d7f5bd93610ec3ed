package dev.aisle.store.publication;

import java.util.UUID;
import java.util.regex.Pattern;

/** The name of an index. Lower case only, so that it means the same in a bucket and on any file system. */
public record IndexName(String value) {
    private static final Pattern FORM = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

    /** The index that is meant when none is named. */
    public static final IndexName DEFAULT = new IndexName("products");

    /** What a name must look like, for messages. */
    public static final String RULE =
            "1 to 64 lower-case letters, digits, hyphens and underscores, starting with a letter or digit";

    private static final String PROBE_PREFIX = "doctor-";

    public IndexName {
        if (!isValid(value)) {
            throw new IllegalArgumentException("an index name must be " + RULE);
        }
    }

    /** A new name for an index that a health check builds, and deletes a minute later. */
    public static IndexName newProbe() {
        return new IndexName(PROBE_PREFIX + UUID.randomUUID());
    }

    /** Whether {@link #newProbe} gave this name. */
    public boolean isProbe() {
        return value.startsWith(PROBE_PREFIX) && value.length() == PROBE_PREFIX.length() + 36;
    }

    /** Whether the constructor accepts this text. */
    public static boolean isValid(String value) {
        return FORM.matcher(value).matches();
    }

    @Override
    public String toString() {
        return value;
    }
}
