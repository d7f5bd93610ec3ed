package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.search.plan.words.PlanningContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Lists what a word may have meant, from spelling alone. For one thread. */
final class Guesser {
    /** How many variants must bear out a guess that replaces a real word. */
    static final int OFTEN = 5;

    /** With a guess this near, splits with further slips are not looked for. */
    private static final float SETTLED = 0.75f;

    private static final float MOST_COST = 2.8f;
    private static final float BASE_COST = 0.15f;
    private static final float COST_PER_LETTER = 0.27f;
    private static final float STRAY_SPACE = 0.3f;
    private static final float ONE_SLIP = 1f;
    private static final float STRAY_PLURAL = 0.3f;

    private static final int MOST_GUESSES = 8;

    private final PlanningContext context;
    private final Vocabulary vocabulary;

    Guesser(PlanningContext context) {
        this.context = context;
        this.vocabulary = context.index().vocabulary();
    }

    /** The dearest correction that a word of this length can have, when the other words bear it out. */
    static float limit(int length) {
        return Math.min(MOST_COST, BASE_COST + COST_PER_LETTER * length);
    }

    /** The likeliest first. */
    List<Guess> guesses(List<Token> tokens, int word, boolean begun) {
        String typed = tokens.get(word).text();
        Map<String, Guess> guesses = new HashMap<>();
        Consumer<Guess> keep =
                guess -> guesses.merge(guess.text(), guess, (one, other) -> one.cost() <= other.cost() ? one : other);
        addNear(typed, word, word + 1, limit(typed.length()), 0, keep);
        if (begun) {
            addBeginnings(typed, word, keep);
        }
        boolean isSettled = guesses.values().stream().anyMatch(guess -> guess.cost() <= SETTLED);
        new Segmenter(context.index(), typed, begun, !isSettled).split(word).forEach(keep);
        for (int first = Math.max(0, word - 1); first <= Math.min(word, tokens.size() - 2); first++) {
            if (tokens.get(first).isWord() && tokens.get(first + 1).isWord()) {
                String joined = tokens.get(first).text() + tokens.get(first + 1).text();
                if (Math.min(
                                tokens.get(first).text().length(),
                                tokens.get(first + 1).text().length())
                        > 1) {
                    addNear(joined, first, first + 2, 1, STRAY_SPACE, keep);
                }
            }
        }
        guesses.remove(typed);
        return likeliest(guesses.values());
    }

    private static List<Guess> likeliest(Collection<Guess> guesses) {
        return guesses.stream()
                .sorted(Comparator.<Guess>comparingDouble(guess -> -guess.prior(guess.frequency()))
                        .thenComparing(Guess::text))
                .limit(MOST_GUESSES)
                .toList();
    }

    /** The words that are one slip away and not rare, the likeliest first. */
    List<Guess> slips(List<Token> tokens, int word) {
        List<Guess> guesses = new ArrayList<>();
        addNear(tokens.get(word).text(), word, word + 1, ONE_SLIP, 0, guesses::add);
        guesses.removeIf(guess -> guess.cost() == 0 || guess.frequency() < OFTEN);
        return likeliest(guesses);
    }

    /** The catalog may hold only the singular of a mistyped plural. */
    private void addNear(String typed, int first, int end, float limit, float surcharge, Consumer<Guess> keep) {
        ErrorModel typos = new ErrorModel(typed);
        ErrorModel singular = typed.length() > 4 && typed.endsWith("s")
                ? new ErrorModel(typed.substring(0, typed.length() - 1))
                : null;
        List<Word> words = vocabulary.fuzzyCandidates(typed, limit <= 1.1f ? 1 : typed.length() < 9 ? 2 : 3);
        context.thesaurus().words().stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= 2)
                .forEach(word -> words.add(new Word(word, 1, 0, 0)));
        for (Word word : words) {
            float cost = typos.cost(word.text(), limit);
            if (singular != null && cost > 0.5f) {
                cost = Math.min(cost, singular.cost(word.text(), limit) + STRAY_PLURAL);
            }
            if (cost <= limit && word.text().length() > 1) {
                keep.accept(new Guess(first, end, word.text(), cost + surcharge, word.frequency()));
            }
        }
    }

    /** The guess is the mended beginning, so that it goes on to every word that it may. */
    private void addBeginnings(String typed, int word, Consumer<Guess> keep) {
        ErrorModel typos = new ErrorModel(typed);
        float limit = limit(typed.length() - 1);
        for (Word near : vocabulary.fuzzyPrefixCandidates(typed, typed.substring(0, 1), typed.length() < 6 ? 1 : 2)) {
            float cost = typos.costOfBeginning(near.text(), limit);
            if (cost <= limit && typos.beginningLength() >= Math.max(3, typed.length() - 1)) {
                keep.accept(new Guess(
                        word,
                        word + 1,
                        near.text().substring(0, typos.beginningLength()),
                        cost + 0.1f,
                        near.frequency()));
            }
        }
    }
}
