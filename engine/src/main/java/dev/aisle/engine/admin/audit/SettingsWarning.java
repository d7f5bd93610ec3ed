package dev.aisle.engine.admin.audit;

import dev.aisle.engine.input.Fault;
import java.util.Locale;

/** A setting that is valid, but cannot have its intended effect on the catalog as it is now. */
public record SettingsWarning(Kind kind, Fault fault) {
    /** What is wrong. */
    public enum Kind {
        UNKNOWN_FIELD,
        UNKNOWN_CATEGORY,
        UNKNOWN_PRODUCT,
        NO_EFFECT,
        COPIED_VALUE,
        INTERNAL_PAIR;

        /** What a reply calls the rule. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    SettingsWarning(Kind kind, String setting, String problem) {
        this(kind, new Fault(setting, problem));
    }
}
