package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;
import static dev.aisle.engine.input.ValueType.text;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The text of a search, and how it is matched.
 *
 * @param correct whether to search for the corrected words; null if only when those typed match nothing
 * @param interpret whether to read prices, sizes and exclusions out of it; null if the settings say
 */
public record TextQuery(
        String q,
        boolean prefix,
        String like,
        @Nullable String language,
        List<String> searchedFields,
        List<String> excludedFields,
        @Nullable Boolean correct,
        @Nullable Boolean interpret) {
    /** The most characters of a query. */
    public static final int LONGEST = 512;

    static final ValueType<String> TEXT = text(LONGEST);

    private static final Property<Boolean> CORRECT = Property.of(
            "enable_auto_spelling_correction",
            BOOLEAN,
            "`true` always corrects and `false` only suggests. Absent: corrects when the typed words match nothing.");

    public static final Property<String> Q =
            Property.of("q", TEXT, "What the shopper typed; never syntax. Absent, empty or `*` is everything.");
    public static final Property<Boolean> PREFIX =
            Property.of("prefix", BOOLEAN, false, "The last word is unfinished.");
    public static final Property<Boolean> INTERPRET = Property.of(
            "interpret",
            BOOLEAN,
            "Whether prices, sizes and exclusions are read out of `q`. The default is the setting of this name.");
    public static final Property<String> LIKE =
            Property.of("like", text(10_000), "A text that the hits should resemble.");
    public static final Property<String> LANGUAGE =
            Property.of("language", STRING, "Hits in this language come first; none is left out.");
    public static final Property<List<String>> SEARCH_FIELDS =
            Property.of("search_fields", list(HitDetails.MOST_FIELDS, STRING), "The only fields whose words count.");
    public static final Property<List<String>> EXCLUDE_FIELDS_FROM_SEARCH =
            Property.of("exclude_fields_from_search", SEARCH_FIELDS.type(), "Fields whose words do not count.");
    public static final Property<Optional<Boolean>> SPELLCHECK =
            Property.of("spellcheck", object(in -> Optional.ofNullable(in.find(CORRECT))), "Spelling correction.");

    public boolean interprets(boolean byDefault) {
        return interpret == null ? byDefault : interpret;
    }

    static TextQuery read(Input in) {
        String q = in.get(Q);
        return new TextQuery(
                q.strip().equals("*") ? "" : q,
                in.get(PREFIX) && q.equals(q.stripTrailing()),
                in.get(LIKE),
                in.find(LANGUAGE),
                in.get(SEARCH_FIELDS),
                in.get(EXCLUDE_FIELDS_FROM_SEARCH),
                in.get(SPELLCHECK).orElse(null),
                in.find(INTERPRET));
    }
}
