package dev.aisle.engine.index.lexicon;

import dev.aisle.engine.analysis.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Dictionary-based decompounding, with the catalog's own words as the dictionary. */
final class Decompounder {
    private static final int SHORTEST_PART = 3;
    private static final int LONGEST_COMPOUND = 40;
    /** Adjectives that only seem to end in {@code Tisch}, and nouns that only seem to end in {@code Öl} or {@code Wolle}. */
    private static final Pattern GERMAN_LOOKALIKES = Pattern.compile(
            "(prak|ek|elas|plas|tas|is|akus|op|ep|ma|sta|ne|me|the|man|then|iden|xo|ero|bio|[^n]i|eu|y)tisch(e[mnrs]?)?$|(o|oh|mb|tr|than|pan|th|tin|yr|ir|st|yk)ol$|baumwolle$");

    private final Predicate<String> isKnown;

    Decompounder(Predicate<String> isWord) {
        this.isKnown = text -> text.length() >= SHORTEST_PART && isWord.test(text);
    }

    /** The parts after the first, which a prefix search cannot find. Some are not words, which does no harm. */
    List<String> parts(String word, Language language) {
        List<String> parts = new ArrayList<>();
        if (word.length() > LONGEST_COMPOUND
                || (language == Language.DE && GERMAN_LOOKALIKES.matcher(word).find())) {
            return parts;
        }
        for (int start = SHORTEST_PART; start <= word.length() - SHORTEST_PART; start++) {
            if (isKnown.test(word.substring(0, start))
                    || (language.compounds() && !isInsideAWord(word, start, word.length()))) {
                parts.add(word.substring(start));
            }
            if (language.compounds()) {
                addInnerParts(word, start, parts);
            }
        }
        if (language == Language.DE && word.length() > SHORTEST_PART + 2 && word.endsWith("ol")) {
            parts.add("ol");
        }
        return parts;
    }

    private void addInnerParts(String word, int start, List<String> parts) {
        for (int end = start + SHORTEST_PART + 1; end <= word.length() - SHORTEST_PART; end++) {
            if (isKnown.test(word.substring(start, end)) && !isInsideAWord(word, start, end)) {
                parts.add(word.substring(start, end));
            }
        }
    }

    /** {@code Vollkornbrot} does not end in {@code rot} if the catalog knows {@code Brot}. */
    private boolean isInsideAWord(String word, int start, int end) {
        for (int earlier = start - 1; earlier > start - SHORTEST_PART; earlier--) {
            if (isKnown.test(word.substring(earlier, end))) {
                return true;
            }
        }
        return false;
    }
}
