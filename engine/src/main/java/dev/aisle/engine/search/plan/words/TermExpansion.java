package dev.aisle.engine.search.plan.words;

import java.util.List;

/**
 * One way for a variant to hold some of a query's words: as typed, in the plural, as a synonym, and so on.
 *
 * @param words a bit for each word that it stands for
 * @param spellings what such a variant says, for highlights. Of an unfinished word or a code, how that begins
 */
public record TermExpansion(int words, MatchType type, List<String> spellings, IndexTerms terms) {

    public boolean standsFor(int word) {
        return (words >>> word & 1) != 0;
    }

    public Zone zone() {
        return switch (terms) {
            case IndexTerms.AnyOf any -> any.zone();
            case IndexTerms.TitlePrefix _, IndexTerms.InTitle _, IndexTerms.Naming _ -> Zone.TITLE;
            case IndexTerms.InOneField _, IndexTerms.Anywhere _, IndexTerms.Values _ -> Zone.TEXT;
            case IndexTerms.Code _, IndexTerms.Id _ -> Zone.CODE;
        };
    }

    /** How many words of a variant it takes: one, or as many as a phrase has. */
    public int span() {
        return terms instanceof IndexTerms.Several several ? several.parts().size() : 1;
    }
}
