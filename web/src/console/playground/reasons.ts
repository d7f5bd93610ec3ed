import type { Explanation, Hit } from "../schemas";

const GROUPS = new Map([
  ["pinned", "Pinned to this position by a campaign."],
  ["at a boost position", "Given one of the positions that a campaign keeps for boosted products."],
  ["full match", "Matches the whole search, so it comes before partial matches."],
  ["partial match", "Matches only part of the search, so it comes after full matches."],
  ["named by its code", "The search is its own code, so it comes first."],
  ["boosted", "Boosted by a campaign, so it comes before products that are not."],
  ["buried", "Buried by a campaign, so it comes last."],
  ["out of stock", "Sold out, so it comes after what is in stock."],
  ["on sale", "On sale, which this order puts first."],
]);

const WAYS = new Map([
  ["exact", "as typed"],
  ["inflected", "in another form"],
  ["unaccented", "with other accents"],
  ["unsigned", "with another sign or order"],
  ["derived", "as a related word"],
  ["joined", "written as one word"],
  ["split", "written as two words"],
  ["compound", "inside a longer word"],
  ["begun", "as the start of a word"],
  ["part", "as part of a word"],
  ["code", "as a product code"],
  ["code_part", "as part of a product code"],
  ["misspelling", "through a listed misspelling"],
  ["synonym", "through a synonym"],
  ["hyponym", "through a narrower word"],
]);

/** The factors that add a share to the score. */
const BONUSES = new Map([
  ["coverage", "The search makes up much of the title"],
  ["neighbours", "The words stand together in the title"],
  ["naming", "The title names this very thing"],
  ["popularity", "Popular with shoppers"],
  ["chosen", "Often chosen after this search"],
  ["personal", "Suits this shopper"],
]);

/** A bonus from this size on is named in the headline. */
const NOTABLE = 0.1;

type Word = NonNullable<Explanation["words"]>[number];

export function groupReasons({ groups }: Explanation): string[] {
  const told = groups.includes("pinned") ? ["pinned"] : groups;
  return told.map((group) => GROUPS.get(group) ?? `It is ${group}.`);
}

export function wordReason({ found }: Word): string {
  const places = found
    .toSorted((one, other) => other.credit - one.credit)
    .map(({ field, as }) => `in ${fieldName(field)} ${WAYS.get(as) ?? as}`);
  return places.length > 0 ? `found ${[...new Set(places)].join(", and ")}` : "not found";
}

/** Each factor that makes a difference, with what it does to the score. */
export function factorReasons({ factors }: Explanation): [reason: string, effect: string][] {
  if (!factors) return [];
  const { words, accessory, kind = 1, meaning, model = 1 } = factors;
  const percent = (share: number) => `${String(Math.round(share * 100))}%`;
  const reasons: [string, string][] = words > 0 ? [["Strength of the words found", percent(words)]] : [];
  for (const [factor, reason] of BONUSES) {
    const share = factors[factor] ?? 0;
    if (share >= 0.005) reasons.push([reason, `+${percent(share)}`]);
  }
  if (accessory <= 0.995) reasons.push(["Looks like an accessory", `−${percent(1 - accessory)}`]);
  if (kind <= 0.995) reasons.push(["Is not in the category that the search names", `−${percent(1 - kind)}`]);
  if (meaning >= 0.005) reasons.push(["Close in meaning", `+${meaning.toFixed(2)}`]);
  if (model >= 1.005) reasons.push(["Favoured by the ranking model", `+${percent(model - 1)}`]);
  return reasons;
}

/** One line on why a hit stands there, from its explanation or else from what any caller is told. */
export function headline(hit: Hit, isPinned: boolean, isSorted: boolean): string {
  const { groups = [], words = [], factors } = hit._explanation ?? {};
  const best = words.flatMap(({ found }) => found.toSorted((one, other) => other.credit - one.credit).slice(0, 1));
  const fields = [
    ...new Set((hit._explanation ? best.map(({ field }) => field) : (hit._matched_fields ?? [])).map(fieldName)),
  ];
  const indirect = best.find(({ as }) => as !== "exact" && as !== "inflected");
  const parts = [
    !isPinned && hit._boosted_rules?.length && `Boosted by ${hit._boosted_rules.join(", ")}`,
    groups.includes("buried") && "Buried",
    isSorted && "In the chosen order",
    fields.length > 0 && `Found in ${fields.join(", ")} ${indirect ? (WAYS.get(indirect.as) ?? "") : ""}`.trim(),
    (factors?.chosen ?? 0) >= NOTABLE ? "Often chosen" : (factors?.popularity ?? 0) >= NOTABLE && "Popular",
    (factors?.accessory ?? 1) < 1 && "An accessory",
    hit._missing_keywords?.length && `Lacks ${hit._missing_keywords.join(", ")}`,
    hit.availability === "OUT_OF_STOCK" && "Sold out",
  ];
  return (
    parts.filter(Boolean).join(" · ") ||
    (isPinned
      ? "Placed by its pin"
      : hit._search_score > 0
        ? "Close in meaning"
        : "No words to match, so popularity decides")
  );
}

function fieldName(field: string): string {
  return field === "*" ? "other attributes" : field.replace(/^custom_attributes\./, "").replaceAll("_", " ");
}
