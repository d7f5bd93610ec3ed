package dev.aisle.functions.dialect.shopify;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;

/**
 * The words of the predictive search section in one language. {@code %s} stands for a query or a price.
 *
 * @param was tells a screen reader that a price is struck out
 */
record SectionWords(String suggestions, String products, String pages, String searchFor, String from, String was) {
    private static final SectionWords ENGLISH = of("Suggestions|Products|Pages|Search for “%s”|From %s|Was");
    private static final SectionWords NORWEGIAN = of("Forslag|Produkter|Sider|Søk etter «%s»|Fra %s|Før");
    private static final Map<String, SectionWords> BY_LANGUAGE = Map.ofEntries(
            entry("da", of("Forslag|Produkter|Sider|Søg efter ”%s”|Fra %s|Før")),
            entry("de", of("Vorschläge|Produkte|Seiten|Nach „%s“ suchen|Ab %s|Vorher")),
            entry("es", of("Sugerencias|Productos|Páginas|Buscar «%s»|Desde %s|Antes")),
            entry("fi", of("Ehdotukset|Tuotteet|Sivut|Hae ”%s”|Alkaen %s|Ennen")),
            entry("fr", of("Suggestions|Produits|Pages|Rechercher «\u00a0%s\u00a0»|À partir de %s|Avant")),
            entry("is", of("Tillögur|Vörur|Síður|Leita að „%s“|Frá %s|Áður")),
            entry("it", of("Suggerimenti|Prodotti|Pagine|Cerca «%s»|Da %s|Prima")),
            entry("nb", NORWEGIAN),
            entry("nl", of("Suggesties|Producten|Pagina’s|Zoeken naar ‘%s’|Vanaf %s|Was")),
            entry("nn", NORWEGIAN),
            entry("no", NORWEGIAN),
            entry("sv", of("Förslag|Produkter|Sidor|Sök efter ”%s”|Från %s|Tidigare")));

    /** English for a language that has no words here. */
    static SectionWords in(Locale locale) {
        return BY_LANGUAGE.getOrDefault(locale.getLanguage(), ENGLISH);
    }

    private static SectionWords of(String row) {
        String[] words = row.split("\\|", -1);
        return new SectionWords(words[0], words[1], words[2], words[3], words[4], words[5]);
    }
}
