package dev.aisle.engine.experiment;

import java.util.Locale;

/** The two groups of an experiment's shoppers. */
public enum Arm {
    CONTROL,
    VARIANT;

    /** The arm of the experiment at a place, from what {@link Assignment#variantsOf} gave. */
    public static Arm of(int variants, int place) {
        return (variants >> place & 1) == 0 ? CONTROL : VARIANT;
    }

    /** Its name in replies. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
