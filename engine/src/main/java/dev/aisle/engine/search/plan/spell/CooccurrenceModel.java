package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.search.plan.words.IndexCounts;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The language model of the speller: how often a candidate occurs with the query's other words. For one thread. */
final class CooccurrenceModel {
    /** A floor on the odds of a candidate that never occurs with a word. */
    private static final float NEVER_TOGETHER = 0.3f;
    /** The words of a query are not independent, so their evidence does not add up in full. */
    private static final float DAMPING = 0.7f;

    private static final float SMOOTHING = 3f;
    private static final float FITS_ALL = 1.5f;

    /** Catalogs have typos too. A word in so few variants may be one. */
    private static final int RARE = 2;

    private final IndexCounts index;
    private final int catalogSize;
    private final List<Token> tokens;

    /** What stands at each word's place, if any variant holds it: the word itself, or the candidate that has replaced it. */
    private final Map<Integer, WordClause> known = new HashMap<>();

    private final int[] counts;

    /** A candidate, the condition that a variant holds it, and how many do. */
    record Counted(SpellCandidate candidate, WordClause clause, int count) {}

    CooccurrenceModel(PlanningContext context, WordQuery query) throws IOException {
        index = context.counts();
        catalogSize = context.index().size();
        tokens = query.tokens();
        counts = new int[tokens.size()];
        for (int word = 0; word < counts.length; word++) {
            if (query.words().get(word).required()) {
                replace(word, query.word(word));
            }
        }
    }

    int count(int word) {
        return counts[word];
    }

    void replace(int word, @Nullable WordClause clause) throws IOException {
        counts[word] = clause == null ? 0 : index.count(List.of(clause));
        known.compute(word, (_, _) -> counts[word] == 0 ? null : clause);
    }

    /** Whether a word other than those that the candidate replaces is known. */
    boolean hasOthers(Counted counted) {
        return !others(counted).isEmpty();
    }

    /** How many variants hold the candidate and all the other known words. */
    int withAll(Counted counted) throws IOException {
        return withAll(others(counted), List.of(counted.clause()));
    }

    /** Whether a variant holds the candidate and another word that is more than a number. */
    boolean withAny(Counted counted) throws IOException {
        for (int word : others(counted)) {
            if (tokens.get(word).isWord() && withAll(List.of(word), List.of(counted.clause())) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the other words occur together {@code least} times, while this one is rare or never occurs with them. */
    boolean isStray(int word, int least) throws IOException {
        List<Integer> others = others(word, word + 1);
        return counts[word] > 0
                && withAll(others, List.of()) >= least
                && (counts[word] <= RARE || withAll(List.copyOf(known.keySet()), List.of()) == 0);
    }

    /** How much likelier the other words are beside the candidate: smoothed pointwise mutual information, summed. */
    double support(Counted counted) throws IOException {
        double support = 0;
        for (int word : others(counted)) {
            double anywhere = (double) counts[word] / catalogSize;
            int together = withAll(List.of(word), List.of(counted.clause()));
            support += Math.log(NEVER_TOGETHER + together / (anywhere * (counted.count() + SMOOTHING)));
        }
        boolean fitsAll = hasOthers(counted) && withAll(counted) > 0;
        return DAMPING * support + (fitsAll ? FITS_ALL : 0);
    }

    private int withAll(List<Integer> words, List<WordClause> more) throws IOException {
        List<WordClause> clauses = new ArrayList<>(more);
        words.forEach(word -> clauses.add(known.get(word)));
        return index.count(clauses);
    }

    private List<Integer> others(Counted counted) {
        return others(counted.candidate().first(), counted.candidate().end());
    }

    private List<Integer> others(int first, int end) {
        return known.keySet().stream()
                .filter(word -> word < first || word >= end)
                .toList();
    }
}
