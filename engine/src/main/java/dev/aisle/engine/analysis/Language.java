package dev.aisle.engine.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What analysis knows of one language. Any other language is matched as it is spelled. Thread-safe. */
public enum Language {
    EN(
            "the a an and or of to on in at by",
            "for fits fit compatible",
            "with w without including includes featuring in"),
    DE(
            "der die das den dem des ein eine einen einem einer und oder von vom zu zum zur im in am an auf",
            "fur fuer passend kompatibel",
            "mit ohne inkl aus in"),
    FR("le la les l un une de du des d et ou a au aux en sur", "pour compatible", "avec sans"),
    ES("el la los las un una de del y o a al en", "para compatible", "con sin"),
    IT(
            "il lo la i gli le l un uno una di del dello della dell dei degli delle d e o a al alla all ai alle da dall in nel nell su sull",
            "per compatibile",
            "con senza"),
    PT("o a os as um uma de do da dos das d e ou ao em no na", "para compativel", "com sem"),
    NL("de het een en of van op in te", "voor geschikt", "met zonder incl"),
    SV("en ett och eller av i pa", "for till passar", "med utan"),
    DA("en et og eller af i pa", "til for passer", "med uden"),
    NO("en et og eller av i pa", "til for passer", "med uten"),
    FI("ja tai", "", ""),
    RU("и или в на из по от", "для", "с со без"),
    CS("a nebo v na z", "pro", "s se bez"),
    EL("και η ο το σε", "για", "με"),
    HU("a az es vagy", "", ""),
    RO("si sau de din la", "pentru", "cu fara"),
    TR("ve veya ile", "", ""),
    /** Chinese, Japanese and Korean among them, which are matched by characters and need no list. */
    OTHER("", "", "");

    private static final Map<String, Language> BY_CODE =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Language::code, language -> language));

    @SuppressWarnings("ImmutableEnumChecker") // Made by Set.copyOf.
    private final Set<String> stopWords, purposeWords, extraWords;

    Language(String stopWords, String purposeWords, String extraWords) {
        this.stopWords = words(stopWords);
        this.purposeWords = words(purposeWords);
        this.extraWords = words(extraWords);
    }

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
        return this == EN
                ? EnglishPlurals.stem(word)
                : Objects.requireNonNull(Loaded.STEMMERS.get(this)).apply(word);
    }

    /** The Porter2 stem in English, which derived words share: {@code mount}, {@code mounted}, {@code mounting}. */
    public String root(String word) {
        return this == EN ? EnglishRoots.STEMMER.apply(word) : stem(word);
    }

    /** Whether a word only connects others, so that a product need not contain it. */
    public boolean isStopWord(String word) {
        return stopWords.contains(word)
                || (word.length() <= 4
                        && !isNegation(word)
                        && (startsPurpose(word) || startsExtras(word))
                        && !word.startsWith("fit"));
    }

    /** Whether the words after this one name what a product is for, and so not what it is. */
    public boolean startsPurpose(String word) {
        return purposeWords.contains(word);
    }

    /** Whether the words after this one name what comes with a product. */
    public boolean startsExtras(String word) {
        return extraWords.contains(word);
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

    private static boolean isNegation(String word) {
        return switch (word) {
            case "ohne", "sans", "sin", "sem", "utan", "uden", "uten", "без", "bez", "fara" -> true;
            default -> false;
        };
    }

    private static Set<String> words(String words) {
        return words.isEmpty() ? Set.of() : Set.copyOf(List.of(words.split(" ", -1)));
    }

    /** Holders, so that an English shop never loads the other stemmers. */
    private static final class Loaded {
        static final Map<Language, UnaryOperator<String>> STEMMERS = Stream.of(Language.values())
                .collect(Collectors.toUnmodifiableMap(language -> language, language -> Stemmers.of(language.code())));
    }

    private static final class EnglishRoots {
        static final UnaryOperator<String> STEMMER = Stemmers.snowball("English");
    }
}
