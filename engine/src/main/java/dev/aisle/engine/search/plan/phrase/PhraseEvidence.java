package dev.aisle.engine.search.plan.phrase;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.search.plan.words.PhraseLookup;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordClause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the catalog says about a query's phrases, among the products that the query's other words find. For one query. */
final class PhraseEvidence {
    private final PlanningContext context;
    private final PhraseLookup lookup;
    private final WordClause others;
    private final int found;

    /** {@code words} is the query without any of its proposed phrases. */
    PhraseEvidence(PlanningContext context, SearchedFields fields, String words) throws IOException {
        this.context = context;
        this.lookup = new PhraseLookup(context, fields);
        this.others = new QueryExpander(context, fields).expand(words, false).allRequired();
        this.found = lookup.count(others);
    }

    String words() {
        return others.query().text().text();
    }

    /** How many variants have the other words. */
    int found() {
        return found;
    }

    /** Whether the other words match nothing, as when one is misspelled. The whole catalog is then the evidence. */
    boolean findsNothing() {
        return found == 0;
    }

    /** Whether a product has these words side by side in its title, or as its brand or category, or written as one. */
    boolean isInNames(String text) throws IOException {
        return count(lookup.inNames(words(text))) > 0;
    }

    /** Whether a search for the text would find any of them, by more than a description. */
    boolean isMatched(String text) throws IOException {
        return count(new QueryExpander(context, others.query().fields())
                        .expand(text, false)
                        .outsideDescriptions()
                        .allRequired())
                > 0;
    }

    boolean isInTitles(String text) throws IOException {
        return count(lookup.inTitles(words(text))) > 0;
    }

    boolean isInShortFields(String text) throws IOException {
        return count(lookup.inShortFields(words(text))) > 0;
    }

    /** Whether a variant that has none of these sizes has the words in its title. */
    boolean isInTitlesWithout(String text, List<JsonNode> sizes) throws IOException {
        WordClause titled = lookup.inTitles(words(text));
        return count(titled) > count(titled, lookup.withValues(CatalogSizes.FIELD, sizes));
    }

    boolean hasAny(List<JsonNode> sizes) throws IOException {
        return lookup.count(others, lookup.withValues(CatalogSizes.FIELD, sizes)) > 0;
    }

    /** Whether a fair share of the products come in one of these sizes. Those that only mention the words count last. */
    boolean mostHaveAny(List<JsonNode> sizes) throws IOException {
        WordClause named = others.query().outsideDescriptions().allRequired();
        WordClause among = lookup.count(named) > 0 ? named : others;
        int sized = lookup.count(among, lookup.withValues(CatalogSizes.FIELD, sizes));
        return sized > 0 && 5L * sized >= lookup.count(among);
    }

    private int count(WordClause... clauses) throws IOException {
        List<WordClause> all = new ArrayList<>(List.of(clauses));
        if (found > 0) {
            all.add(others);
        }
        return context.counts().count(all);
    }

    private List<String> words(String text) {
        return Tokenizer.ofQuery(text, context.index().language()).stream()
                .map(Token::text)
                .toList();
    }
}
