package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.MarkedForm;
import dev.aisle.engine.analysis.MarkedForm.Mark;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.lexicon.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the accents and signs of a query count. Where the catalog has a {@link MarkedForm} as it was typed, that earns the
 * full credit, and the bare words less. Initials such as {@code AT&T} match only as a whole. For one thread.
 */
final class MarkExpander {
    /** {@code att} spells {@code AT&T}, but {@code mm} is no {@code M&M}. */
    private static final int SHORTEST_JOINED_INITIALS = 3;

    private final WordForms forms;
    private final List<Token> tokens;
    private final List<MarkedForm> marked;

    MarkExpander(PlanningContext context, WordForms forms, AnalyzedText typed) {
        this.forms = forms;
        this.tokens = typed.tokens();
        this.marked = context.index().layout().hasMarkedForms()
                ? MarkedForm.allOf(typed.text(), tokens, typed.language())
                : List.of();
    }

    /** Whether a word is one of some initials, and so no stop word. */
    boolean isInitial(int word) {
        for (MarkedForm form : marked) {
            if (form.mark() == Mark.INITIALS && (form.first() == word || form.last() == word)) {
                return true;
            }
        }
        return false;
    }

    /** Changes the expansions that the words have without their marks. */
    void refine(ExpansionList expansions) throws IOException {
        for (MarkedForm form : marked) {
            if (form.mark() == Mark.ACCENTS) {
                preferAccents(expansions, form);
            } else if (form.mark() == Mark.INITIALS) {
                expansions.take(known -> (known.words() & bitsOf(form)) != 0 && !standsForInitials(known, form));
            } else if (!forms.exact(form.term()).isEmpty()) {
                expansions.demote(bitsOf(form), MatchType.UNSIGNED);
            }
        }
        // Only now, since two forms may share a word, as in 2x4x8.
        for (MarkedForm form : marked) {
            if (form.mark() != Mark.ACCENTS) {
                List<String> spellings = List.of(
                        tokens.get(form.first()).text(), tokens.get(form.last()).text());
                expansions.addWords(bitsOf(form), MatchType.EXACT, forms.exact(form.term()), spellings);
            }
        }
    }

    private static boolean standsForInitials(TermExpansion expansion, MarkedForm form) {
        return (expansion.words() & bitsOf(form)) == bitsOf(form)
                && (expansion.type() != MatchType.JOINED || form.letters() >= SHORTEST_JOINED_INITIALS)
                && expansion.type() != MatchType.BEGUN;
    }

    /** An inflection that the catalog never has with these accents may have lost them, as {@code pantalones} has, and keeps its credit. */
    private void preferAccents(ExpansionList expansions, MarkedForm form) throws IOException {
        int bit = bitsOf(form);
        String typed = tokens.get(form.first()).text();
        List<TermExpansion> plain = expansions.take(known ->
                known.words() == bit && (known.type() == MatchType.EXACT || known.type() == MatchType.INFLECTED));
        Map<String, List<Word>> accented = new LinkedHashMap<>();
        for (TermExpansion expansion : plain) {
            for (String spelling : expansion.spellings()) {
                accented.computeIfAbsent(spelling, _ -> forms.exact(form.termOfInflection(typed, spelling)));
            }
        }
        if (!tellsApart(typed, accented)) {
            expansions.addCollected(bit, plain);
            return;
        }
        List<Word> bare = new ArrayList<>();
        List<Word> others = new ArrayList<>();
        for (Map.Entry<String, List<Word>> entry : accented.entrySet()) {
            boolean isTyped = entry.getKey().equals(typed);
            expansions.addWords(
                    bit, isTyped ? MatchType.EXACT : MatchType.INFLECTED, entry.getValue(), List.of(entry.getKey()));
            (isTyped || !entry.getValue().isEmpty() ? bare : others).addAll(forms.exact(entry.getKey()));
        }
        expansions.addWords(bit, MatchType.UNACCENTED, bare);
        expansions.addWords(bit, MatchType.INFLECTED, others);
    }

    /** Whether some variants have the accents and others lack them. Mostly all have them, and no more postings need be read. */
    private boolean tellsApart(String typed, Map<String, List<Word>> accented) {
        int with = 0;
        int all = 0;
        for (Map.Entry<String, List<Word>> entry : accented.entrySet()) {
            if (entry.getKey().equals(typed) || !entry.getValue().isEmpty()) {
                with += WordForms.frequency(entry.getValue());
                all += WordForms.frequency(forms.exact(entry.getKey()));
            }
        }
        return with > 0 && with < all;
    }

    private static int bitsOf(MarkedForm form) {
        return 1 << form.first() | 1 << form.last();
    }
}
