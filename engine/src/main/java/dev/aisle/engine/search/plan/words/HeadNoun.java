package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.LruCache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the word of a query that says what kind of product is wanted, which a partial match must not lack. */
public final class HeadNoun {
    private record NounKey(String word, boolean trusted, long fields) implements LruCache.Key<Boolean> {}

    private HeadNoun() {}

    /**
     * The grammatical head if it names a kind of product, even one that the shop does not sell. Otherwise the nearest word
     * that names some of the shop's products, as {@code jacket} does in {@code jacket waterproof}. -1 if none does.
     */
    public static int of(PlanningContext context, WordQuery query) throws IOException {
        ShoppingVocabulary vocabulary = ShoppingVocabulary.of(query.text().language());
        List<Integer> candidates = candidates(query);
        for (int word : candidates) {
            String text = query.tokens().get(word).text();
            ShoppingVocabulary.Section section = vocabulary.sectionOf(text);
            boolean isThing = section == ShoppingVocabulary.Section.THINGS;
            if (isThing
                    && (word == candidates.getFirst() || query.words().get(word).frequency() > 0)) {
                return word;
            }
            if (section == null && candidates.size() > 1 && namesProducts(context, query, text)) {
                return word;
            }
        }
        return -1;
    }

    /**
     * If the query's head is a kind of product that the shop has a category for, it does not count in descriptions. A bicycle
     * whose description lists its grips is no hit for {@code black grips under 20}.
     */
    public static WordQuery focused(PlanningContext context, WordQuery query) throws IOException {
        List<Integer> candidates = query.fields().hasDescriptions() ? candidates(query) : List.of();
        if (candidates.isEmpty() || query.text().isBegun(candidates.getFirst())) {
            return query;
        }
        int head = candidates.getFirst();
        boolean isThing = ShoppingVocabulary.of(query.text().language())
                .namesAThing(query.tokens().get(head).text());
        return isThing && CatalogNames.isKind(context, query, head) ? query.outsideDescriptions(1 << head) : query;
    }

    /** The titles whose noun is the query's last word, if that names a kind of product. Otherwise null. */
    public static @Nullable WordClause namingTitles(PlanningContext context, WordQuery query) {
        int last = query.tokens().size() - 1;
        if (last < 0
                || !ShoppingVocabulary.of(query.text().language())
                        .namesAThing(query.tokens().get(last).text())) {
            return null;
        }
        return new PhraseLookup(context, query.fields())
                .calledBy(query.expansions().stream()
                        .filter(expansion -> expansion.standsFor(last)
                                && expansion.zone() == Zone.TITLE
                                && expansion.type() != MatchType.BEGUN)
                        .toList());
    }

    /** Whether a word that the vocabulary lacks is what the shop calls some products, and no colour, brand or material. */
    private static boolean namesProducts(PlanningContext context, WordQuery query, String word) throws IOException {
        LruCache cache = context.index().cache();
        var key = new NounKey(word, context.index().isTrusted(), query.fields().cacheKey());
        Boolean names = cache.get(key);
        if (names == null) {
            var lookup = new PhraseLookup(context, query.fields());
            names = CatalogNames.fieldOf(context, word) == null
                    && lookup.named(lookup.expansions(List.of(word), MatchType.EXACT, PhraseLookup.KINDS)) > 0;
            cache.put(key, names, 0);
        }
        return names;
    }

    /** The words of the query's name part from its head on, and then those after {@code for} or {@code with}. */
    private static List<Integer> candidates(WordQuery query) {
        Language language = query.text().language();
        int name = TitleStructure.nameBits(TitleStructure.of(query.tokens(), language));
        List<Integer> inName = new ArrayList<>();
        List<Integer> aside = new ArrayList<>();
        for (int word = 0; word < query.tokens().size(); word++) {
            Token token = query.tokens().get(word);
            if (token.isWord() && query.words().get(word).isTelling()) {
                List<Integer> part = (TitleStructure.bit(token.position()) & name) != 0 ? inName : aside;
                part.add(language.isHeadFirst() ? part.size() : 0, word);
            }
        }
        inName.addAll(aside);
        return inName;
    }
}
