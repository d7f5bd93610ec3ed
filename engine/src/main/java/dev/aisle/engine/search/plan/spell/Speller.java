package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.execute.match.Planner;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Corrects a query as a whole. Each doubtful word gets guesses from its spelling, and the guess that occurs together with
 * the other words wins. Only variants that the caller may see count, so a correction reveals nothing. For one thread.
 */
public final class Speller {
    private static final float TRUST_SHORT_ALONE = 0.7f;
    private static final float TRUST_ALONE = 0.85f;
    private static final float TRUST_WITH_ALL = 1f;
    private static final float TRUST_WITH_ANY = 0.85f;
    private static final float TRUST_WITH_NONE = 0.6f;

    private static final int MOST_DOUBTS = 6;
    private static final int SHORTEST_WORD = 3;
    private static final int SHORTEST_BESIDE_NUMBER = 5;

    /** A guess, and the visible variants that hold it. */
    private record Candidate(Guess guess, FixedBitSet variants, int count) {}

    private final View view;
    private final Planner planner;
    private final Guesser guesser;

    public Speller(View view, SearchedFields fields) {
        this.view = view;
        this.planner = new Planner(view, fields);
        this.guesser = new Guesser(view);
    }

    /** Null if no word is worth changing. */
    public @Nullable Correction correct(WordMatcher match) throws IOException {
        CooccurrenceModel context = new CooccurrenceModel(view, match);
        Map<Integer, List<Candidate>> doubts = new TreeMap<>();
        for (int word = 0; word < match.tokens().size() && doubts.size() < MOST_DOUBTS; word++) {
            if (mayChange(match, word)
                    && context.count(word) == 0
                    && !view.budget().isSpent()) {
                doubts.put(word, candidates(match, guesser.guesses(match.tokens(), word, isBegun(match, word))));
            }
        }
        Map<Integer, Candidate> chosen = new TreeMap<>();
        // The second round sees the first one's choices for the later words.
        for (int round = 0; round < Math.min(2, doubts.size()); round++) {
            boolean isLast = round > 0 || doubts.size() == 1;
            doubts.forEach((word, candidates) -> {
                Candidate best = best(
                        candidates, context, isLast ? candidate -> isCredible(candidate, match, context) : _ -> true);
                chosen.compute(word, (_, _) -> best);
                context.replace(word, best == null ? null : best.variants());
            });
        }
        List<Candidate> replacements = doubts.isEmpty() ? misplacedWord(match, context) : List.copyOf(chosen.values());
        return replacements.isEmpty() ? null : new Correction(match.text(), edits(match, replacements));
    }

    /**
     * A real word is changed only if it never occurs with the others or hardly at all, and a word one slip away often occurs with all of
     * them: {@code water heather}.
     */
    private List<Candidate> misplacedWord(WordMatcher match, CooccurrenceModel context) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        int tried = 0;
        for (int word = 0; word < match.tokens().size() && tried < 2; word++) {
            if (mayChange(match, word)
                    && match.tokens().get(word).text().length() > SHORTEST_WORD
                    && context.isStray(word, Guesser.OFTEN)) {
                tried++;
                for (Candidate candidate : candidates(match, guesser.slips(match.tokens(), word))) {
                    if (context.withAll(candidate.guess(), candidate.variants()) >= Guesser.OFTEN) {
                        candidates.add(candidate);
                    }
                }
            }
        }
        return Stream.ofNullable(best(candidates, context, _ -> true)).toList();
    }

    private List<Candidate> candidates(WordMatcher match, List<Guess> guesses) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        for (Guess guess : guesses) {
            FixedBitSet variants =
                    planner.plan(guess.text(), isBegun(match, guess.end() - 1)).full(view.visible());
            if (!variants.scanIsEmpty()) {
                candidates.add(new Candidate(guess, variants, variants.cardinality()));
            }
        }
        return candidates;
    }

    private static @Nullable Candidate best(
            List<Candidate> candidates, CooccurrenceModel context, Predicate<Candidate> allowed) {
        Candidate best = null;
        double bestOdds = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates) {
            double odds = candidate.guess().prior(candidate.count())
                    + context.support(candidate.guess(), candidate.variants(), candidate.count());
            if (odds > bestOdds && allowed.test(candidate)) {
                best = candidate;
                bestOdds = odds;
            }
        }
        return best;
    }

    /** A word that the catalog lacks may be spelled rightly. The less the other words bear a guess out, the nearer it must be. */
    private static boolean isCredible(Candidate candidate, WordMatcher match, CooccurrenceModel context) {
        Guess guess = candidate.guess();
        int length = match.tokens().get(guess.end() - 1).end()
                - match.tokens().get(guess.first()).start();
        float trust;
        if (!context.hasOthers(guess)) {
            trust = length <= SHORTEST_WORD ? TRUST_SHORT_ALONE : TRUST_ALONE;
        } else if (context.withAll(guess, candidate.variants()) > 0) {
            trust = TRUST_WITH_ALL;
        } else {
            trust = context.withAny(guess, candidate.variants()) ? TRUST_WITH_ANY : TRUST_WITH_NONE;
        }
        float limit =
                guess.text().contains(" ") ? Math.max(Guesser.limit(length), length * 0.25f) : Guesser.limit(length);
        return guess.cost() <= trust * limit;
    }

    private List<Correction.Edit> edits(WordMatcher match, List<Candidate> replacements) throws IOException {
        List<Correction.Edit> edits = new ArrayList<>();
        for (Candidate candidate : replacements) {
            int start = match.tokens().get(candidate.guess().first()).start();
            int end = match.tokens().get(candidate.guess().end() - 1).end();
            if (edits.isEmpty() || edits.getLast().end() <= start) {
                edits.add(new Correction.Edit(start, end, withAccents(candidate)));
            }
        }
        return edits;
    }

    /** The index holds words without their accents, so a product that has the word lends its spelling. */
    private String withAccents(Candidate candidate) throws IOException {
        Variant variant = view.catalog().records().get(candidate.variants().nextSetBit(0));
        Map<String, String> spellings = new HashMap<>();
        for (StandardField field : List.of(StandardField.TITLE, StandardField.BRAND)) {
            String text = view.fields().isVisible(field.key())
                    ? PlainText.ofName(variant.tree().path(field.key()).asText())
                    : "";
            for (Token token : Tokenizer.ofQuery(text, view.language())) {
                if (token.isWord()) {
                    spellings.putIfAbsent(
                            token.text(),
                            text.substring(token.start(), token.end()).toLowerCase(Locale.ROOT));
                }
            }
        }
        return Stream.of(candidate.guess().text().split(" ", -1))
                .map(word -> spellings.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
    }

    /** Numbers are never changed, nor the few letters of a model number. */
    private static boolean mayChange(WordMatcher match, int word) {
        List<Token> tokens = match.tokens();
        Token token = tokens.get(word);
        boolean afterNumber =
                word > 0 && token.isGlued() && !tokens.get(word - 1).isWord();
        boolean beforeNumber = word + 1 < tokens.size()
                && tokens.get(word + 1).isGlued()
                && !tokens.get(word + 1).isWord();
        return token.isWord()
                && match.words().get(word).required()
                && token.text().length() >= (afterNumber || beforeNumber ? SHORTEST_BESIDE_NUMBER : SHORTEST_WORD);
    }

    private static boolean isBegun(WordMatcher match, int word) {
        return match.isUnfinished() && word == match.tokens().size() - 1;
    }
}
