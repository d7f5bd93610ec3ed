package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.lexicon.Thesaurus;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.search.plan.words.QueryWord.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Query expansion: works out by which terms of the index each word of a text can be matched. For one thread. */
public final class QueryExpander {
    private static final int EXPANSION_BYTES = 160;
    private static final int TERM_BYTES = 64;

    private final PlanningContext context;
    private final SearchedFields fields;
    private final Thesaurus thesaurus;
    private final boolean usesVocabulary;
    private final WordForms forms;
    private final SpacingExpander spacing;

    /** All that the expansions of a word by itself depend on, but for the index and its dictionaries. */
    private record WordKey(
            String text, boolean isWord, boolean isStopWord, boolean hasContext, boolean trusted, long fields)
            implements LruCache.Key<ExpandedWord> {}

    /** {@code frequency} is about how many variants hold the word. */
    private record ExpandedWord(List<TermExpansion> expansions, int frequency) {}

    private record LooseKey(String word, boolean staysWhole, boolean trusted) implements LruCache.Key<LooseForms> {}

    private record LooseForms(List<Word> derived, List<Word> compounds, List<Word> overlapping) {}

    public QueryExpander(PlanningContext context, SearchedFields fields) {
        this(context, fields, context.settings().dictionaries().usesBuiltIn());
    }

    /** A filter says exactly what it wants, so it does without the vocabulary of shopping. */
    public static QueryExpander ofFilters(PlanningContext context, SearchedFields fields) {
        return new QueryExpander(context, fields, false);
    }

    private QueryExpander(PlanningContext context, SearchedFields fields, boolean usesVocabulary) {
        this.usesVocabulary = usesVocabulary;
        this.context = context;
        this.fields = fields;
        this.thesaurus = context.thesaurus();
        this.forms = new WordForms(context);
        this.spacing = new SpacingExpander(forms, context.index().languages());
    }

    /** {@code unfinished} says that the last word may go on. */
    public WordQuery expand(String query, boolean unfinished) throws IOException {
        return expand(query, unfinished, List.of());
    }

    /** {@code hints} are words that lift the variants that hold them, and that no variant needs. */
    public WordQuery expand(String query, boolean unfinished, List<Token> hints) throws IOException {
        AnalyzedText typed = AnalyzedText.of(query, unfinished, context.index().language());
        Language language = QueryLanguage.of(typed, context.index());
        typed = language == typed.language() ? typed : AnalyzedText.of(query, unfinished, language);
        var marks = new MarkExpander(context, forms, typed);
        List<Role> roles = roles(typed, marks);
        boolean hasContext = Collections.frequency(roles, Role.REQUIRED) > 1;
        var expansions = new ExpansionList(context.counts(), fields);
        List<QueryWord> words = new ArrayList<>();
        int[] frequencies = new int[roles.size()];
        for (int word = 0; word < roles.size(); word++) {
            frequencies[word] = roles.get(word) == Role.IGNORED ? 0 : addTyped(expansions, typed, word, hasContext);
        }
        if (usesVocabulary) {
            new VocabularyExpander(context, fields).add(expansions, typed, frequencies);
        }
        for (int word = 0; word < roles.size(); word++) {
            words.add(new QueryWord(typed.tokens().get(word), roles.get(word), frequencies[word]));
        }
        marks.refine(expansions);
        for (Token hint : hints.subList(0, Math.min(hints.size(), AnalyzedText.MOST_WORDS - words.size()))) {
            List<Word> inflections = forms.inflections(hint.text());
            expansions.addWords(1 << words.size(), MatchType.INFLECTED, inflections);
            words.add(new QueryWord(hint, Role.HINT, WordForms.frequency(inflections)));
        }
        List<TermExpansion> ownCodes =
                CodeExpander.add(expansions, typed, fields, context.index().schema());
        return new WordQuery(
                typed,
                fields,
                words,
                TermWeights.of(typed, words, context.index().size()),
                expansions.toList(),
                ownCodes);
    }

    /** The query with further expansions, which are too far from the words for a full match but help partial ones.
     * Of the words in {@code deciding}, which by themselves make a hit, a well-spelled one is not taken apart: a {@code microwave} is no {@code wave}. */
    public WordQuery loosen(WordQuery query, int deciding) throws IOException {
        var more = new ExpansionList(context.counts(), fields);
        for (int word = 0; word < query.tokens().size(); word++) {
            Token token = query.tokens().get(word);
            if (token.isWord() && query.words().get(word).required()) {
                Set<String> seen = new HashSet<>();
                for (TermExpansion expansion : query.expansions()) {
                    if (expansion.words() == 1 << word && expansion.type() != MatchType.SPLIT) {
                        seen.addAll(expansion.spellings());
                    }
                }
                boolean staysWhole = (deciding >>> word & 1) != 0
                        && CommonWords.has(token.text(), query.text().language());
                LooseForms loose = looseForms(token.text(), staysWhole);
                more.addWords(1 << word, MatchType.DERIVED, unseen(loose.derived(), seen));
                more.addWords(1 << word, MatchType.COMPOUND, unseen(loose.compounds(), seen));
                more.addWords(1 << word, MatchType.PART, unseen(loose.overlapping(), seen));
            }
        }
        List<TermExpansion> all = Stream.concat(query.expansions().stream(), more.toList().stream())
                .toList();
        return new WordQuery(query.text(), fields, query.words(), query.weights(), all, query.ownCodes());
    }

    private LooseForms looseForms(String word, boolean staysWhole) {
        LruCache cache = context.index().cache();
        var key = new LooseKey(word, staysWhole, context.index().isTrusted());
        LooseForms loose = cache.get(key);
        if (loose == null) {
            loose = new LooseForms(
                    forms.derivations(word), forms.compounds(word, false), forms.overlapping(word, !staysWhole));
            if (cache.admits()) {
                cache.put(
                        key,
                        loose,
                        (long) TERM_BYTES
                                * (loose.derived().size()
                                        + loose.compounds().size()
                                        + loose.overlapping().size()));
            }
        }
        return loose;
    }

    /** Returns about how many variants hold the word. */
    private int addTyped(ExpansionList into, AnalyzedText typed, int word, boolean hasContext) throws IOException {
        Token token = typed.tokens().get(word);
        boolean isStopWord = token.isWord() && typed.language().isStopWord(token.text());
        ExpandedWord alone = cached(new WordKey(
                token.text(),
                token.isWord(),
                isStopWord,
                hasContext,
                context.index().isTrusted(),
                fields.cacheKey()));
        into.addCollected(1 << word, alone.expansions());
        spacing.join(into, typed, word);
        spacing.bridge(into, typed, word);
        addAlternatives(into, typed.tokens(), word);
        if (typed.isBegun(word)) {
            addBegun(into, 1 << word, token.spelled());
        }
        return alone.frequency();
    }

    private ExpandedWord cached(WordKey key) throws IOException {
        LruCache cache = context.index().cache();
        ExpandedWord word = cache.get(key);
        if (word == null) {
            word = expandAlone(key);
            if (cache.admits()) {
                cache.put(
                        key,
                        word,
                        word.expansions().stream()
                                .mapToLong(expansion -> EXPANSION_BYTES
                                        + (long) TERM_BYTES
                                                * expansion.spellings().size())
                                .sum());
            }
        }
        return word;
    }

    /** The expansions that do not depend on which words stand beside this one. */
    private ExpandedWord expandAlone(WordKey word) throws IOException {
        var into = new ExpansionList(context.counts(), fields);
        String text = word.text();
        Set<String> seen = new HashSet<>();
        List<Word> inflections = word.isWord() ? forms.inflections(text) : forms.exact(text);
        int frequency = WordForms.frequency(inflections);
        into.addWords(1, MatchType.EXACT, unseen(forms.exact(text), seen));
        into.addWords(1, MatchType.INFLECTED, unseen(inflections, seen));
        if (word.isWord() && !word.isStopWord()) {
            into.addWords(1, MatchType.COMPOUND, unseen(forms.compounds(text, true), seen));
            into.addWords(1, MatchType.PART, unseen(forms.compoundsBeginning(text, word.hasContext()), seen));
            // Alone, "mount" does not mean "mounted". Beside another word it may.
            if (word.hasContext()) {
                into.addWords(1, MatchType.DERIVED, unseen(forms.derivations(text), seen));
            }
            frequency += spacing.split(into, 1, text, frequency);
        }
        return new ExpandedWord(into.toList(), frequency);
    }

    /** The first letters of title words are terms of their own. Outside titles, so few letters reach only the commonest words. */
    private void addBegun(ExpansionList into, int bit, String begun) throws IOException {
        boolean searchesText = fields.heaviest(Zone.TEXT) > 0;
        if (begun.length() > Fields.LONGEST_PREFIX) {
            into.addWords(bit, MatchType.BEGUN, forms.beginning(begun, !searchesText), List.of(begun));
            return;
        }
        into.add(bit, MatchType.BEGUN, List.of(begun), new IndexTerms.TitlePrefix(begun));
        if (searchesText) {
            into.addWords(bit, MatchType.BEGUN, forms.beginningOutsideTitles(begun), List.of(begun));
        }
    }

    /** Adds what the shop's dictionaries offer for the phrases that begin at a word. */
    private void addAlternatives(ExpansionList into, List<Token> tokens, int first) throws IOException {
        for (int end = first + 1; end <= Math.min(tokens.size(), first + thesaurus.longestPhrase()); end++) {
            for (Thesaurus.Alternative alternative : thesaurus.alternatives(tokens.subList(first, end))) {
                MatchType type = switch (alternative.link()) {
                    case MISSPELLING -> MatchType.MISSPELLING;
                    case SYNONYM -> MatchType.SYNONYM;
                    case HYPONYM -> MatchType.HYPONYM;
                };
                int bits = Chunk.bits(first, end);
                List<String> texts =
                        alternative.words().stream().map(Token::text).toList();
                into.addWords(bits, type, forms.inflections(String.join("", texts)));
                String code = alternative.words().stream()
                        .map(Token::spelled)
                        .map(Tokenizer::lettersAndDigits)
                        .collect(Collectors.joining());
                into.add(
                        bits,
                        type,
                        List.of(code),
                        new IndexTerms.Code(code, false, -1 << Codes.WHOLE_SHIFT & fields.mask(Zone.CODE)));
                if (texts.size() > 1) {
                    into.addPhrase(
                            bits, type, texts.stream().map(forms::inflections).toList(), -1);
                }
            }
        }
    }

    /** A query of nothing but stop words or ignored words is taken as it stands. */
    private List<Role> roles(AnalyzedText typed, MarkExpander marks) {
        List<Token> tokens = typed.tokens();
        List<Role> roles = new ArrayList<>();
        for (int word = 0; word < tokens.size(); word++) {
            Token token = tokens.get(word);
            boolean isOptional = token.kind() == Token.Kind.UNIT
                    ? token.spelled().equals("in")
                            || token.text().length() == 1
                            || !Character.isLetter(token.spelled().charAt(0))
                    : token.isWord() && typed.language().isStopWord(token.text());
            roles.add(isOptional && !typed.isBegun(word) && !marks.isInitial(word) ? Role.OPTIONAL : Role.REQUIRED);
        }
        for (int first = 0; first < tokens.size(); first++) {
            for (int end = first + 1; end <= Math.min(tokens.size(), first + thesaurus.longestPhrase()); end++) {
                if (thesaurus.ignores(tokens.subList(first, end))) {
                    Collections.fill(roles.subList(first, end), Role.IGNORED);
                }
            }
        }
        return roles.contains(Role.REQUIRED) ? roles : Collections.nCopies(roles.size(), Role.REQUIRED);
    }

    private static List<Word> unseen(List<Word> words, Set<String> seen) {
        List<Word> unseen = new ArrayList<>(words.size());
        for (Word word : words) {
            if (seen.add(word.text())) {
                unseen.add(word);
            }
        }
        return unseen;
    }
}
