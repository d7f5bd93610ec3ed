import type { Settings } from "./settings";

/** What the forms and pages call each setting. */
const SETTINGS = new Map([
  ["language", "Language"],
  ["currency", "Currency"],
  ["access", "Who may search"],
  ["semantic", "Search by meaning"],
  ["interpret", "Prices and sizes in searches"],
  ["built_in_synonyms", "Built-in synonyms"],
  ["ranking_model", "Ranking model"],
  ["base_url", "Shop address"],
  ["encoding", "Feed encoding"],
  ["private_fields", "Private fields"],
  ["public_fields", "Public fields"],
  ["allowed_filters", "Allowed filters"],
  ["retention_days", "Days to keep interactions"],
  ["searchable", "Searched fields"],
  ["scopes", "Scopes"],
  ["columns", "Feed columns"],
  ["live_fields", "Live fields"],
  ["synonyms", "Synonyms"],
  ["hypernyms", "Hypernyms"],
  ["misspellings", "Misspellings"],
  ["irregular_words", "Irregular words"],
  ["stemming_overrides", "Stemming overrides"],
  ["ignored_words", "Ignored words"],
  ["contexts", "Contexts"],
  ["campaigns", "Campaigns"],
  ["experiments", "Experiments"],
]);

/** The same for the parts of a campaign, a context, a facet or an experiment. */
const PARTS = new Map([
  ["name", "Name"],
  ["when", "When it applies"],
  ["when.query", "Searches"],
  ["when.contains", "Searches that contain"],
  ["when.category", "Category"],
  ["when.scope", "Scope"],
  ["tags", "Tags"],
  ["tagged_only", "Only for pages with a tag"],
  ["start_time", "First day"],
  ["end_time", "Last day"],
  ["boost_fq", "Boost"],
  ["boost_positions", "Only to these positions"],
  ["bury_fq", "Bury"],
  ["pin", "Pinned products"],
  ["hide", "Hidden products"],
  ["fq", "Show only"],
  ["sort", "Order"],
  ["banner", "Banner"],
  ["banner.title", "Banner heading"],
  ["banner.text", "Banner text"],
  ["banner.image", "Banner picture"],
  ["banner.url", "Banner link"],
  ["user_data", "Data for your site"],
  ["redirect", "Redirect to"],
  ["fallback", "Fallback"],
  ["auto_facets", "Automatic facets"],
  ["facets", "Facets"],
  ["field", "Field"],
  ["type", "Type"],
  ["size", "Values to show"],
  ["ranges", "Ranges to count"],
  ["head", "Word"],
  ["words", "Words"],
  ["share", "Share of shoppers"],
]);

const NOUNS = { campaigns: "Campaign", contexts: "Context", experiments: "Experiment" };
const ENTRY = /^(campaigns|contexts|experiments)\[(\d+)\]\.?(.*)$/s;
const KEYED = /^(scopes|columns|searchable|hypernyms|misspellings|irregular_words|stemming_overrides)\.(.+)$/s;

/** A quotation, which stays as it is, or else a path or a key of the settings within a sentence. */
const MENTION = /"(?:[^"\\]|\\.)*"|\b[a-z_]+\[\d+\](?:\.[a-z_]+|\[\d+\])*|\b[a-z]+(?:_[a-z]+)+\b|\bwhen\.[a-z]+/g;

/**
 * A problem, a warning or a refusal of the settings, which the API gives as `path => text`, as a line for people:
 * `Campaign “Spring”, Boost: this bracket is never closed`. Without `settings`, entries go by their number.
 */
export function findingInWords(detail: string, settings?: Settings): string {
  const [path, text] = splitFinding(detail);
  return [placeInWords(path, settings), textAt(path, text, settings)].filter(Boolean).join(": ");
}

/** A finding's text for where its entry has been named already, so that it does not name the entry again. */
export function textAt(path: string, text: string, settings?: Settings): string {
  const [, list, place] = ENTRY.exec(path) ?? [];
  const name = settings?.[list as keyof typeof NOUNS]?.[Number(place)]?.name;
  if (!name) return textInWords(text, settings);
  const noun = NOUNS[list as keyof typeof NOUNS].toLowerCase();
  return textInWords(text.replace(`${noun} ${JSON.stringify(name)}`, `this ${noun}`), settings);
}

/** The same beside its entry, or within the entry's form, where that needs no name: `Redirect to: must begin with /`. */
export function refusalInWords(detail: string): string {
  const [path, text] = splitFinding(detail);
  return [labelWithinEntry(path), textInWords(text)].filter(Boolean).join(": ");
}

export function splitFinding(detail: string): [path: string, text: string] {
  const arrow = detail.indexOf(" => ");
  return arrow < 0 ? ["", detail] : [detail.slice(0, arrow), detail.slice(arrow + " => ".length)];
}

/** `campaigns[8].boost_fq` is `Campaign “Spring”, Boost`. */
export function placeInWords(path: string, settings?: Settings): string {
  const entry = ENTRY.exec(path);
  if (entry) {
    const [list, place] = [entry[1] as keyof typeof NOUNS, Number(entry[2])];
    const name = settings?.[list]?.[place]?.name;
    const entryName = `${NOUNS[list]} ${name ? `“${name}”` : String(place + 1)}`;
    return [entryName, labelWithinEntry(path, settings)].filter(Boolean).join(", ");
  }
  const [, setting = "", key] = KEYED.exec(path) ?? /^([^.[]*)/.exec(path) ?? [];
  const label = SETTINGS.get(setting) ?? plain(setting);
  return key ? `${label}, “${key.replace(setting === "scopes" ? /\.fq$/ : /\[\d+\]$/, "")}”` : label;
}

/** `campaigns[8].boost_fq` is `Boost`. A path that leads into no campaign, context or experiment is given whole. */
export function labelWithinEntry(path: string, settings?: Settings): string {
  const [, list, place, rest = ""] = ENTRY.exec(path) ?? [];
  if (!list) return placeInWords(path);
  if (rest.startsWith("settings.")) return placeInWords(rest.slice("settings.".length));
  const [, position, option = ""] = /^facets\[(\d+)\]\.?(.*)$/s.exec(rest) ?? [];
  const facet = settings?.contexts?.[Number(place)]?.facets?.[Number(position)];
  if (facet === undefined) return partInWords(rest);
  const name = `Facet “${typeof facet === "string" ? facet : (facet.name ?? facet.field)}”`;
  return option === "" || option === "field" ? name : `${name}, ${partInWords(option)}`;
}

/** The label of a form's field, from a path within its entry: `boost_fq`, `hide[2]`, `facets[0].ranges[1].to`. */
export function partInWords(path: string): string {
  const [first = "", second = ""] = path
    .replace(/^facets\[\d+\]\.(?=.)/, "")
    .replace(/\[\d+\]/g, "")
    .split(".");
  return PARTS.get(`${first}.${second}`) ?? PARTS.get(first) ?? SETTINGS.get(first) ?? plain(first);
}

/** Puts labels in the place of the paths and keys that a message mentions. */
export function textInWords(text: string, settings?: Settings): string {
  return text.replace(MENTION, (mention) => {
    if (mention.startsWith('"')) return mention;
    if (mention.includes("[")) return placeInWords(mention, settings);
    const label = PARTS.get(mention) ?? SETTINGS.get(mention);
    return label ? `“${label}”` : mention;
  });
}

function plain(key: string): string {
  return key.replaceAll("_", " ").replace(/^./u, (first) => first.toUpperCase());
}
