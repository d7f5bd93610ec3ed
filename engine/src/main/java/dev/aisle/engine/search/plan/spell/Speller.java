package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.plan.spell.CooccurrenceModel.Counted;
import dev.aisle.engine.search.plan.words.CommonWords;
import dev.aisle.engine.search.plan.words.PhraseLookup;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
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
 * Corrects a query as a whole: each unknown word gets the candidate that best combines a small edit with support from
 * the other words. Only variants that the caller may see count, so a correction reveals nothing. For one thread.
 */
public final class Speller {
    private static final float TRUST_SHORT_ALONE = 0.7f;
    private static final float TRUST_ALONE = 0.85f;
    private static final float TRUST_WITH_ALL = 1f;
    private static final float TRUST_WITH_ANY = 0.85f;
    private static final float TRUST_WITH_NONE = 0.6f;

    private static final int MOST_UNKNOWN_WORDS = 6;
    private static final int SHORTEST_WORD = 3;
    private static final int SHORTEST_BESIDE_NUMBER = 5;

    private final PlanningContext context;
    private final QueryExpander expander;
    private final CandidateGenerator generator;

    public Speller(PlanningContext context, SearchedFields fields) {
        this.context = context;
        this.expander = new QueryExpander(context, fields);
        this.generator = new CandidateGenerator(context);
    }

    /** Null if no word is worth changing. */
    public @Nullable Correction correct(WordQuery query) throws IOException {
        CooccurrenceModel model = new CooccurrenceModel(context, query);
        Map<Integer, List<Counted>> unknown = new TreeMap<>();
        for (int word = 0; word < query.tokens().size() && unknown.size() < MOST_UNKNOWN_WORDS; word++) {
            if (mayChange(query, word)
                    && model.count(word) == 0
                    && !context.budget().isSpent()) {
                List<SpellCandidate> candidates =
                        generator.generate(query.tokens(), word, query.text().isBegun(word));
                unknown.put(word, count(query, candidates));
            }
        }
        Map<Integer, Counted> chosen = new TreeMap<>();
        // The second round sees the first one's choices for the later words.
        for (int round = 0; round < Math.min(2, unknown.size()); round++) {
            boolean isLast = round > 0 || unknown.size() == 1;
            for (Map.Entry<Integer, List<Counted>> word : unknown.entrySet()) {
                Counted best = best(word.getValue(), query, model, isLast);
                chosen.compute(word.getKey(), (_, _) -> best);
                model.replace(word.getKey(), best == null ? null : best.clause());
            }
        }
        List<Counted> replacements = unknown.isEmpty() ? realWordError(query, model) : List.copyOf(chosen.values());
        List<Counted> sure = new ArrayList<>();
        for (Counted counted : replacements) {
            if (isSure(query, counted.candidate())) {
                sure.add(counted);
            }
        }
        if (!sure.isEmpty()) {
            return new Correction(query.text().text(), edits(query, sure), true);
        }
        List<Counted> offered = replacements.stream()
                .filter(counted -> isWorthOffering(
                        query.tokens().get(counted.candidate().first()).text(),
                        counted.candidate().text()))
                .toList();
        return offered.isEmpty() ? null : new Correction(query.text().text(), edits(query, offered), false);
    }

    /** Its own plural is no news, and {@code helm} is likelier the beginning of the shop's helmets than a slip for {@code help}. */
    private boolean isWorthOffering(String typed, String meant) {
        Language language = context.index().language();
        return !language.stem(typed).equals(language.stem(meant))
                && context.index().vocabulary().startingWith(typed, true).stream()
                        .noneMatch(word -> word.text().length() > typed.length() + 1);
    }

    /**
     * {@code dress} is no slip for {@code dries}, even in a shop that sells none. A word of shopping is never replaced. Any
     * other word of the language is replaced only to complete a name that a title has: {@code robin hod}.
     */
    private boolean isSure(WordQuery query, SpellCandidate candidate) throws IOException {
        List<Token> tokens = query.tokens();
        int word = candidate.first();
        Language language = query.text().language();
        if (candidate.end() > word + 1 || !CommonWords.has(tokens.get(word).text(), language)) {
            return true;
        }
        if (ShoppingVocabulary.of(language).sectionOf(tokens.get(word).text()) != null) {
            return false;
        }
        if (query.text().isBegun(word + 1)) {
            String pair = candidate.text() + ' ' + tokens.get(word + 1).text();
            return context.counts()
                            .count(List.of(expander.expand(pair, true)
                                    .outsideDescriptions()
                                    .allRequired()))
                    > 0;
        }
        var lookup = new PhraseLookup(context, query.fields());
        return (word > 0
                        && tokens.get(word - 1).isWord()
                        && lookup.count(lookup.inTitles(
                                        List.of(tokens.get(word - 1).text(), candidate.text())))
                                > 0)
                || (word + 1 < tokens.size()
                        && lookup.count(lookup.inTitles(List.of(
                                        candidate.text(), tokens.get(word + 1).text())))
                                > 0);
    }

    /**
     * Corrects a real-word error, as in {@code water heather}: the word is rare or never occurs with the others, while
     * a word one typo away often occurs with all of them.
     */
    private List<Counted> realWordError(WordQuery query, CooccurrenceModel model) throws IOException {
        List<Counted> found = new ArrayList<>();
        int tried = 0;
        for (int word = 0; word < query.tokens().size() && tried < 2; word++) {
            if (mayChange(query, word)
                    && query.tokens().get(word).text().length() > SHORTEST_WORD
                    && model.isStray(word, CandidateGenerator.OFTEN)) {
                tried++;
                for (Counted counted : count(query, generator.oneTypoAway(query.tokens(), word))) {
                    if (model.withAll(counted) >= CandidateGenerator.OFTEN) {
                        found.add(counted);
                    }
                }
            }
        }
        return Stream.ofNullable(best(found, query, model, false)).toList();
    }

    private List<Counted> count(WordQuery query, List<SpellCandidate> candidates) throws IOException {
        List<Counted> found = new ArrayList<>();
        for (SpellCandidate candidate : candidates) {
            WordClause clause = expander.expand(candidate.text(), query.text().isBegun(candidate.end() - 1))
                    .allRequired();
            int count = context.counts().count(List.of(clause));
            if (count > 0) {
                found.add(new Counted(candidate, clause, count));
            }
        }
        return found;
    }

    private static @Nullable Counted best(
            List<Counted> found, WordQuery query, CooccurrenceModel model, boolean mustBeCredible) throws IOException {
        Counted best = null;
        double bestOdds = Double.NEGATIVE_INFINITY;
        for (Counted counted : found) {
            double odds = counted.candidate().prior(counted.count()) + model.support(counted);
            if (odds > bestOdds && (!mustBeCredible || isCredible(counted, query, model))) {
                best = counted;
                bestOdds = odds;
            }
        }
        return best;
    }

    /** An unknown word may be spelled correctly, so the less support a candidate has, the smaller its edit must be. */
    private static boolean isCredible(Counted counted, WordQuery query, CooccurrenceModel model) throws IOException {
        SpellCandidate candidate = counted.candidate();
        int length = query.tokens().get(candidate.end() - 1).end()
                - query.tokens().get(candidate.first()).start();
        float trust;
        if (!model.hasOthers(counted)) {
            trust = length <= SHORTEST_WORD ? TRUST_SHORT_ALONE : TRUST_ALONE;
        } else if (model.withAll(counted) > 0) {
            trust = TRUST_WITH_ALL;
        } else {
            trust = model.withAny(counted) ? TRUST_WITH_ANY : TRUST_WITH_NONE;
        }
        float limit = candidate.text().contains(" ")
                ? Math.max(CandidateGenerator.limit(length), length * 0.25f)
                : CandidateGenerator.limit(length);
        return candidate.cost() <= trust * limit;
    }

    private List<Correction.Edit> edits(WordQuery query, List<Counted> replacements) throws IOException {
        List<Correction.Edit> edits = new ArrayList<>();
        for (Counted counted : replacements) {
            int start = query.tokens().get(counted.candidate().first()).start();
            int end = query.tokens().get(counted.candidate().end() - 1).end();
            if (edits.isEmpty() || edits.getLast().end() <= start) {
                edits.add(new Correction.Edit(start, end, withAccents(counted)));
            }
        }
        return edits;
    }

    /** Restores accents, which the index drops, from a product that has the word. */
    private String withAccents(Counted counted) throws IOException {
        Variant variant = Objects.requireNonNull(context.counts().example(counted.clause()));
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
        return Stream.of(counted.candidate().text().split(" ", -1))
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
