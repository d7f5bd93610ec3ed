package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.view.SearchContext;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the values of a field that have all the typed words, as ranks of its {@link ValueWords}. For one thread. */
record ValueMatcher(SearchContext context, ValueWords values, Tolerance tolerance) {
    private static final int MOST_WORDS = 32;
    private static final int LONGEST_SPLIT = 32;
    private static final int SHORTEST_WITH_ONE_TYPO = 4;
    private static final int SHORTEST_WITH_TWO_TYPOS = 7;

    /** How far a value may be from what was typed. Each allows all that those before it do. */
    enum Tolerance {
        EXACT,
        SPACES,
        TYPOS
    }

    BitSet matching(List<Token> typed, boolean unfinished) {
        BitSet all = new BitSet();
        for (int i = 0; i < Math.min(typed.size(), MOST_WORDS) && (i == 0 || !all.isEmpty()); i++) {
            BitSet holding = holding(typed.get(i), unfinished && i == typed.size() - 1);
            if (i > 0) {
                holding.and(all);
            }
            all = holding;
        }
        if (tolerance != Tolerance.EXACT && typed.size() > 1 && typed.stream().allMatch(Token::isWord)) {
            String joined = typed.stream().map(Token::text).collect(Collectors.joining());
            all.or(joined.length() > LONGEST_SPLIT ? new BitSet() : near(joined, unfinished, 1));
        }
        return all;
    }

    /** The values with one typed word. Numbers and units allow no typo. */
    private BitSet holding(Token word, boolean begun) {
        BitSet holding = near(word.spelled(), begun, word.isWord() ? 2 : 0);
        holding.or(near(word.isWord() ? context.reader().language().stem(word.text()) : word.text(), false, 0));
        if (tolerance != Tolerance.EXACT && word.isWord() && word.text().length() <= LONGEST_SPLIT) {
            holding.or(holdingParts(word.text(), begun));
        }
        return holding;
    }

    /** Word breaking by dynamic programming: the values with words that, written together, spell the text. */
    private BitSet holdingParts(String text, boolean begun) {
        BitSet[] holdingRest = new BitSet[text.length()];
        for (int start = text.length() - 1; start >= 0; start--) {
            holdingRest[start] = near(text.substring(start), begun, 1);
            for (int end = start + 1; end < text.length(); end++) {
                if (!holdingRest[end].isEmpty() && !context.budget().isSpent()) {
                    BitSet holding = near(text.substring(start, end), false, 1);
                    holding.and(holdingRest[end]);
                    holdingRest[start].or(holding);
                }
            }
        }
        return holdingRest[0];
    }

    private BitSet near(String text, boolean begun, int mostTypos) {
        int bearable = text.length() >= SHORTEST_WITH_TWO_TYPOS ? 2 : text.length() >= SHORTEST_WITH_ONE_TYPO ? 1 : 0;
        return values.near(text, begun, tolerance == Tolerance.TYPOS ? Math.min(bearable, mostTypos) : 0);
    }
}
