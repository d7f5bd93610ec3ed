package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds the word of a query that says what kind of product is wanted, which a partial match must not lack. */
public final class HeadNoun {
    private HeadNoun() {}

    /**
     * The grammatical head if it names a kind of product, even one that the shop does not sell. Otherwise the nearest word
     * that names some of the shop's products, as {@code jacket} does in {@code jacket waterproof}. -1 if none does.
     */
    public static int of(PlanningContext context, WordQuery query) throws IOException {
        var lookup = new PhraseLookup(context, query.fields());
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
            List<TermExpansion> own = query.expansions().stream()
                    .filter(expansion -> expansion.standsFor(word))
                    .toList();
            if (section == null && CatalogNames.fieldOf(context, text) == null && lookup.named(own) > 0) {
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
