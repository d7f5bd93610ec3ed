package dev.aisle.engine.search.plan;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.search.plan.words.CatalogNames;
import dev.aisle.engine.search.plan.words.HeadNoun;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.QueryWord;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans the partial matches of a query by relaxation. They keep its head noun, and give up as few of the other words as
 * they can: {@code waterproof nike jacket} finds Nike's jackets, and never a waterproof eye liner. For one thread.
 */
final class FallbackPlanner {
    /** So few hits are no flood, whatever share of the catalog they are. */
    private static final int SMALL_CATALOG = 20;
    /** In a longer query, the last noun is too often not what it asks for. */
    private static final int SHORT_QUERY = 3;

    private final PlanningContext context;
    private final WordQuery strict;
    private final WordQuery loose;
    private final ShoppingVocabulary vocabulary;
    private final int noun;
    private final int required;
    private final boolean hasWords;
    private final boolean addsNeighbours;

    /** A query that is not interpreted has no noun. */
    FallbackPlanner(PlanningContext context, Interpretation words, boolean interprets) throws IOException {
        this.context = context;
        strict = words.query();
        noun = interprets ? HeadNoun.of(context, strict) : -1;
        loose = new QueryExpander(context, strict.fields()).loosen(strict, noun < 0 ? -1 : 1 << noun);
        vocabulary = ShoppingVocabulary.of(strict.text().language());
        required = strict.allRequired().words();
        hasWords = strict.words().stream().anyMatch(QueryWord::isTelling);
        // A code or a number means nothing to the embedding model, which would only find others that look like it.
        addsNeighbours =
                words.semantic() != null && (hasWords || strict.tokens().isEmpty());
    }

    /** From the narrowest to the widest. To {@code fill} a page behind the full matches, only the widest, which is wider. */
    List<QueryPlan.Fallback> fallbacks(boolean fill) throws IOException {
        if (noun < 0) {
            return byAnyWord();
        }
        WordQuery named = strict.outsideDescriptions(1 << noun);
        if (context.counts().count(List.of(named.word(noun))) == 0) {
            named = loose.outsideDescriptions(1 << noun);
        }
        boolean isSure = isSure(fill ? SHORT_QUERY - 1 : SHORT_QUERY);
        List<QueryPlan.Fallback> fallbacks = new ArrayList<>();
        for (WordClause clause : keeping(named)) {
            List<WordClause> anyOf = isSure ? List.of(clause) : List.of(clause, asManyWithout(clause));
            fallbacks.add(new QueryPlan.Fallback(anyOf, loose, addsNeighbours));
        }
        return fill ? List.of(fallbacks.getLast()) : fallbacks;
    }

    /**
     * Whether the query can only be asking for this noun: the shop has a category of that name, or the query has no other
     * thing in it and is short. {@code sliding window lock clip} may well be asking for a lock.
     */
    private boolean isSure(int mostWords) throws IOException {
        return CatalogNames.isKind(context, strict, noun)
                || (wordsOf(ShoppingVocabulary.Section.THINGS) == 1 << noun
                        && Integer.bitCount(required & ~wordsOf(ShoppingVocabulary.Section.PEOPLE)) <= mostWords);
    }

    /** The noun with ever fewer of the other words. Who the product is for is given up last. */
    private List<WordClause> keeping(WordQuery named) {
        int people = wordsOf(ShoppingVocabulary.Section.PEOPLE);
        int qualifiers = required & ~people & ~(1 << noun);
        int count = Integer.bitCount(qualifiers);
        List<WordClause> clauses = new ArrayList<>();
        for (int kept = count - 1; people != 0 && kept >= 0; kept--) {
            clauses.add(new WordClause(named, 1 << noun | people, qualifiers, kept));
        }
        for (int kept = people == 0 ? Math.max(0, count - 1) : count; kept >= 0; kept--) {
            clauses.add(new WordClause(named, 1 << noun, qualifiers, kept));
        }
        return clauses;
    }

    /** Where the noun is in doubt, a product may lack it if it has about as many words. One alone is only a qualifier. */
    private WordClause asManyWithout(WordClause withNoun) {
        int others = required & ~(1 << noun) & ~wordsOf(ShoppingVocabulary.Section.PEOPLE);
        return new WordClause(strict, 0, others, Math.max(2, withNoun.atLeast()));
    }

    /** Without a noun, any word that tells something will do, unless it says who for, or half of the catalog holds it. */
    private List<QueryPlan.Fallback> byAnyWord() throws IOException {
        int people = wordsOf(ShoppingVocabulary.Section.PEOPLE);
        int half = Math.max(SMALL_CATALOG, context.index().size() / 2);
        int sufficient = 0;
        for (int word = 0; word < strict.tokens().size(); word++) {
            QueryWord typed = strict.words().get(word);
            boolean tells = hasWords
                    ? typed.isTelling()
                    : typed.required() && typed.token().kind() == Token.Kind.NUMBER;
            sufficient |=
                    tells && (typed.frequency() <= half || context.counts().count(List.of(strict.word(word))) <= half)
                            ? 1 << word
                            : 0;
        }
        sufficient &= people == required ? -1 : ~people;
        var exact = new WordClause(strict, 0, sufficient, 1);
        WordClause clause =
                context.counts().count(List.of(exact)) > 0 ? exact : new WordClause(loose, 0, sufficient, 1);
        return List.of(new QueryPlan.Fallback(List.of(clause), loose, addsNeighbours));
    }

    private int wordsOf(ShoppingVocabulary.Section section) {
        return strict.anyOf(word ->
                        word.isTelling() && vocabulary.sectionOf(word.token().text()) == section)
                .some();
    }
}
