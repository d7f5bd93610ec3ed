package dev.aisle.engine.request;

import org.jspecify.annotations.Nullable;

/**
 * Who is asking, and what they may see.
 *
 * @param trusted whether the caller may use private fields, and filter on any field
 * @param fq the filter of a scoped token: the caller sees only the variants that meet it
 * @param person the shopper whom the request names, once the caller's right to name them has been checked
 */
public record Caller(
        boolean trusted, @Nullable String fq, @Nullable Person person) {
    public static final Caller TRUSTED = new Caller(true, null);
    public static final Caller SHOPPER = new Caller(false, null);

    public Caller {
        if (trusted && fq != null) {
            throw new IllegalArgumentException("a caller within a bound cannot be trusted");
        }
    }

    /** A caller who names no shopper. */
    public Caller(boolean trusted, @Nullable String fq) {
        this(trusted, fq, null);
    }
}
