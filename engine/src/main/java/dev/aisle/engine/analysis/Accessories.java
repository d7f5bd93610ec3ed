package dev.aisle.engine.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Recognizes accessories, so that a search for a phone ranks it above its cases. {@code Nova 12 Case} and {@code Nova
 * 12 Phone} have the same structure, so only the noun or the category tells them apart.
 */
public final class Accessories {
    private static final Map<Language, Set<String>> NOUNS = Map.of(
            Language.EN,
            words("accessory accessories adapter adaptor attachment bracket cable case charger cover holder pouch"
                    + " protector refill replacement sleeve spare strap"),
            Language.DE,
            words("abdeckung adapter ersatzteil etui halter halterung hulle kabel ladegerat ladekabel schutzfolie"
                    + " schutzhulle tasche zubehor case"),
            Language.FR,
            words("accessoire adaptateur cable chargeur coque etui housse protection recharge support"),
            Language.ES,
            words("accesorio adaptador cable carcasa cargador funda protector recambio repuesto soporte"),
            Language.IT,
            words("accessorio adattatore caricatore cavo cover custodia pellicola ricambio supporto"),
            Language.PT,
            words("acessorio adaptador cabo capa carregador pelicula recarga suporte"),
            Language.NL,
            words("accessoire adapter hoes hoesje houder kabel oplader"));

    private static final List<String> CATEGORY_STEMS = List.of(
            "accessor",
            "accessoir",
            "accesori",
            "acessori",
            "zubeh",
            "tillbeh",
            "tilbeh",
            "tarvik",
            "аксессуар",
            "spare part",
            "ersatzteil");

    private Accessories() {}

    public static boolean isNoun(String word, Language language) {
        Set<String> nouns = NOUNS.getOrDefault(language, Set.of());
        return nouns.contains(word) || (word.endsWith("s") && nouns.contains(word.substring(0, word.length() - 1)));
    }

    /** A name such as {@code Phones & Accessories} holds the products too, so it does not count. */
    public static boolean isCategory(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return !lower.contains("&")
                && !lower.contains(" and ")
                && CATEGORY_STEMS.stream().anyMatch(lower::contains);
    }

    private static Set<String> words(String words) {
        return Set.of(words.split(" ", -1));
    }
}
