package dev.aisle.engine.search.plan.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Aisle's own words of shopping in one language: British and American names, everyday and trade names, abbreviations,
 * and who a product is for. The files in {@code vocabulary/} explain their format. Immutable.
 */
public final class ShoppingVocabulary {
    private static final Map<Language, ShoppingVocabulary> LOADED = new ConcurrentHashMap<>();
    private static final Pattern PHRASE = Pattern.compile("([^=~>,()]+)(?:\\(([^)]*)\\))?\\s*[=~>,]?");
    private static final String KINDS = "kinds:";

    private final Language language;
    private final Map<String, List<Link>> links = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private final Map<String, Integer> lengths = new HashMap<>();
    private final Set<String> spellings = new HashSet<>();
    private final Map<Character, Set<String>> linkedWords = new HashMap<>();

    /** What the phrases of a part of a file name. */
    public enum Section {
        THINGS,
        QUALITIES,
        PEOPLE
    }

    /** {@code cues} are words of which the products hold one if the phrase has the intended sense. */
    record Sense(List<String> words, List<String> cues) {}

    /** A typed phrase may find the other. If {@code isLoose}, only where the shop has few products of the typed name. */
    record Link(Sense typed, Sense other, Section section, boolean isLoose) {}

    private ShoppingVocabulary(Language language) {
        this.language = language;
        read(language.code() + ".txt");
        read(language.code() + "-people.txt");
    }

    /** Read at the first call. It is empty for a language that has no files. */
    public static ShoppingVocabulary of(Language language) {
        return LOADED.computeIfAbsent(language, ShoppingVocabulary::new);
    }

    /** What a word or a phrase without its spaces names, or null if it is not listed. */
    public @Nullable Section sectionOf(String letters) {
        return sections.get(language.stem(letters));
    }

    public boolean namesAThing(String letters) {
        return sectionOf(letters) == Section.THINGS;
    }

    /** The single words that find others, with a given first letter. A typo may be meant for one of them. */
    public Set<String> linkedWords(char first) {
        return linkedWords.getOrDefault(first, Set.of());
    }

    /** Whether a word stands anywhere in the vocabulary, and so is spelled correctly. */
    public boolean hasWord(String word) {
        return spellings.contains(word);
    }

    public boolean isEmpty() {
        return sections.isEmpty();
    }

    /** The most words of a phrase that begins with a word. Any two may be one that was typed apart: {@code back pack}. */
    int longestFrom(String word) {
        return lengths.getOrDefault(word, 2);
    }

    List<Link> linksOf(String letters) {
        return links.getOrDefault(language.stem(letters), List.of());
    }

    /** One step further, through the names that have only one sense. These are all loose: {@code trainers}, {@code sneakers}, {@code sports shoes}. */
    List<Link> beyond(List<Link> first) {
        List<Link> further = new ArrayList<>();
        for (Link link : first) {
            for (Link next : link.isLoose() || !link.other().cues().isEmpty()
                    ? List.<Link>of()
                    : links.getOrDefault(keyOf(link.other()), List.of())) {
                if (next.typed().cues().isEmpty()
                        && next.section() == link.section()
                        && !keyOf(next.other()).equals(keyOf(link.typed()))) {
                    further.add(new Link(link.typed(), next.other(), link.section(), true));
                }
            }
        }
        return further;
    }

    private void read(String file) {
        try (InputStream bytes =
                ShoppingVocabulary.class.getResourceAsStream("/dev/aisle/engine/search/plan/vocabulary/" + file)) {
            Section section = Section.THINGS;
            for (String line : bytes == null
                    ? List.<String>of()
                    : new String(bytes.readAllBytes(), UTF_8).lines().toList()) {
                if (line.startsWith("[")) {
                    section =
                            Section.valueOf(line.substring(1, line.indexOf(']')).toUpperCase(Locale.ROOT));
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    add(line, line.startsWith(KINDS) ? Section.THINGS : section);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private void add(String line, Section section) {
        List<Sense> group = new ArrayList<>();
        for (Matcher phrase = PHRASE.matcher(line.replace(KINDS, "")); phrase.find(); ) {
            var sense = new Sense(words(phrase.group(1)), words(Objects.requireNonNullElse(phrase.group(2), "")));
            if (!sense.words().isEmpty()) {
                group.add(sense);
                sections.merge(
                        keyOf(sense),
                        section,
                        (one, other) -> one == Section.THINGS || other == Section.PEOPLE ? other : one);
                spellings.addAll(sense.words());
                if (sense.words().size() > 2) {
                    lengths.merge(sense.words().getFirst(), sense.words().size(), Math::max);
                }
            }
        }
        for (Sense typed :
                line.startsWith(KINDS) ? List.<Sense>of() : line.contains(">") ? group.subList(0, 1) : group) {
            if (typed.words().size() == 1) {
                String word = typed.words().getFirst();
                linkedWords
                        .computeIfAbsent(word.charAt(0), _ -> new HashSet<>())
                        .add(word);
            }
            for (Sense other : group) {
                if (!keyOf(other).equals(keyOf(typed))) {
                    links.computeIfAbsent(keyOf(typed), _ -> new ArrayList<>())
                            .add(new Link(typed, other, section, line.contains("~")));
                }
            }
        }
    }

    private String keyOf(Sense sense) {
        return language.stem(String.join("", sense.words()));
    }

    private List<String> words(String phrase) {
        return Tokenizer.ofQuery(phrase, language).stream().map(Token::text).toList();
    }
}
