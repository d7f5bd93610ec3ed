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
  "sold-out",
] as const;

export type Label = (typeof LABELS)[number];

/** The labels in their order, parted by `|`. Names for each would add a tenth to the script. Model-written. */
export const WORDS: Record<Language, string> = {
  en: "Search|Search products|Search|Clear the search|Close suggestions|Suggestions|Categories|Products|Search for “{query}”|Suggestions: {count}|Sold out",
  de: "Suche|Produkte suchen|Suchen|Suche löschen|Vorschläge schließen|Vorschläge|Kategorien|Produkte|Nach „{query}“ suchen|Vorschläge: {count}|Ausverkauft",
  fr: "Recherche|Rechercher un produit|Rechercher|Effacer la recherche|Fermer les suggestions|Suggestions|Catégories|Produits|Rechercher « {query} »|Suggestions : {count}|Épuisé",
  es: "Buscar|Buscar productos|Buscar|Borrar la búsqueda|Cerrar sugerencias|Sugerencias|Categorías|Productos|Buscar «{query}»|Sugerencias: {count}|Agotado",
  it: "Cerca|Cerca prodotti|Cerca|Cancella la ricerca|Chiudi i suggerimenti|Suggerimenti|Categorie|Prodotti|Cerca «{query}»|Suggerimenti: {count}|Esaurito",
  nl: "Zoeken|Producten zoeken|Zoeken|Zoekopdracht wissen|Suggesties sluiten|Suggesties|Categorieën|Producten|Zoeken naar “{query}”|Suggesties: {count}|Uitverkocht",
  sv: "Sök|Sök produkter|Sök|Rensa sökningen|Stäng förslag|Förslag|Kategorier|Produkter|Sök efter ”{query}”|Förslag: {count}|Slutsåld",
  da: "Søg|Søg produkter|Søg|Ryd søgningen|Luk forslag|Forslag|Kategorier|Produkter|Søg efter ”{query}”|Forslag: {count}|Udsolgt",
  no: "Søk|Søk etter produkter|Søk|Tøm søket|Lukk forslag|Forslag|Kategorier|Produkter|Søk etter «{query}»|Forslag: {count}|Utsolgt",
  fi: "Haku|Hae tuotteita|Hae|Tyhjennä haku|Sulje ehdotukset|Ehdotukset|Tuoteryhmät|Tuotteet|Hae ”{query}”|Ehdotukset: {count}|Loppuunmyyty",
  is: "Leit|Leita að vörum|Leita|Hreinsa leit|Loka tillögum|Tillögur|Flokkar|Vörur|Leita að „{query}“|Tillögur: {count}|Uppselt",
};
