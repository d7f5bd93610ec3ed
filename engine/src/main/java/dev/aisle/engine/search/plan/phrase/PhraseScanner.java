package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.search.plan.words.CatalogNames;
import dev.aisle.engine.search.plan.words.PhraseLookup;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proposes the phrases of a query by their wording, from left to right. For one query. */
final class PhraseScanner {
    /** Later phrases stay words, so that no text takes long. */
    private static final int MOST_PHRASES = 8;

    private static final int MOST_EXCLUDED = 4;
    private static final int LONGEST_NAME = 4;

    private final PlanningContext context;
    private final String text;
    private final List<Lexeme> query;
    private final Cues cues;
    private final CatalogSizes sizes;
    private final PriceGrammar prices;

    PhraseScanner(PlanningContext context, String text, List<Lexeme> query, Cues cues, CatalogSizes sizes) {
        this.context = context;
        this.text = text;
        this.query = query;
        this.cues = cues;
        this.sizes = sizes;
        this.prices = new PriceGrammar(text, query, cues, context.index().language());
    }

    List<Phrase> scan() throws IOException {
        List<Phrase> phrases = new ArrayList<>();
        for (int at = 0; at < query.size() && phrases.size() < MOST_PHRASES; at++) {
            Phrase phrase =
                    isBoundary(at) || query.get(at).is("<") || query.get(at).is(">") ? read(at) : null;
            if (phrase != null && isBoundary(phrase.end())) {
                phrases.add(phrase);
                at = phrase.end() - 1;
            }
        }
        return phrases;
    }

    /** Whether a phrase may begin or end before this lexeme. None does inside {@code DCD-771}. */
    private boolean isBoundary(int at) {
        Lexeme lexeme = Lexeme.at(query, at);
        return !lexeme.isGlued() || isPause(at) || isPause(at - 1);
    }

    private boolean isPause(int at) {
        Lexeme lexeme = Lexeme.at(query, at);
        return lexeme.isPunctuation()
                && !(lexeme.is(".") && Lexeme.at(query, at + 1).isGlued());
    }

    private @Nullable Phrase read(int at) throws IOException {
        boolean isBeforeCue = cues.mayBegin(Lexeme.at(query, at + 1));
        if (isBeforeCue && query.get(at).isWord() && cues.has(Cue.WITHOUT_AFTER, query, at + 1)) {
            int end = cues.skip(Cue.WITHOUT_AFTER, query, at + 1);
            return new Phrase(at, end, new Phrase.Excluding(typed(at + 1, end), List.of(typed(at, at + 1))));
        }
        boolean mayBePrice = query.get(at).isNumber()
                && (isBeforeCue
                        || Lexeme.at(query, at + 1).isGlued()
                        || Lexeme.at(query, at + 1).is("000"));
        if (!mayBePrice && !cues.mayBegin(query.get(at))) {
            return sizes.isEmpty() && !isBeforeCue ? null : size(at);
        }
        Phrase longest = null;
        for (Phrase phrase : Arrays.asList(prices.read(at), reduced(at), size(at), filler(at), exclusion(at))) {
            if (phrase != null && (longest == null || phrase.end() > longest.end())) {
                longest = phrase;
            }
        }
        return longest;
    }

    private @Nullable Phrase reduced(int at) {
        int word = query.get(at).isNumber() && Lexeme.at(query, at + 1).is("%") ? at + 1 : at;
        int end = cues.skip(Cue.ON_SALE, query, word);
        return end == word ? null : new Phrase(at, end, new Phrase.Reduced());
    }

    private @Nullable Phrase filler(int at) {
        int end = cues.skip(Cue.FILLER, query, at);
        return end == at ? null : new Phrase(at, cues.skip(Cue.ARTICLE, query, end), new Phrase.Filler());
    }

    /** {@code size 10}, {@code size: queen}, {@code xl}, {@code queen size}. */
    private @Nullable Phrase size(int first) {
        int at = cues.skip(Cue.SIZE, query, first);
        boolean isNamed = at > first;
        at += isNamed && Lexeme.at(query, at).isPunctuation() ? 1 : 0;
        TypedSize size = TypedSize.read(query, at, cues);
        for (int end = Math.min(query.size(), at + LONGEST_NAME); end > (size == null ? at : size.end()); end--) {
            boolean isBesideSize = isNamed || cues.has(Cue.SIZE, query, end);
            if (isBesideSize
                    && !sizes.valuesOf(TypedSize.named(query, at, end), false).isEmpty()) {
                size = TypedSize.named(query, at, end);
            }
        }
        if (size == null) {
            return null;
        }
        // In "bag 20 l" the letter is a unit, and in "large size 10" the word "size" goes with what follows.
        boolean isUnit = !isNamed
                && size.key().length() == 1
                && size.end() == at + 1
                && query.get(at).text().length() == 1
                && query.get(at).isWord()
                && Lexeme.at(query, at - 1).isNumber()
                && !Lexeme.at(query, at - 2).is("$")
                && !cues.has(Cue.AT_MOST, query, at - 2);
        int end = cues.skip(Cue.SIZE, query, size.end());
        end = isNamed || TypedSize.read(query, end, cues) != null ? size.end() : end;
        isNamed |= end > size.end() || !size.scale().isEmpty();
        return isUnit ? null : new Phrase(first, end, new Phrase.InSize(size, isNamed));
    }

    /** {@code not wool}, {@code non-leather}, {@code not made of wool or silk}, {@code except north face}. */
    private @Nullable Phrase exclusion(int first) throws IOException {
        boolean isMinus = first > 0
                && query.get(first).is("-")
                && Lexeme.at(query, first + 1).isGlued();
        int at = isMinus ? first + 1 : cues.skip(Cue.WITHOUT, query, first);
        if (at == first) {
            return null;
        }
        String marker = typed(first, at);
        at += Lexeme.at(query, at).is("-") ? 1 : 0;
        List<String> words = new ArrayList<>();
        int end = at;
        for (boolean mustBeValue = false; words.size() < MOST_EXCLUDED; ) {
            at = cues.skip(Cue.WITHOUT_LINK, query, cues.skip(Cue.WITHOUT_LINK, query, at));
            int name = valueEnd(at);
            Lexeme word = Lexeme.at(query, at);
            if (name == at && (mustBeValue || !word.isWord() || word.text().length() < 2)) {
                break;
            }
            end = name > at ? Math.max(name, chunkEnd(at)) : first > 0 ? collocationEnd(at) : chunkEnd(at);
            words.add(typed(at, end));
            mustBeValue = !cues.has(Cue.NOR, query, end);
            at = mustBeValue ? cues.skip(Cue.RANGE_LINK, query, end) : cues.skip(Cue.NOR, query, end);
            if (at == end) {
                break;
            }
        }
        return words.isEmpty() ? null : new Phrase(first, end, new Phrase.Excluding(marker, words));
    }

    /** Where the longest brand, colour or material of the catalog that begins here ends. */
    private int valueEnd(int first) throws IOException {
        for (int end = Math.min(query.size(), first + LONGEST_NAME); end > first; end--) {
            if (query.get(end - 1).isWord() && CatalogNames.fieldOf(context, typed(first, end)) != null) {
                return end;
            }
        }
        return first;
    }

    /** Takes a second word too if titles nearly always have the two together, as they do a brand's: {@code north face}. */
    private int collocationEnd(int first) throws IOException {
        int end = chunkEnd(first);
        Lexeme next = Lexeme.at(query, end);
        if (end > first + 1
                || !next.isWord()
                || ShoppingVocabulary.of(context.index().language()).namesAThing(next.text())) {
            return end;
        }
        var lookup = new PhraseLookup(context, SearchedFields.all(context));
        String word = query.get(first).text();
        int together = lookup.count(lookup.inTitles(List.of(word, next.text())));
        return together > 1 && 2L * together > lookup.count(lookup.inTitles(List.of(word))) ? chunkEnd(end) : end;
    }

    private int chunkEnd(int first) {
        int end = first + 1;
        while (!isBoundary(end)) {
            end++;
        }
        return end;
    }

    private String typed(int first, int end) {
        return text.substring(query.get(first).start(), query.get(end - 1).end());
    }
}
