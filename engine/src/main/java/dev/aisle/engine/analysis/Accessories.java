package dev.aisle.engine.analysis;

import java.util.List;
import java.util.Set;

/** Tells from a title whether a product only goes with another one, by the words of one language. Immutable. */
final class Accessories {
    private final Set<String> nouns;
    private final Set<String> markingNouns;
    private final Set<String> otherSenses;
    private final Set<String> wearables;
    private final Set<String> descriptors;

    Accessories(WordLists words) {
        nouns = words.set("accessory_nouns");
        markingNouns = words.set("marking_nouns");
        otherSenses = words.set("not_accessories");
        wearables = words.set("wearables");
        descriptors = words.set("descriptors");
    }

    boolean isNoun(String word) {
        return holds(nouns, word);
    }

    /** Whether an accessory noun in a title's name says what the product is, and does not only qualify the head noun. */
    boolean namesProduct(List<Token> name, int noun, int head, Language language) {
        String word = name.get(noun).text();
        if ((noun > 0 && otherSenses.contains(name.get(noun - 1).text() + ' ' + word))
                || (noun + 1 < name.size()
                        && otherSenses.contains(word + ' ' + name.get(noun + 1).text()))) {
            return false;
        }
        if (noun == head || holds(markingNouns, word)) {
            return true;
        }
        boolean hasOwnHead =
                !descriptors.isEmpty() && !holds(descriptors, name.get(head).text());
        if (language.isHeadFirst()) {
            return !(hasOwnHead && language.isStopWord(name.get(noun - 1).text()));
        }
        for (int next = noun + 1; next < name.size(); next++) {
            if (holds(wearables, name.get(next).text())) {
                return false;
            }
        }
        // A word with a number after it is a model, as in "Case Nova 12".
        return !(hasOwnHead && head == noun + 1 && head == name.size() - 1);
    }

    private static boolean holds(Set<String> singulars, String word) {
        return singulars.contains(word)
                || (word.endsWith("s") && singulars.contains(word.substring(0, word.length() - 1)));
    }
}
