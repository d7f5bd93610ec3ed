package dev.aisle.engine.index.signals;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import java.util.ArrayList;
import java.util.List;

/** The keys of the {@link ChoiceTable}: one for a query as it is spelled, and others that its spellings share. */
public final class QueryKeys {
    private static final String SPELLED = "=";
    private static final String POOLED = "~";

    private QueryKeys() {}

    public static String spelled(String normalized) {
        return SPELLED + normalized;
    }

    public static boolean isSpelled(String key) {
        return key.startsWith(SPELLED);
    }

    /** One key that ignores word order and plurals, and one that ignores spaces. Both ignore accents and punctuation. */
    public static List<String> pooled(List<Token> tokens, Language language) {
        if (tokens.isEmpty()) {
            return List.of();
        }
        String sorted = POOLED + sorted(tokens, language);
        String joined = POOLED + language.stem(joined(tokens));
        return sorted.equals(joined) ? List.of(sorted) : List.of(sorted, joined);
    }

    /** Numbers keep their order, since {@code 2 x 4} is not {@code 4 x 2}, and so do the parts of {@code 3ds}. */
    private static String sorted(List<Token> tokens, Language language) {
        List<String> words = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (List<Token> chunk : Token.chunks(tokens)) {
            Token.Kind kind = chunk.getFirst().kind();
            boolean isMeasure = kind == Token.Kind.NUMBER || kind == Token.Kind.UNIT;
            (isMeasure ? numbers : words).add(language.stem(joined(chunk)));
        }
        words.sort(null);
        words.addAll(numbers);
        return String.join(" ", words);
    }

    /** Two numbers stay apart, since {@code 1 2} is not {@code 12}. */
    private static String joined(List<Token> tokens) {
        var text = new StringBuilder();
        boolean followsNumber = false;
        for (Token token : tokens) {
            boolean isNumber = token.kind() == Token.Kind.NUMBER;
            text.append(followsNumber && isNumber ? " " : "").append(token.text());
            followsNumber = isNumber;
        }
        return text.toString();
    }
}
