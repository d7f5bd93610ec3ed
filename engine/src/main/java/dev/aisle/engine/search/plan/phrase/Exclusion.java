package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.words.CatalogNames;
import dev.aisle.engine.search.plan.words.MatchType;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The condition that a variant lacks a word. One that only says that it lacks it, as {@code Sugar-Free Gum} does, stays.
 *
 * @param preferred met by the variants whose title says so, which come first
 * @param applies whether any variant holds the word
 */
record Exclusion(Filter condition, Filter preferred, boolean applies) {
    private static final int MOST_FORMS = 4;
    /** A description is read for "no chicken" only if the other words leave so few variants. */
    private static final int MOST_READ = 2000;

    private static final String TITLE = StandardField.TITLE.key();

    /** Each of {@code lackingForms} has a star for the word: {@code * free}. */
    static Exclusion of(PlanningContext context, String word, List<String> lackingForms, PhraseEvidence evidence)
            throws IOException {
        StandardField field = CatalogNames.fieldOf(context, word);
        // A colour or a brand counts only where it is the variant's own: a description may name the other colours.
        List<String> fields = field == StandardField.COLOR || field == StandardField.BRAND
                ? Stream.of(field, StandardField.TITLE, StandardField.VARIANT_TITLE)
                        .map(StandardField::key)
                        .filter(context.fields()::isVisible)
                        .toList()
                : List.of(Filter.FULL_TEXT);
        var expander = new QueryExpander(context, SearchedFields.all(context));
        WordQuery query = expander.expand(word, false);
        boolean isQuality = ShoppingVocabulary.of(query.text().language()).sectionOf(Tokenizer.lettersAndDigits(word))
                == ShoppingVocabulary.Section.QUALITIES;
        List<String> names = new ArrayList<>(List.of(word));
        names.addAll(isQuality && field != StandardField.BRAND ? formsOf(query, MatchType.SYNONYM) : List.of());
        List<Filter> holding = new ArrayList<>();
        names.forEach(name -> fields.forEach(own -> holding.add(new Filter.Words(own, name, false))));

        List<Filter> inTitle = new ArrayList<>();
        List<Filter> stays = new ArrayList<>();
        if (context.fields().isVisible(TITLE)) {
            // "no stripes" also leaves out what is "Striped".
            for (String derived : query.tokens().size() == 1
                    ? formsOf(expander.loosen(query, 0), MatchType.DERIVED)
                    : List.<String>of()) {
                holding.add(new Filter.Words(TITLE, derived, false));
                names.add(derived);
            }
            lackingForms.forEach(form -> inTitle.add(new Filter.Words(TITLE, form.replace("*", word), true)));
        }
        stays.add(new Filter.Not(new Filter.Any(holding)));
        stays.addAll(inTitle);
        if (!evidence.words().isBlank() && !evidence.findsNothing() && evidence.found() <= MOST_READ) {
            List<Filter> anywhere = lackingForms.stream()
                    .<Filter>map(form -> new Filter.Words(Filter.FULL_TEXT, form.replace("*", word), true))
                    .toList();
            stays.add(new Filter.All(
                    List.of(new Filter.Words(Filter.FULL_TEXT, evidence.words(), false), new Filter.Any(anywhere))));
        }
        boolean applies = names.size() > 1 || context.counts().count(List.of(query.allRequired())) > 0;
        return new Exclusion(new Filter.Any(stays), new Filter.Any(inTitle), applies);
    }

    private static List<String> formsOf(WordQuery query, MatchType type) {
        return query.expansions().stream()
                .filter(expansion -> expansion.type() == type && expansion.span() == 1)
                .flatMap(expansion -> expansion.spellings().stream())
                .distinct()
                .limit(MOST_FORMS)
                .toList();
    }
}
