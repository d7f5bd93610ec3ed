package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Lists candidate corrections from spelling alone: near words, near prefixes, splits and joins. For one thread. */
final class CandidateGenerator {
    /** A candidate must occur in this many variants to replace a word that the catalog has. */
    static final int OFTEN = 5;

    /** If some candidate costs no more than this, splits that also have typos are not tried. */
    private static final float SETTLED = 0.75f;

    private static final float MOST_COST = 2.8f;
    private static final float BASE_COST = 0.15f;
    private static final float COST_PER_LETTER = 0.27f;
    private static final float STRAY_SPACE = 0.3f;
    private static final float ONE_TYPO = 1f;
    private static final float STRAY_PLURAL = 0.3f;

    private static final int MOST_CANDIDATES = 8;

    private final PlanningContext context;
    private final Vocabulary vocabulary;

    CandidateGenerator(PlanningContext context) {
        this.context = context;
        this.vocabulary = context.index().vocabulary();
    }

    /** The highest cost that a correction of this length may have, given full support from the other words. */
    static float limit(int length) {
        return Math.min(MOST_COST, BASE_COST + COST_PER_LETTER * length);
    }

    /** The likeliest first. */
    List<SpellCandidate> generate(List<Token> tokens, int word, boolean begun) {
        String typed = tokens.get(word).text();
        Map<String, SpellCandidate> candidates = new HashMap<>();
        Consumer<SpellCandidate> keep = candidate ->
                candidates.merge(candidate.text(), candidate, (one, other) -> one.cost() <= other.cost() ? one : other);
        addNear(typed, word, word + 1, limit(typed.length()), 0, keep);
        if (begun) {
            addPrefixes(typed, word, keep);
        }
        boolean isSettled = candidates.values().stream().anyMatch(candidate -> candidate.cost() <= SETTLED);
        if (!isSettled && context.settings().dictionaries().usesBuiltIn()) {
            addOtherNames(typed, word, keep);
        }
        new WordBreaker(context.index(), typed, begun, !isSettled).split(word).forEach(keep);
        for (int first = Math.max(0, word - 1); first <= Math.min(word, tokens.size() - 2); first++) {
            Token left = tokens.get(first);
            Token right = tokens.get(first + 1);
            if (left.isWord()
                    && right.isWord()
                    && left.text().length() > 1
                    && right.text().length() > 1) {
                addNear(left.text() + right.text(), first, first + 2, 1, STRAY_SPACE, keep);
            }
        }
        candidates.remove(typed);
        return likeliest(candidates.values());
    }

    private static List<SpellCandidate> likeliest(Collection<SpellCandidate> candidates) {
        return candidates.stream()
                .sorted(Comparator.<SpellCandidate>comparingDouble(candidate -> -candidate.prior(candidate.frequency()))
                        .thenComparing(SpellCandidate::text))
                .limit(MOST_CANDIDATES)
                .toList();
    }

    /** The words that are one typo away and not rare, the likeliest first. */
    List<SpellCandidate> oneTypoAway(List<Token> tokens, int word) {
        List<SpellCandidate> candidates = new ArrayList<>();
        addNear(tokens.get(word).text(), word, word + 1, ONE_TYPO, 0, candidates::add);
        candidates.removeIf(candidate -> candidate.cost() == 0 || candidate.frequency() < OFTEN);
        return likeliest(candidates);
    }

    /** Adds the words within a cost. It also tries the singular, which may be the only form in the catalog. */
    private void addNear(
            String typed, int first, int end, float limit, float surcharge, Consumer<SpellCandidate> keep) {
        ErrorModel errors = new ErrorModel(typed);
        ErrorModel singular = typed.length() > 4 && typed.endsWith("s")
                ? new ErrorModel(typed.substring(0, typed.length() - 1))
                : null;
        List<Word> words = vocabulary.fuzzyCandidates(typed, limit <= 1.1f ? 1 : typed.length() < 9 ? 2 : 3);
        context.thesaurus().words().stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= 2)
                .forEach(word -> words.add(new Word(word, 1, 0, 0)));
        for (Word word : words) {
            float cost = errors.cost(word.text(), limit);
            if (singular != null && cost > 0.5f) {
                cost = Math.min(cost, singular.cost(word.text(), limit) + STRAY_PLURAL);
            }
            if (cost <= limit && word.text().length() > 1) {
                keep.accept(new SpellCandidate(first, end, word.text(), cost + surcharge, word.frequency()));
            }
        }
    }

    /** {@code trousres} may be meant for a word that no product has, but that finds the pants. */
    private void addOtherNames(String typed, int word, Consumer<SpellCandidate> keep) {
        ErrorModel errors = new ErrorModel(typed);
        for (String name : ShoppingVocabulary.of(context.index().language()).linkedWords(typed.charAt(0))) {
            String form = typed.endsWith("s") && !name.endsWith("s") ? name + 's' : name;
            float cost = Math.abs(form.length() - typed.length()) <= 1 ? errors.cost(form, ONE_TYPO) : Float.MAX_VALUE;
            if (cost <= ONE_TYPO) {
                keep.accept(new SpellCandidate(word, word + 1, form, cost, 1));
            }
        }
    }

    /** For an unfinished word, a candidate is the corrected prefix, so that it still has all its completions. */
    private void addPrefixes(String typed, int word, Consumer<SpellCandidate> keep) {
        ErrorModel errors = new ErrorModel(typed);
        float limit = limit(typed.length() - 1);
        for (Word near : vocabulary.fuzzyPrefixCandidates(typed, typed.substring(0, 1), typed.length() < 6 ? 1 : 2)) {
            float cost = errors.costOfPrefix(near.text(), limit);
            if (cost <= limit && errors.prefixLength() >= Math.max(3, typed.length() - 1)) {
                String prefix = near.text().substring(0, errors.prefixLength());
                keep.accept(new SpellCandidate(word, word + 1, prefix, cost + 0.1f, near.frequency()));
            }
        }
    }
}
