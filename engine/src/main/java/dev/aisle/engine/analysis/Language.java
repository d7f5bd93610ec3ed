package dev.aisle.engine.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What analysis knows of one language. Any other language is matched as it is spelled. The words are in the resources
 * {@code languages/CODE.properties}, and {@code all-languages.properties} explains each list. Thread-safe.
 */
@SuppressWarnings("ImmutableEnumChecker") // WordLists gives unmodifiable collections.
public enum Language {
    EN,
    DE,
    FR,
    ES,
    IT,
    PT,
    NL,
    SV,
    DA,
    NO,
    FI,
    RU,
    CS,
    EL,
    HU,
    RO,
    TR,
    /** Chinese, Japanese and Korean among them, which are matched by characters and need no list. */
    OTHER;

    private static final Map<String, Language> BY_CODE =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Language::code, language -> language));
    private static final WordLists SHARED = new WordLists(Language.class, "all-languages.properties");
    private static final Map<String, String> SHARED_UNITS = SHARED.namesByWord("unit.");
    private static final List<String> ACCESSORY_CATEGORIES = SHARED.list("accessory_categories");

    final WordLists words = new WordLists(Language.class, "languages/" + code() + ".properties");
    private final Set<String> stopWords = words.set("stop_words");
    private final Set<String> purposeWords = words.set("purpose_words");
    private final Set<String> extraWords = words.set("extra_words");
    private final Set<String> accessoryNouns = words.set("accessory_nouns");
    private final Map<String, String> units = words.namesByWord("unit.");

    /** From a code such as {@code de} or {@code pt_BR}. */
    public static Language of(String code) {
        String primary = code.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        primary = primary.indexOf('-') < 0 ? primary : primary.substring(0, primary.indexOf('-'));
        return primary.equals("nb") || primary.equals("nn") ? NO : BY_CODE.getOrDefault(primary, OTHER);
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The light stem, which a word shares with its plural and its other inflections. */
    public String stem(String word) {
        return this == EN ? EnglishPlurals.stem(word) : root(word);
    }

    /** The Porter2 stem in English, which derived words share: {@code mount}, {@code mounted}, {@code mounting}. */
    public String root(String word) {
        return Stemmers.stem(word, this);
    }

    /** Whether a word only connects others, so that a product need not contain it. */
    public boolean isStopWord(String word) {
        return stopWords.contains(word);
    }

    /** Whether the words after this one name what a product is for, and so not what it is. */
    public boolean startsPurpose(String word) {
        return purposeWords.contains(word);
    }

    /** Whether the words after this one name what comes with a product. */
    public boolean startsExtras(String word) {
        return extraWords.contains(word);
    }

    /** Only the noun or the category tells {@code Nova 12 Case} from {@code Nova 12 Phone}, which should rank first. */
    public boolean isAccessoryNoun(String word) {
        return accessoryNouns.contains(word)
                || (word.endsWith("s") && accessoryNouns.contains(word.substring(0, word.length() - 1)));
    }

    /** In any language. A name such as {@code Phones & Accessories} holds the products too, so it does not count. */
    public static boolean isAccessoryCategory(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return !lower.contains("&")
                && !lower.contains(" and ")
                && ACCESSORY_CATEGORIES.stream().anyMatch(lower::contains);
    }

    /** Whether nouns are freely written together, as in {@code Winterjacke}. */
    public boolean compounds() {
        return switch (this) {
            case DE, NL, SV, DA, NO, FI, HU -> true;
            default -> false;
        };
    }

    /** The word with digraphs such as {@code ae} reduced to the folded form of the accented letter they stand for. */
    public String withoutDigraphs(String word) {
        return switch (this) {
            case DE -> word.replace("ae", "a").replace("oe", "o").replace("ue", "u");
            case SV -> word.replace("ae", "a").replace("oe", "o").replace("aa", "a");
            case DA, NO -> word.replace("oe", "o").replace("aa", "a");
            default -> word;
        };
    }

    /** Whether a noun phrase names the thing first, as in {@code lampe de bureau}, and not last. */
    public boolean isHeadFirst() {
        return switch (this) {
            case FR, ES, IT, PT, RO -> true;
            default -> false;
        };
    }

    char decimalSign() {
        return this == EN || this == OTHER ? '.' : ',';
    }

    /** The term that is indexed for a spelling of a unit of measure, or null if it is none. */
    @Nullable
    String unit(String spelling) {
        return SHARED_UNITS.getOrDefault(spelling, units.get(spelling));
    }
}
