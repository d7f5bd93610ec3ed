package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.index.IndexStatistics;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The phrases by which shoppers of some languages state a price, a size and the like. Immutable. */
final class Cues {
    private static final Set<Cue> OPENERS = EnumSet.of(
            Cue.AT_MOST, Cue.AT_LEAST, Cue.BETWEEN, Cue.CURRENCY, Cue.ON_SALE, Cue.SIZE, Cue.LETTER_SIZE, Cue.WITHOUT);
    private static final Map<Language, CueFile> LOADED = new ConcurrentHashMap<>();
    private static final CueFile SHARED = load("all-languages");

    private final List<CueFile> files = new ArrayList<>(3);

    /** {@code openers} are the phrases with which a condition can begin, with spaces between their words. */
    private record CueFile(
            Map<String, List<Entry>> byFirstWord, NavigableSet<String> openers, List<String> lackingForms) {}

    /** A phrase that was found. It ends before {@code end}, and {@code value} follows the dot in its list's name. */
    record Match(int end, String value) {}

    private record Entry(Cue cue, String value, List<String> words) {}

    /** Those of an index's own language, and of its records' languages. */
    Cues(IndexStatistics index) {
        files.add(SHARED);
        add(index.language());
        for (Language language : index.languages()) {
            if (language != index.language()) {
                add(language);
            }
        }
    }

    /** Whether any phrase begins with this word. */
    boolean mayBegin(Lexeme lexeme) {
        for (CueFile file : files) {
            if (file.byFirstWord().containsKey(lexeme.text())) {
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
        for (CueFile file : files) {
            for (Entry entry :
                    file.byFirstWord().getOrDefault(Lexeme.at(query, first).text(), List.of())) {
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
        return files.stream().flatMap(file -> file.lackingForms().stream()).toList();
    }

    /** Whether the query, from {@code first} to its end, is how a condition begins, in whole words if {@code isFinished}. */
    boolean isBegun(List<Lexeme> query, int first, boolean isFinished) {
        var typed = new StringJoiner(" ");
        query.subList(first, query.size()).forEach(lexeme -> typed.add(lexeme.text()));
        for (CueFile file : files) {
            String next = file.openers().ceiling(typed.toString());
            if (next != null
                    && (isFinished ? (next + ' ').startsWith(typed + " ") : next.startsWith(typed.toString()))) {
                return true;
            }
        }
        return false;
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
        files.add(LOADED.computeIfAbsent(language, _ -> load(language.code())));
    }

    private static CueFile load(String name) {
        String path = "cues/" + name + ".properties";
        if (Cues.class.getResource(path) == null) {
            return load(Language.EN.code());
        }
        var lists = new WordLists(Cues.class, path);
        Map<String, List<Entry>> byFirstWord = new HashMap<>();
        NavigableSet<String> openers = new TreeSet<>();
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
                if (OPENERS.contains(cue)) {
                    openers.add(String.join(" ", words));
                }
            });
        }
        return new CueFile(byFirstWord, openers, lists.list("lacking_forms"));
    }
}
