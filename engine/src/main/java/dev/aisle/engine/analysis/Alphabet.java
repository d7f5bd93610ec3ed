package dev.aisle.engine.analysis;

import java.util.HashMap;
import java.util.Map;

/** The order of a language's letters. A letter that it does not place sorts as if it had no accent. Immutable. */
public final class Alphabet {
    private static final int LONGEST_LETTER = 3;

    /** This character and the next few sort after any letter, so {@code z} with one of them follows all words in z. */
    private static final char AFTER_ALL = '\uFFF0';

    private final Map<String, String> placed = new HashMap<>();
    private final String initials;

    Alphabet(WordLists words) {
        StringBuilder firsts = new StringBuilder();
        for (String run : words.list("alphabet")) {
            String[] letters = run.split(" ", -1);
            for (int place = 1; place < letters.length; place++) {
                for (String letter : letters[place].split("/", -1)) {
                    placed.put(letter, letters[0] + (char) (AFTER_ALL + place));
                    firsts.append(letter.charAt(0));
                }
            }
        }
        initials = firsts.toString();
    }

    /** Whether {@code I} is the capital of a letter other than {@code i}. */
    public boolean hasDotlessI() {
        return placed.containsKey("ı");
    }

    /** For a text in lower case, a string that compares with others as this alphabet orders them. */
    public String key(String text) {
        StringBuilder key = new StringBuilder();
        int done = 0;
        for (int at = 0; at < text.length(); at = Math.max(at + 1, done)) {
            int longest = initials.indexOf(text.charAt(at)) < 0 ? 0 : Math.min(LONGEST_LETTER, text.length() - at);
            for (int end = at + longest; end > at && done <= at; end--) {
                String letter = placed.get(text.substring(at, end));
                if (letter != null) {
                    key.append(PlainText.folded(text.substring(done, at))).append(letter);
                    done = end;
                }
            }
        }
        return key.append(PlainText.folded(text.substring(done))).toString();
    }
}
