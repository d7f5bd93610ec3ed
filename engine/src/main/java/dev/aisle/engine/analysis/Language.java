package dev.aisle.engine.analysis;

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
    AR,
    BG,
    BN,
    CA,
    CKB,
    ET,
    EU,
    FA,
    GA,
    GL,
    HI,
    HR,
    HY,
    ID,
    LT,
    LV,
    MK,
    NE,
    PL,
    SK,
    SL,
    SR,
    TA,
    TE,
    UK,
    UR,
    YI,
    /** Czech as it is stemmed in an index of revision 0. */
    CS_0,
    /** Turkish as it is stemmed in an index of revision 0. */
    TR_0,
    /** Chinese, Japanese and Korean among them, which are matched by characters and need no list. */
    OTHER;

    private static final Map<String, Language> BY_CODE = Stream.of(values())
            .filter(language -> language.name().equals(language.storedName()))
            .collect(Collectors.toUnmodifiableMap(Language::code, language -> language));
    static final WordLists SHARED = new WordLists(Language.class, "all-languages.properties");
    private static final Map<String, String> SHARED_UNITS = SHARED.namesByWord("unit.");

    final WordLists words = new WordLists(Language.class, "languages/" + code() + ".properties");
    private final Set<String> stopWords = words.set("stop_words");
    private final Set<String> purposeWords = words.set("purpose_words");
    private final Set<String> extraWords = words.set("extra_words");
    private final Map<String, String> units = words.namesByWord("unit.");
    private final Alphabet alphabet = new Alphabet(words);
    final Accessories accessories = new Accessories(words);

    /** From a code such as {@code de} or {@code pt_BR}. */
    public static Language of(String code) {
        String primary = code.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        primary = primary.indexOf('-') < 0 ? primary : primary.substring(0, primary.indexOf('-'));
        return switch (primary) {
            case "nb", "nn" -> NO;
            case "bs" -> HR;
            default -> BY_CODE.getOrDefault(primary, OTHER);
        };
    }

    public String code() {
        return storedName().toLowerCase(Locale.ROOT);
    }

    /** The name under which a lexicon holds this language's stems. */
    public String storedName() {
        return name().endsWith("_0") ? name().substring(0, 2) : name();
    }

    /** How an index of revision 0 analyzed this language. Its stems are stored, so its queries need the same. */
    public Language inRevisionZero() {
        return switch (this) {
            case EN, DE, FR, ES, IT, PT, NL, SV, DA, NO, FI, RU, EL, HU, RO -> this;
            case CS, CS_0 -> CS_0;
            case TR, TR_0 -> TR_0;
            default -> OTHER;
        };
    }

    /**
     * The light stem, which a word shares with its plural and its other inflections. Where the language has another
     * script, a word in Arabic letters is taken for Arabic.
     */
    public String stem(String word) {
        if (!word.isEmpty() && Characters.isArabic(word.charAt(0)) && this != FA && this != CKB && this != UR) {
            return AR.root(word);
        }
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
        return accessories.isNoun(word);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Whether nouns are freely written together, as in {@code Winterjacke}. */
    public boolean compounds() {
        return switch (this) {
            case DE, NL, SV, DA, NO, FI, HU, ET -> true;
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
            case FR, ES, IT, PT, RO, CA, GL, GA, ID, AR, FA, CKB -> true;
            default -> false;
        };
    }

    /** In lower case, with its accents. The Turkish {@code I} is the capital of {@code ı}. */
    String lowerCase(String text) {
        return text.toLowerCase(this == TR || this == TR_0 ? Locale.of("tr") : Locale.ROOT);
    }

    char decimalSign() {
        return switch (this) {
            case EN, GA, AR, FA, CKB, UR, HI, BN, NE, TA, TE, YI, OTHER -> '.';
            default -> ',';
        };
    }

    /** The term that is indexed for a spelling of a unit of measure, or null if it is none. */
    @Nullable
    String unit(String spelling) {
        return SHARED_UNITS.getOrDefault(spelling, units.get(spelling));
    }
}
