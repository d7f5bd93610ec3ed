package dev.aisle.engine.settings;

import dev.aisle.engine.input.Fault;
import java.util.Locale;

/** Why well-formed settings cannot be published. */
public record Problem(Rule rule, Fault fault) {
    /** The rules of validation. */
    public enum Rule {
        EMPTY_WORD,
        IGNORED_WORD,
        MISSPELLED_WORD,
        CONFLICTING_FORMS,
        CYCLE,
        MISSING_FALLBACK,
        MULTIPLE_FALLBACKS,
        UNKNOWN_SCOPE,
        INVALID_FQ,
        EMPTY_SCHEDULE,
        DUPLICATE_NAME,
        NEEDS_NEW_INDEX,
        SHARED_SETTING;

        /** The rule's name in replies. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Problem(Rule rule, String field, String problem) {
        this(rule, new Fault(field, problem));
    }
}
