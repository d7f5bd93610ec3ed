import type { Language } from "../widget/language";

export const MODELS = ["similar", "bought_together", "trending", "for_you"] as const;

export type Model = (typeof MODELS)[number];

/** In the order of the models. The translations are model-written. */
const HEADINGS: Record<Language, readonly [string, string, string, string]> = {
  en: ["Similar products", "Often bought together", "Trending now", "You may like"],
  de: ["Ähnliche Produkte", "Oft zusammen gekauft", "Gerade im Trend", "Das könnte Ihnen gefallen"],
  fr: ["Produits similaires", "Souvent achetés ensemble", "Tendances du moment", "Vous pourriez aimer"],
  es: ["Productos similares", "Comprados juntos a menudo", "Tendencias", "Te puede gustar"],
  it: ["Prodotti simili", "Spesso acquistati insieme", "Di tendenza", "Potrebbe piacerti"],
  nl: ["Vergelijkbare producten", "Vaak samen gekocht", "Nu in trek", "Misschien iets voor jou"],
  sv: ["Liknande produkter", "Köps ofta tillsammans", "Trendar just nu", "Du kanske gillar"],
  da: ["Lignende produkter", "Købes ofte sammen", "Populært lige nu", "Du kan måske lide"],
  no: ["Lignende produkter", "Kjøpes ofte sammen", "Populært nå", "Kanskje du liker"],
  fi: ["Samankaltaiset tuotteet", "Ostetaan usein yhdessä", "Suosittua juuri nyt", "Saatat pitää näistä"],
  is: ["Svipaðar vörur", "Oft keypt saman", "Vinsælt núna", "Þér gæti líkað"],
};

export function headingOf(model: Model, language: Language): string {
  return HEADINGS[language][MODELS.indexOf(model)] ?? "";
}
