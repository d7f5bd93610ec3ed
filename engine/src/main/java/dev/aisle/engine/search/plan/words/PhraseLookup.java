package dev.aisle.engine.search.plan.words;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Makes the conditions by which planning asks where a catalog has a phrase, in any inflection. For one thread. */
public final class PhraseLookup {
    static final int KINDS = FieldBits.of(StandardField.CATEGORIES) | FieldBits.of(StandardField.TYPE);
    static final int SHORT_FIELDS = ~FieldBits.DESCRIPTION;

    private final PlanningContext context;
    private final SearchedFields fields;
    private final WordForms forms;

    public PhraseLookup(PlanningContext context, SearchedFields fields) {
        this.context = context;
        this.fields = fields;
        this.forms = new WordForms(context);
    }

    public int count(WordClause... all) throws IOException {
        return context.counts().count(List.of(all));
    }

    /** The title has the words side by side, or written as one. */
    public WordClause inTitles(List<String> words) throws IOException {
        return anyOf(expansions(words, MatchType.EXACT, 0));
    }

    /** The same, or the brand or a category has them, or any field has several written as one: {@code non-stick}. */
    public WordClause inNames(List<String> words) throws IOException {
        var found = new ExpansionList(context.counts(), fields);
        found.addCollected(1, expansions(words, MatchType.EXACT, KINDS | FieldBits.of(StandardField.BRAND)));
        if (words.size() > 1) {
            found.addWords(1, MatchType.JOINED, forms.exact(String.join("", words)));
        }
        return anyOf(found.toList());
    }

    /** The words are together in any field but the description. */
    public WordClause inShortFields(List<String> words) throws IOException {
        return anyOf(expansions(words, MatchType.EXACT, SHORT_FIELDS));
    }

    /** A field has one of the values. */
    public WordClause withValues(String field, List<JsonNode> values) {
        return anyOf(List.of(new TermExpansion(1, MatchType.EXACT, List.of(), new IndexTerms.Values(field, values))));
    }

    /** Any field has one of the words. */
    WordClause withAnyWord(List<String> words) throws IOException {
        var found = new ExpansionList(context.counts(), fields);
        for (String word : words) {
            found.addWords(1, MatchType.INFLECTED, forms.inflections(word));
        }
        return anyOf(found.toList());
    }

    /** Of some expansions, the variants that are called so: by a category, or by the noun of their title. */
    WordClause calledBy(List<TermExpansion> expansions) {
        List<TermExpansion> naming = new ArrayList<>();
        for (TermExpansion expansion : expansions) {
            IndexTerms terms = expansion.zone() == Zone.TITLE
                    ? new IndexTerms.Naming(expansion.terms())
                    : expansion.terms().within(KINDS);
            if (terms != null) {
                naming.add(new TermExpansion(1, expansion.type(), expansion.spellings(), terms));
            }
        }
        return anyOf(naming);
    }

    /**
     * How many variants some expansions name, or 0 if they mostly describe other things: many titles hold
     * {@code leather}, and few are of leather itself.
     */
    int named(List<TermExpansion> expansions) throws IOException {
        int named = expansions.isEmpty() ? 0 : count(calledBy(expansions));
        return named > 0
                        && 4L * named
                                >= count(anyOf(expansions.stream()
                                        .filter(one -> one.zone() == Zone.TITLE)
                                        .toList()))
                ? named
                : 0;
    }

    /** The ways to hold a phrase in the title, or in one of the fields of {@code textBits}. They stand for word 0. */
    List<TermExpansion> expansions(List<String> words, MatchType type, int textBits) throws IOException {
        var found = new ExpansionList(context.counts(), fields.within(textBits));
        if (!words.isEmpty()) {
            found.addWords(1, type, forms.inflections(String.join("", words)));
        }
        if (words.size() > 1) {
            found.addPhrase(1, type, words.stream().map(forms::inflections).toList(), textBits);
        }
        return found.toList();
    }

    /** A variant holds one of the expansions, whichever words they stand for. */
    WordClause anyOf(List<TermExpansion> expansions) {
        var all = new ExpansionList(context.counts(), fields);
        all.addCollected(1, expansions);
        AnalyzedText text = AnalyzedText.of("any", false, context.index().language());
        var word = new QueryWord(text.tokens().getFirst(), QueryWord.Role.REQUIRED, 0);
        return new WordQuery(text, fields, List.of(word), List.of(1f), all.toList(), List.of()).word(0);
    }
}
