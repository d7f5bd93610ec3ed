package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.match.Zone;
import dev.aisle.engine.search.execute.rank.Surveys.Survey;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * How far a query's words can lift a variant: at all, and with the exceptions set apart. Without that, {@code black} might
 * always be the noun of a later title, or its brand, and no match could be passed over. For one thread.
 */
final class Reach {
    private final Catalog catalog;
    private final WordMatcher match;
    private final SearchedFields fields;
    private final Surveys surveys;

    Reach(ScoringContext context, WordMatcher match, SearchedFields fields) {
        this.catalog = context.catalog();
        this.match = match;
        this.fields = fields;
        this.surveys = new Surveys(context);
    }

    /** The most that any of some words, a bit for each, counts for outside the title. */
    static float elsewhere(WordMatcher match, SearchedFields fields, int words) {
        float most = 0;
        for (ExpansionPostings expansion : match.expansions()) {
            if (expansion.zone() != Zone.TITLE && (expansion.words() & words) != 0) {
                most = Math.max(most, heaviest(expansion, fields));
            }
        }
        return most;
    }

    /** The most that a word counts for outside the title. */
    float elsewhere(int word) {
        return elsewhere(match, fields, 1 << word);
    }

    /** The same, but for the variants that it adds to {@code exceptions}. {@code matches} is how many are to be ranked. */
    float usuallyElsewhere(int word, int matches, FixedBitSet exceptions) throws IOException {
        float most = 0;
        for (ExpansionPostings expansion : match.expansions()) {
            if (expansion.zone() != Zone.TITLE && expansion.standsFor(word) && heaviest(expansion, fields) > most) {
                for (Postings postings : expansion.postings()) {
                    int usual = setApart(postings, expansion.zone(), matches, exceptions);
                    most = usual == 0
                            ? most
                            : Math.max(most, expansion.type().credit() * fields.weight(expansion.zone(), usual));
                }
            }
        }
        return most;
    }

    /** A new set that has every variant whose title a word heads, or ends a phrase of. Null if that may be any. */
    @Nullable
    FixedBitSet naming(int word, int matches) throws IOException {
        FixedBitSet naming = catalog.none();
        for (ExpansionPostings expansion : match.expansions()) {
            if (expansion.zone() == Zone.TITLE && expansion.standsFor(word)) {
                for (Postings postings : expansion.postings()) {
                    if (setApart(postings, Zone.TITLE, matches, naming) != 0) {
                        if (postings.cost() >= matches / 2) {
                            return null;
                        }
                        postings.addTo(naming);
                    }
                }
            }
        }
        return naming;
    }

    /** Returns what is {@linkplain Survey#usual usual} for the variants that it has not added to {@code exceptions}. */
    private int setApart(Postings postings, Zone zone, int matches, FixedBitSet exceptions) throws IOException {
        if (postings.cost() < Surveys.SHORTEST) {
            postings.addTo(exceptions);
            return 0;
        }
        Survey survey = surveys.of(postings, zone, matches);
        survey.addExceptionsTo(exceptions);
        return survey.usual();
    }

    private static float heaviest(ExpansionPostings expansion, SearchedFields fields) {
        return expansion.type().credit() * fields.heaviest(expansion.zone());
    }
}
