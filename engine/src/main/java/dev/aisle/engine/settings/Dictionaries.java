package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.text;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.List;
import java.util.Map;

/** A shop's synonyms, spellings and stop words. They apply at query time, so a change needs no new index. */
public record Dictionaries(
        List<List<String>> synonyms,
        Map<String, List<String>> hypernyms,
        Map<String, String> misspellings,
        Map<String, String> irregularWords,
        Map<String, String> stemmingOverrides,
        List<String> ignoredWords,
        boolean usesBuiltIn) {
    static final Dictionaries NONE =
            new Dictionaries(List.of(), Map.of(), Map.of(), Map.of(), Map.of(), List.of(), false);

    private static final int MOST_ENTRIES = 20_000;
    private static final ValueType<String> PHRASE = text(100).constrainedBy((_, in) -> requireWord(in));
    private static final ValueType<List<String>> PHRASES = list(256, PHRASE);
    private static final ValueType<Map<String, String>> PAIRS = map(MOST_ENTRIES, PHRASE);

    static final Property<List<List<String>>> SYNONYMS =
            Property.of("synonyms", list(MOST_ENTRIES, PHRASES), "Groups of words that find each other.");
    static final Property<Map<String, List<String>>> HYPERNYMS = Property.of(
            "hypernyms", map(MOST_ENTRIES, PHRASES), "A broad word finds its narrow ones, and not the reverse.");
    static final Property<Map<String, String>> MISSPELLINGS =
            Property.of("misspellings", PAIRS, "A word, and its correction.");
    static final Property<Map<String, String>> IRREGULAR_WORDS =
            Property.of("irregular_words", PAIRS, "Two forms of one word.");
    static final Property<Map<String, String>> STEMMING_OVERRIDES =
            Property.of("stemming_overrides", PAIRS, "A word, and its base form.");
    static final Property<List<String>> IGNORED_WORDS =
            Property.of("ignored_words", list(MOST_ENTRIES, PHRASE), "Dropped from queries.");
    static final Property<Boolean> BUILT_IN_SYNONYMS = Property.of(
            "built_in_synonyms", ValueType.BOOLEAN, true, "Whether Aisle's own vocabulary of shopping applies.");

    static Dictionaries read(Input in) {
        return new Dictionaries(
                in.get(SYNONYMS),
                in.get(HYPERNYMS),
                in.get(MISSPELLINGS),
                in.get(IRREGULAR_WORDS),
                in.get(STEMMING_OVERRIDES),
                in.get(IGNORED_WORDS),
                in.get(BUILT_IN_SYNONYMS));
    }

    private static void requireWord(Input in) {
        boolean isBlank =
                in.node().isTextual() && in.node().textValue().codePoints().noneMatch(Character::isLetterOrDigit);
        if (isBlank || !in.isPresent()) {
            in.fault("must hold a word");
        }
    }
}
