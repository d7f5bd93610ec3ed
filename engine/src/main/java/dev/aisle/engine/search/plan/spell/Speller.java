package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** A guess, the condition that a variant holds it, and how many do. */
    private record Candidate(Guess guess, WordClause clause, int count) {}

    private final PlanningContext context;
    private final QueryExpander expander;
    private final Guesser guesser;

    public Speller(PlanningContext context, SearchedFields fields) {
        this.context = context;
        this.expander = new QueryExpander(context, fields);
        this.guesser = new Guesser(context);
    }

    /** Null if no word is worth changing. */
    public @Nullable Correction correct(WordQuery query) throws IOException {
        CooccurrenceModel model = new CooccurrenceModel(context, query);
        Map<Integer, List<Candidate>> doubts = new TreeMap<>();
        for (int word = 0; word < query.tokens().size() && doubts.size() < MOST_DOUBTS; word++) {
            if (mayChange(query, word)
                    && model.count(word) == 0
                    && !context.budget().isSpent()) {
                doubts.put(
                        word,
                        candidates(
                                query,
                                guesser.guesses(
                                        query.tokens(), word, query.text().isBegun(word))));
            }
        }
        Map<Integer, Candidate> chosen = new TreeMap<>();
        // The second round sees the first one's choices for the later words.
        for (int round = 0; round < Math.min(2, doubts.size()); round++) {
            boolean isLast = round > 0 || doubts.size() == 1;
            for (Map.Entry<Integer, List<Candidate>> doubt : doubts.entrySet()) {
                Candidate best = best(doubt.getValue(), query, model, isLast);
                chosen.compute(doubt.getKey(), (_, _) -> best);
                model.replace(doubt.getKey(), best == null ? null : best.clause());
            }
        }
        List<Candidate> replacements = doubts.isEmpty() ? misplacedWord(query, model) : List.copyOf(chosen.values());
        return replacements.isEmpty() ? null : new Correction(query.text().text(), edits(query, replacements));
    }

    /**
     * A real word is changed only if it never occurs with the others or hardly at all, and a word one slip away often occurs with all of
     * them: {@code water heather}.
     */
    private List<Candidate> misplacedWord(WordQuery query, CooccurrenceModel model) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        int tried = 0;
        for (int word = 0; word < query.tokens().size() && tried < 2; word++) {
            if (mayChange(query, word)
                    && query.tokens().get(word).text().length() > SHORTEST_WORD
                    && model.isStray(word, Guesser.OFTEN)) {
                tried++;
                for (Candidate candidate : candidates(query, guesser.slips(query.tokens(), word))) {
                    if (model.withAll(candidate.guess(), candidate.clause()) >= Guesser.OFTEN) {
                        candidates.add(candidate);
                    }
                }
            }
        }
        return Stream.ofNullable(best(candidates, query, model, false)).toList();
    }

    private List<Candidate> candidates(WordQuery query, List<Guess> guesses) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        for (Guess guess : guesses) {
            WordClause clause = expander.expand(guess.text(), query.text().isBegun(guess.end() - 1))
                    .allRequired();
            int count = context.counts().count(List.of(clause));
            if (count > 0) {
                candidates.add(new Candidate(guess, clause, count));
            }
        }
        return candidates;
    }

    private static @Nullable Candidate best(
            List<Candidate> candidates, WordQuery query, CooccurrenceModel model, boolean mustBeCredible)
            throws IOException {
        Candidate best = null;
        double bestOdds = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates) {
            double odds = candidate.guess().prior(candidate.count())
                    + model.support(candidate.guess(), candidate.clause(), candidate.count());
            if (odds > bestOdds && (!mustBeCredible || isCredible(candidate, query, model))) {
                best = candidate;
                bestOdds = odds;
            }
        }
        return best;
    }

    /** A word that the catalog lacks may be spelled rightly. The less the other words bear a guess out, the nearer it must be. */
    private static boolean isCredible(Candidate candidate, WordQuery query, CooccurrenceModel model)
            throws IOException {
        Guess guess = candidate.guess();
        int length = query.tokens().get(guess.end() - 1).end()
                - query.tokens().get(guess.first()).start();
        float trust;
        if (!model.hasOthers(guess)) {
            trust = length <= SHORTEST_WORD ? TRUST_SHORT_ALONE : TRUST_ALONE;
        } else if (model.withAll(guess, candidate.clause()) > 0) {
            trust = TRUST_WITH_ALL;
        } else {
            trust = model.withAny(guess, candidate.clause()) ? TRUST_WITH_ANY : TRUST_WITH_NONE;
        }
        float limit =
                guess.text().contains(" ") ? Math.max(Guesser.limit(length), length * 0.25f) : Guesser.limit(length);
        return guess.cost() <= trust * limit;
    }

    private List<Correction.Edit> edits(WordQuery query, List<Candidate> replacements) throws IOException {
        List<Correction.Edit> edits = new ArrayList<>();
        for (Candidate candidate : replacements) {
            int start = query.tokens().get(candidate.guess().first()).start();
            int end = query.tokens().get(candidate.guess().end() - 1).end();
            if (edits.isEmpty() || edits.getLast().end() <= start) {
                edits.add(new Correction.Edit(start, end, withAccents(candidate)));
            }
        }
        return edits;
    }

    /** The index holds words without their accents, so a product that has the word lends its spelling. */
    private String withAccents(Candidate candidate) throws IOException {
        Variant variant = Objects.requireNonNull(context.counts().example(candidate.clause()));
        Map<String, String> spellings = new HashMap<>();
        for (StandardField field : List.of(StandardField.TITLE, StandardField.BRAND)) {
            String text = context.fields().isVisible(field.key())
                    ? PlainText.ofName(variant.tree().path(field.key()).asText())
                    : "";
            for (Token token : Tokenizer.ofQuery(text, context.index().language())) {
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
    private static boolean mayChange(WordQuery query, int word) {
        List<Token> tokens = query.tokens();
        Token token = tokens.get(word);
        boolean afterNumber =
                word > 0 && token.isGlued() && !tokens.get(word - 1).isWord();
        boolean beforeNumber = word + 1 < tokens.size()
                && tokens.get(word + 1).isGlued()
                && !tokens.get(word + 1).isWord();
        return token.isWord()
                && query.words().get(word).required()
                && token.text().length() >= (afterNumber || beforeNumber ? SHORTEST_BESIDE_NUMBER : SHORTEST_WORD);
    }
}
