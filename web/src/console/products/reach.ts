import { count } from "../format";
import type { ProductRecord } from "../schemas";
import type { Entry } from "./form";
import { titleOf, variantOf } from "./records";

/** Which variants of a product an edit or a deletion is for. */
export type Reach = "variant" | "product";

/** What tells one variant from all others, and so can never be given to them. */
const OWN = new Set(["sku", "gtin", "variant_title"]);
const OF_PRODUCT = new Set(["title", "brand", "description", "categories", "type"]);
const OF_VARIANT = new Set([
  "color",
  "size",
  "sale_price",
  "original_price",
  "availability",
  "cover_image",
  "product_group_id",
]);

export function canShare({ path }: Entry): boolean {
  return !OWN.has(path.join("."));
}

/** Any other text is the product's if all its variants agree on it. A number, such as a stock, may agree by chance. */
export function usualReach(entry: Entry, variants: ProductRecord[]): Reach {
  const name = entry.path.join(".");
  if (OF_PRODUCT.has(name)) return "product";
  if (!canShare(entry) || OF_VARIANT.has(name) || entry.kind === "number") return "variant";
  const values = variants.map((variant) => JSON.stringify(entry.path.reduce<unknown>(memberOf, variant)));
  return new Set(values).size === 1 ? "product" : "variant";
}

/** A variant as the others are told from it. */
export function nameOfVariant(record: ProductRecord): string {
  return `“${variantOf(record) || record.product_id}”`;
}

/** What was saved, and for whom. `variants` counts the record itself. */
export function savedInWords(record: ProductRecord, variants: number, shared: Entry[], own: Entry[]): string {
  if (variants < 2) return `Saved “${titleOf(record)}”.`;
  const labels = (entries: Entry[]) => new Intl.ListFormat("en-GB").format(entries.map(({ label }) => label));
  const parts = [
    shared.length > 0 && `${labels(shared)} for all ${count(variants, "variant")}`,
    own.length > 0 && `${labels(own)} for the variant ${nameOfVariant(record)} only`,
  ];
  return `Saved ${parts.filter(Boolean).join(", and ")}.`;
}

function memberOf(owner: unknown, name: string): unknown {
  return typeof owner === "object" && owner ? new Map(Object.entries(owner)).get(name) : undefined;
}
