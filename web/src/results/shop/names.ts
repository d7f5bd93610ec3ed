import type { Range } from "../state/search";
import type { Label } from "./words";
import type { Value } from "./attributes";
import english from "./en.json";
import type { Shop } from "./shop";

const FIELDS = new Map<string, Label>([
  ["categories", "category"],
  ["sale_price", "price"],
  ["created_at", "added"],
  ...(["brand", "color", "size", "material", "availability", "rating", "tags"] as const).map(
    (name) => [name, name] as const,
  ),
]);

const VALUES = new Map<string, Label>([
  ["IN_STOCK", "in-stock"],
  ["OUT_OF_STOCK", "sold-out"],
  ["PRE_ORDER", "pre-order"],
  ["true", "yes"],
  ["false", "no"],
]);

/** What a shopper calls a field. `given` is the API's name, which wins where the settings chose it. */
export function fieldName(shop: Shop, field: string, given?: string): string {
  const words = field.replace(/^.*\./, "").replace(/[_-]+/g, " ");
  const plain = words.charAt(0).toUpperCase() + words.slice(1);
  const label = FIELDS.get(field);
  const isChosen = given && given !== plain && !(label && given === english[label]);
  return isChosen ? given : label ? shop.say(label) : plain;
}

export function valueName(shop: Shop, value: Value): string {
  const label = VALUES.get(String(value));
  return label ? shop.say(label) : String(value);
}

export function rangeName(shop: Shop, field: string, { from, to, excludesTo }: Range): string {
  const [low, high] = [from, to].map((end) => {
    if (typeof end !== "number") return end;
    return field.endsWith("_price") ? shop.price(end) : shop.number(end);
  });
  if (low === undefined) return shop.say(excludesTo ? "under" : "up-to", high);
  return high === undefined ? shop.say("and-up", low) : `${low} – ${high}`;
}
