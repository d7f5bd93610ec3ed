package dev.aisle.engine.search.plan;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.settings.WordKeys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares queries with the words of the rules' conditions. Immutable. */
public final class RuleWords {
    private final Language language;
    private final WordKeys wordKeys;
    private final Map<String, Phrase> phrases = new HashMap<>();

    /** How much of a condition's words may still be missing from a query that is being typed. */
    public enum Typing {
        /** Nothing. */
        DONE,
        /** The end of the last word. */
        LAST_WORD,
        /** Any number of letters and words. */
        ANY
    }

    /**
     * A query or a condition's words.
     *
     * @param stems what {@code when.query} compares
     * @param keys what {@code when.contains} compares, which also follows the shop's irregular words
     */
    public record Phrase(List<String> words, List<String> stems, List<String> keys) {}

    public RuleWords(Settings settings, Language language) {
        this.language = language;
        this.wordKeys = new WordKeys(settings.dictionaries(), language);
        settings.rules()
                .conditions()
                .flatMap(when -> Stream.concat(when.queries().stream(), when.contained().stream()))
                .forEach(text -> phrases.computeIfAbsent(text, this::read));
    }

    public Phrase read(String text) {
        List<String> words = wordKeys.tokens(text).stream().map(Token::text).toList();
        return new Phrase(
                words,
                words.stream().map(language::stem).toList(),
                words.stream().map(wordKeys::of).toList());
    }

    /** Nothing is read if no rule has words. */
    List<Phrase> readAll(List<String> queries) {
        return phrases.isEmpty()
                ? List.of()
                : queries.stream().distinct().map(this::read).toList();
    }

    /** Whether one of the queries meets the words of one of the settings' conditions, or will once it is typed in full. */
    public boolean meets(RuleCondition when, List<Phrase> queries, Typing typing) {
        if (!when.hasWords()) {
            return true;
        }
        for (Phrase query : queries) {
            if (anyOf(when.queries(), whole -> is(query, whole, typing))
                    && anyOf(when.contained(), part -> holds(query, part, typing))) {
                return true;
            }
        }
        return false;
    }

    private boolean anyOf(List<String> texts, Predicate<Phrase> test) {
        for (String text : texts) {
            if (test.test(Objects.requireNonNull(phrases.get(text)))) {
                return true;
            }
        }
        return texts.isEmpty();
    }

    private static boolean is(Phrase query, Phrase whole, Typing typing) {
        int last = query.words().size() - 1;
        int missing = whole.words().size() - query.words().size();
        if (typing == Typing.DONE || last < 0 || missing < 0 || (missing > 0 && typing == Typing.LAST_WORD)) {
            return query.stems().equals(whole.stems());
        }
        return query.stems().subList(0, last).equals(whole.stems().subList(0, last))
                && (query.stems().getLast().equals(whole.stems().get(last))
                        || whole.words().get(last).startsWith(query.words().getLast()));
    }

    private static boolean holds(Phrase query, Phrase part, Typing typing) {
        int held = 0;
        boolean isBegun = typing == Typing.DONE || query.words().isEmpty();
        for (int i = 0; i < part.keys().size(); i++) {
            if (query.keys().contains(part.keys().get(i))) {
                held++;
            } else if (!isBegun && part.words().get(i).startsWith(query.words().getLast())) {
                isBegun = true;
                held++;
            }
        }
        // A query that has only the part's words so far may go on to have them all.
        return held > 0
                && (held == part.keys().size()
                        || (typing == Typing.ANY && held >= query.words().size()));
    }
}
