package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.lexicon.Thesaurus;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.search.execute.match.QueryWord.Role;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.BytesRef;

/** Works out how each word of a query can be matched. For one thread. */
public final class Planner {
    private final View view;
    private final Forms forms;
    private final Sources sources;
    private final Spacing spacing;
    private final CodeSources codes;
    private final boolean searchesText;
    private final long wordPlaces;

    public Planner(View view, SearchedFields fields) {
        this.view = view;
        this.forms = new Forms(view);
        this.sources = new Sources(view, fields);
        this.spacing = new Spacing(forms, view.reader().languages());
        this.codes = new CodeSources(view, fields, sources);
        this.searchesText = fields.heaviest(Zone.TEXT) > 0;
        this.wordPlaces = fields.wordPlaces();
    }

    /** {@code unfinished} says that the last word may go on. */
    public WordMatcher plan(String query, boolean unfinished) throws IOException {
        return plan(query, unfinished, List.of());
    }

    /** {@code hints} are words that lift the variants that hold them, and that no variant needs. */
    public WordMatcher plan(String query, boolean unfinished, List<Token> hints) throws IOException {
        Typed typed = Typed.of(query, unfinished, view.language());
        Language language = QueryLanguage.of(typed, view.reader());
        typed = language == typed.language() ? typed : Typed.of(query, unfinished, language);
        List<Role> roles = roles(typed);
        boolean hasContext = Collections.frequency(roles, Role.REQUIRED) > 1;
        List<QueryWord> words = new ArrayList<>();
        for (int word = 0; word < roles.size(); word++) {
            int frequency = roles.get(word) == Role.IGNORED ? 0 : addTyped(typed, word, hasContext);
            words.add(new QueryWord(typed.tokens().get(word), roles.get(word), frequency));
        }
        for (Token hint : hints.subList(0, Math.min(hints.size(), Typed.MOST_WORDS - words.size()))) {
            List<Word> inflections = forms.inflections(hint.text());
            sources.addWords(1 << words.size(), MatchType.INFLECTED, inflections);
            words.add(new QueryWord(hint, Role.HINT, Forms.frequency(inflections)));
        }
        List<Postings> named = codes.add(typed);
        return new WordMatcher(view.catalog(), typed, words, sources.take(), named);
    }

    /** The match with the resemblances that are too weak for a full match, but help to rank partial ones. */
    public WordMatcher loosen(WordMatcher match) throws IOException {
        for (int word = 0; word < match.tokens().size(); word++) {
            Token token = match.tokens().get(word);
            if (token.isWord() && match.words().get(word).required()) {
                Set<String> seen = new HashSet<>();
                for (ExpansionPostings expansion : match.expansions()) {
                    if (expansion.words() == 1 << word && expansion.type() != MatchType.SPLIT) {
                        seen.addAll(expansion.terms());
                    }
                }
                sources.addWords(1 << word, MatchType.DERIVED, unseen(forms.derivations(token.text()), seen));
                sources.addWords(1 << word, MatchType.COMPOUND, unseen(forms.compounds(token.text(), false), seen));
                sources.addWords(1 << word, MatchType.PART, unseen(forms.overlapping(token.text()), seen));
            }
        }
        return match.with(sources.take());
    }

    /** Returns about how many variants hold the word. */
    private int addTyped(Typed typed, int word, boolean hasContext) throws IOException {
        Token token = typed.tokens().get(word);
        int bit = 1 << word;
        boolean isStopWord = token.isWord() && typed.language().isStopWord(token.text());
        var key = new WordPlan.Key(token.text(), token.isWord(), isStopWord, hasContext, view.trusted(), wordPlaces);
        int frequency = addKept(bit, key);
        spacing.join(sources, typed, word);
        spacing.bridge(sources, typed, word);
        addAlternatives(typed.tokens(), word);
        if (typed.isBegun(word)) {
            addBegun(bit, token.spelled());
        }
        return frequency;
    }

    private int addKept(int bit, WordPlan.Key word) throws IOException {
        WordPlan plan = view.memo().get(word);
        if (plan == null && !view.memo().admits()) {
            return addAlone(sources, bit, word);
        }
        if (plan == null) {
            Sources own = sources.apart();
            int frequency = addAlone(own, bit, word);
            plan = WordPlan.of(own.take(), frequency);
            view.memo().put(word, plan, plan.bytes());
        }
        plan.addTo(sources, bit);
        return plan.frequency();
    }

    /** Adds the sources that do not depend on which words stand beside this one. */
    private int addAlone(Sources into, int bit, WordPlan.Key word) throws IOException {
        String text = word.text();
        Set<String> seen = new HashSet<>();
        List<Word> inflections = word.isWord() ? forms.inflections(text) : forms.exact(text);
        int frequency = Forms.frequency(inflections);
        into.addWords(bit, MatchType.EXACT, unseen(forms.exact(text), seen));
        into.addWords(bit, MatchType.INFLECTED, unseen(inflections, seen));
        if (!word.isWord() || word.isStopWord()) {
            return frequency;
        }
        into.addWords(bit, MatchType.COMPOUND, unseen(forms.compounds(text, true), seen));
        into.addWords(bit, MatchType.PART, unseen(forms.compoundsBeginning(text, word.hasContext()), seen));
        // Alone, "mount" does not mean "mounted". Beside another word it may.
        if (word.hasContext()) {
            into.addWords(bit, MatchType.DERIVED, unseen(forms.derivations(text), seen));
        }
        return frequency + spacing.split(into, bit, text, frequency);
    }

    /** The first letters of title words are terms of their own. Outside titles, so few letters reach only the commonest words. */
    private void addBegun(int bit, String begun) throws IOException {
        if (begun.length() > Fields.LONGEST_PREFIX) {
            sources.addWords(bit, MatchType.BEGUN, forms.beginning(begun, !searchesText), List.of(begun));
            return;
        }
        sources.add(
                bit,
                Zone.TITLE,
                MatchType.BEGUN,
                List.of(begun),
                List.of(sources.lookup(Fields.PREFIX).find(new BytesRef(begun))));
        if (searchesText) {
            sources.addWords(bit, MatchType.BEGUN, forms.beginningOutsideTitles(begun), List.of(begun));
        }
    }

    private void addAlternatives(List<Token> tokens, int first) throws IOException {
        for (int end = first + 1;
                end <= Math.min(tokens.size(), first + view.thesaurus().longestPhrase());
                end++) {
            for (Thesaurus.Alternative alternative : view.thesaurus().alternatives(tokens.subList(first, end))) {
                MatchType type = switch (alternative.link()) {
                    case MISSPELLING -> MatchType.MISSPELLING;
                    case SYNONYM -> MatchType.SYNONYM;
                    case HYPONYM -> MatchType.HYPONYM;
                };
                int bits = Chunk.bits(first, end);
                List<String> texts =
                        alternative.words().stream().map(Token::text).toList();
                sources.addWords(bits, type, forms.inflections(String.join("", texts)));
                if (texts.size() > 1) {
                    sources.addPhrase(
                            bits, type, texts.stream().map(forms::inflections).toList(), -1);
                }
            }
        }
    }

    /** A query of nothing but connectives or ignored words is taken as it stands. */
    private List<Role> roles(Typed typed) {
        List<Token> tokens = typed.tokens();
        List<Role> roles = new ArrayList<>();
        for (int word = 0; word < tokens.size(); word++) {
            Token token = tokens.get(word);
            boolean isOptional = token.kind() == Token.Kind.UNIT
                    ? token.spelled().equals("in")
                            || token.text().length() == 1
                            || !Character.isLetter(token.spelled().charAt(0))
                    : token.isWord() && typed.language().isStopWord(token.text());
            roles.add(isOptional && !typed.isBegun(word) ? Role.OPTIONAL : Role.REQUIRED);
        }
        for (int first = 0; first < tokens.size(); first++) {
            for (int end = first + 1;
                    end <= Math.min(tokens.size(), first + view.thesaurus().longestPhrase());
                    end++) {
                if (view.thesaurus().ignores(tokens.subList(first, end))) {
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
