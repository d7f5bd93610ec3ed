package dev.aisle.engine.search.plan;
import java.util.ArrayList;
import dev.aisle.engine.search.plan.words.HeadNoun;
import java.io.IOException;
import java.util.List;
import dev.aisle.engine.search.plan.words.PlanningContext;
import java.util.function.Predicate;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.QueryWord;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;

/**
 * Plans the partial matches of a query by relaxation. They keep its head noun, and give up as few of the other words as
 * they can: {@code waterproof nike jacket} finds Nike's jackets, and never a waterproof eye liner. For one thread.
 */
final class FallbackPlanner {
    /** So few hits are no flood, whatever share of the catalog they are. */
    private static final int SMALL_CATALOG = 20;

    private final PlanningContext context;
    private final WordQuery strict;
    private final WordQuery loose;
    private final boolean hasWords;
    private final boolean addsNeighbours;

    FallbackPlanner(PlanningContext context, Interpretation words) throws IOException {
        this.context = context;
        strict = words.query();
        loose = new QueryExpander(context, strict.fields()).loosen(strict);
        hasWords = strict.words().stream().anyMatch(QueryWord::isTelling);
        // A code or a number means nothing to the embedding model, which would only find others that look like it.
        addsNeighbours = words.semantic() != null && (hasWords || strict.tokens().isEmpty());
    }

    /** From the narrowest to the widest. */
    List<QueryPlan.Fallback> fallbacks() throws IOException {
        int noun = HeadNoun.of(context, strict);
        List<WordClause> clauses = noun < 0 ? byAnyWord() : keeping(noun);
        return clauses.stream().map(clause -> new QueryPlan.Fallback(clause, loose, addsNeighbours)).toList();
    }

    /** Who the product is for is given up last. A noun that no product is called by is tried in its looser forms. */
    private List<WordClause> keeping(int noun) throws IOException {
        WordQuery named = strict.outsideDescriptions(1 << noun);
        if (context.counts().count(List.of(named.word(noun))) == 0) {
            named = loose.outsideDescriptions(1 << noun);
        }
        ShoppingVocabulary vocabulary = ShoppingVocabulary.of(strict.text().language());
        int qualifiers = strict.allRequired().words() & ~(1 << noun);
        int people = qualifiers & strict.anyOf(word -> vocabulary.sectionOf(word.token().text()) == ShoppingVocabulary.Section.PEOPLE).some();
        List<WordClause> clauses = new ArrayList<>();
        for (int kept = Integer.bitCount(qualifiers & ~people) - 1; people != 0 && kept >= 0; kept--) {
            clauses.add(new WordClause(named, 1 << noun | people, qualifiers & ~people, kept));
        }
        for (int kept = Math.max(0, Integer.bitCount(qualifiers & ~people) - (people == 0 ? 1 : 0)); kept >= 0; kept--) {
            clauses.add(new WordClause(named, 1 << noun, qualifiers & ~people, kept));
        }
        return clauses;
    }

    /** Without a noun, any word that tells something will do, unless half of the catalog holds it. */
    private List<WordClause> byAnyWord() {
        int half = Math.max(SMALL_CATALOG, context.index().size() / 2);
        Predicate<QueryWord> suffices = word -> word.frequency() <= half
                && (hasWords ? word.isTelling() : word.required() && word.token().kind() == Token.Kind.NUMBER);
        WordClause exact = strict.anyOf(suffices);
        return List.of(exact, loose.anyOf(suffices));
    }
}
