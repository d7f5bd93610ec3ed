import type { Language } from "../widget/language";

export const LABELS = [
  "search",
  "placeholder",
  "submit",
  "clear",
  "close",
  "queries",
  "categories",
  "products",
  "all",
  "count",
] as const;

export type Label = (typeof LABELS)[number];

/** The labels in their order, parted by `|`. Names for each would add a tenth to the script. Model-written. */
export const WORDS: Record<Language, string> = {
  en: "Search|Search products|Search|Clear the search|Close suggestions|Suggestions|Categories|Products|Search for “{query}”|Suggestions: {count}",
  de: "Suche|Produkte suchen|Suchen|Suche löschen|Vorschläge schließen|Vorschläge|Kategorien|Produkte|Nach „{query}“ suchen|Vorschläge: {count}",
  fr: "Recherche|Rechercher un produit|Rechercher|Effacer la recherche|Fermer les suggestions|Suggestions|Catégories|Produits|Rechercher « {query} »|Suggestions : {count}",
  es: "Buscar|Buscar productos|Buscar|Borrar la búsqueda|Cerrar sugerencias|Sugerencias|Categorías|Productos|Buscar «{query}»|Sugerencias: {count}",
  it: "Cerca|Cerca prodotti|Cerca|Cancella la ricerca|Chiudi i suggerimenti|Suggerimenti|Categorie|Prodotti|Cerca «{query}»|Suggerimenti: {count}",
  nl: "Zoeken|Producten zoeken|Zoeken|Zoekopdracht wissen|Suggesties sluiten|Suggesties|Categorieën|Producten|Zoeken naar “{query}”|Suggesties: {count}",
  sv: "Sök|Sök produkter|Sök|Rensa sökningen|Stäng förslag|Förslag|Kategorier|Produkter|Sök efter ”{query}”|Förslag: {count}",
  da: "Søg|Søg produkter|Søg|Ryd søgningen|Luk forslag|Forslag|Kategorier|Produkter|Søg efter ”{query}”|Forslag: {count}",
  no: "Søk|Søk etter produkter|Søk|Tøm søket|Lukk forslag|Forslag|Kategorier|Produkter|Søk etter «{query}»|Forslag: {count}",
  fi: "Haku|Hae tuotteita|Hae|Tyhjennä haku|Sulje ehdotukset|Ehdotukset|Tuoteryhmät|Tuotteet|Hae ”{query}”|Ehdotukset: {count}",
  is: "Leit|Leita að vörum|Leita|Hreinsa leit|Loka tillögum|Tillögur|Flokkar|Vörur|Leita að „{query}“|Tillögur: {count}",
};
