package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.index.IndexStatistics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The phrases by which shoppers of some languages state a price, a size and the like. Immutable. */
final class Cues {
    /** The name of a list, and its key in a file's table. No lexeme is spelled so. */
    private static final String LACKING = "lacking_forms";

    private static final Map<Language, Map<String, List<Entry>>> LOADED = new ConcurrentHashMap<>();
    private static final Map<String, List<Entry>> SHARED = load("all-languages");

    /** For each file, its phrases by their first word. */
    private final List<Map<String, List<Entry>>> files = new ArrayList<>(List.of(SHARED));

    /** A phrase that was found. It ends before {@code end}, and {@code value} follows the dot in its list's name. */
    record Match(int end, String value) {}

    private record Entry(Cue cue, String value, List<String> words) {}

    /** Those of an index's own language, and of its records' languages. */
    Cues(IndexStatistics index) {
        add(index.language());
        for (Language language : index.languages()) {
            if (language != index.language()) {
                add(language);
            }
        }
    }

    /** Whether any phrase begins with this word. */
    boolean mayBegin(Lexeme lexeme) {
        for (Map<String, List<Entry>> file : files) {
            if (file.containsKey(lexeme.text())) {
                return true;
            }
        }
        return false;
    }

    /** Where the longest phrase of a kind that begins at {@code first} ends, or {@code first} if there is none. */
    int skip(Cue cue, List<Lexeme> query, int first) {
        Match match = find(cue, query, first);
        return match == null ? first : match.end();
    }

    boolean has(Cue cue, List<Lexeme> query, int first) {
        return find(cue, query, first) != null;
    }

    @Nullable
    Match find(Cue cue, List<Lexeme> query, int first) {
        Match longest = null;
        for (Map<String, List<Entry>> file : files) {
            for (Entry entry : file.getOrDefault(Lexeme.at(query, first).text(), List.of())) {
                int end = entry.cue() == cue ? endOf(entry.words(), query, first) : -1;
                if (end > (longest == null ? first : longest.end())) {
                    longest = new Match(end, entry.value());
                }
            }
        }
        return longest;
    }

    /** How a title says that a product lacks something, which stands for the star: {@code * free}. */
    List<String> lackingForms() {
        return files.stream()
                .flatMap(file -> file.getOrDefault(LACKING, List.of()).stream())
                .map(Entry::value)
                .toList();
    }

    /** Whether the query, from {@code first} to its end, is how one of these kinds of phrase begins. */
    boolean isBegun(Set<Cue> cues, List<Lexeme> query, int first) {
        String typed =
                query.subList(first, query.size()).stream().map(Lexeme::text).collect(Collectors.joining(" "));
        return files.stream()
                .flatMap(file -> file.values().stream())
                .flatMap(List::stream)
                .anyMatch(entry -> cues.contains(entry.cue())
                        && String.join(" ", entry.words()).startsWith(typed));
    }

    /** A hyphen may stand for a space, as in {@code extra-large}. -1 if the query has other words. */
    private static int endOf(List<String> words, List<Lexeme> query, int first) {
        int at = first;
        for (String word : words) {
            at += at > first && !word.equals("-") && Lexeme.at(query, at).is("-") ? 1 : 0;
            if (!Lexeme.at(query, at++).is(word)) {
                return -1;
            }
        }
        return at;
    }

    private void add(Language language) {
        files.add(LOADED.computeIfAbsent(
                language, _ -> load(language == Language.OTHER ? Language.EN.code() : language.code())));
    }

    private static Map<String, List<Entry>> load(String name) {
        String path = "cues/" + name + ".properties";
        if (Cues.class.getResource(path) == null) {
            return Map.of();
        }
        var lists = new WordLists(Cues.class, path);
        Map<String, List<Entry>> byFirstWord = new HashMap<>();
        for (Cue cue : Cue.values()) {
            String list = cue.name().toLowerCase(Locale.ROOT);
            Map<String, String> phrases = new HashMap<>(lists.namesByWord(list + '.'));
            lists.list(list).forEach(phrase -> phrases.put(phrase, ""));
            phrases.forEach((phrase, value) -> {
                List<String> words =
                        Lexeme.allOf(phrase).stream().map(Lexeme::text).toList();
                byFirstWord
                        .computeIfAbsent(words.getFirst(), _ -> new ArrayList<>())
                        .add(new Entry(cue, value, words));
            });
        }
        byFirstWord.put(
                LACKING,
                lists.list(LACKING).stream()
                        .map(form -> new Entry(Cue.WITHOUT_LINK, form, List.of()))
                        .toList());
        return byFirstWord;
    }
}
