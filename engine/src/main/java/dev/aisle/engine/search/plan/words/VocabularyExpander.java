package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.lexicon.Thesaurus;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Expands a query by the {@link ShoppingVocabulary}, in the sense in which the catalog sells each thing. Another name
 * counts only if products are called so, and then only in their titles and categories, so {@code trousers} finds the
 * pants and not the top that goes well with them. For one thread.
 */
final class VocabularyExpander {
    private static final int EXPANSION_BYTES = 400;
    /** A name has few products if another has this many times as many. */
    private static final int FEW = 4;
    /** A sense holds if one in so many products of the name has a cue word. */
    private static final int CUED = 5;

    /** Before the cue words of a name whose other senses are the rare ones. They then mark those. */
    private static final String NOT = "not";

    private final PlanningContext context;
    private final SearchedFields fields;

    /** The expansions of a typed phrase, and how many variants the commonest other name has. */
    private record OtherNames(List<TermExpansion> expansions, int frequency) {}

    private record PhraseKey(String letters, Language language, boolean trusted, long fields)
            implements LruCache.Key<OtherNames> {}

    VocabularyExpander(PlanningContext context, SearchedFields fields) {
        this.context = context;
        this.fields = fields;
    }

    /** Takes the longest phrase at each word, and raises each word's entry in {@code frequencies} to that of its other names. */
    void add(ExpansionList into, AnalyzedText typed, int[] frequencies) throws IOException {
        ShoppingVocabulary vocabulary = ShoppingVocabulary.of(typed.language());
        List<Token> tokens = typed.tokens();
        for (int first = 0; first < tokens.size() && !vocabulary.isEmpty(); first++) {
            for (int end = Math.min(
                            tokens.size(),
                            first + vocabulary.longestFrom(tokens.get(first).text()));
                    end > first;
                    end--) {
                OtherNames names = otherNames(vocabulary, tokens.subList(first, end), typed.language());
                if (names != null && !names.expansions().isEmpty()) {
                    into.addCollected(Chunk.bits(first, end), names.expansions());
                    for (int word = first; word < end; word++) {
                        frequencies[word] = Math.max(frequencies[word], names.frequency());
                    }
                    first = end - 1;
                    break;
                }
            }
        }
    }

    /** Null if the vocabulary has none, or if the shop's own dictionaries speak of the phrase. */
    private @Nullable OtherNames otherNames(ShoppingVocabulary vocabulary, List<Token> phrase, Language language)
            throws IOException {
        String letters = phrase.getFirst().text();
        for (int word = 1; word < phrase.size(); word++) {
            letters = letters.concat(phrase.get(word).text());
        }
        List<ShoppingVocabulary.Link> links = vocabulary.linksOf(letters);
        Thesaurus own = context.thesaurus();
        if (links.isEmpty()
                || (own.longestPhrase() > 0
                        && (own.ignores(phrase) || !own.alternatives(phrase).isEmpty()))) {
            return null;
        }
        var key =
                new PhraseKey(language.stem(letters), language, context.index().isTrusted(), fields.cacheKey());
        OtherNames names = context.index().cache().get(key);
        if (names == null) {
            names = weigh(links);
            names = names.expansions().isEmpty() ? weigh(vocabulary.beyond(links)) : names;
            context.index()
                    .cache()
                    .put(key, names, (long) EXPANSION_BYTES * names.expansions().size());
        }
        return names;
    }

    private OtherNames weigh(List<ShoppingVocabulary.Link> links) throws IOException {
        var lookup = new PhraseLookup(context, fields);
        Set<TermExpansion> kept = new LinkedHashSet<>();
        int frequency = 0;
        for (ShoppingVocabulary.Link link : links) {
            boolean isThing = link.section() == ShoppingVocabulary.Section.THINGS;
            int textBits = isThing ? PhraseLookup.KINDS : PhraseLookup.SHORT_FIELDS;
            List<TermExpansion> other = lookup.expansions(link.other().words(), MatchType.SYNONYM, textBits);
            int sold = other.isEmpty()
                    ? 0
                    : isThing && link.other().words().size() == 1
                            ? lookup.named(other)
                            : lookup.count(lookup.anyOf(other));
            if (sold > 0 && hasSense(lookup, other, link.other()) && isMeant(lookup, link, textBits, sold)) {
                kept.addAll(other);
                frequency = Math.max(frequency, sold);
            }
        }
        return new OtherNames(List.copyOf(kept), frequency);
    }

    /** Where the typed name has many products of its own, a loose link is not needed, and one of another sense is wrong. */
    private static boolean isMeant(PhraseLookup lookup, ShoppingVocabulary.Link link, int textBits, int sold)
            throws IOException {
        if (!link.isLoose() && link.typed().cues().isEmpty()) {
            return true;
        }
        List<TermExpansion> own = lookup.expansions(link.typed().words(), MatchType.EXACT, textBits);
        int named = lookup.count(
                link.section() == ShoppingVocabulary.Section.THINGS ? lookup.calledBy(own) : lookup.anyOf(own));
        return (long) FEW * named < sold
                || (named == 1 && sold > 1)
                || (!link.isLoose() && hasSense(lookup, own, link.typed()));
    }

    private static boolean hasSense(PhraseLookup lookup, List<TermExpansion> name, ShoppingVocabulary.Sense sense)
            throws IOException {
        if (sense.cues().isEmpty()) {
            return true;
        }
        WordClause holding = lookup.anyOf(name);
        if (sense.cues().getFirst().equals(NOT)) {
            WordClause other =
                    lookup.withAnyWord(sense.cues().subList(1, sense.cues().size()));
            return 2L * lookup.count(holding, other) < lookup.count(holding);
        }
        return (long) CUED * lookup.count(holding, lookup.withAnyWord(sense.cues())) >= lookup.count(holding);
    }
}
