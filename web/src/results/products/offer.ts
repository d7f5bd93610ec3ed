import type { Schemas } from "../../client";
import { attributesOf } from "../shop/attributes";
import { fieldName, valueName } from "../shop/names";
import type { Shop } from "../shop/shop";
import { isSame, type Search } from "../state/search";

export type Hit = Schemas["Hit"];
export type Variant = Schemas["RecordFields"] & { product_id: string; _matched?: boolean; _best_match?: boolean };

/** What a card says of a product, given the variants that the search asks for. */
export interface Offer {
  /** The variant whose price, stock, picture and link the card shows. */
  variant: Variant;
  /** Some of the variants asked for cost more. */
  isFrom: boolean;
  /** Names the variants that have this price and stock, unless all do. */
  label?: string;
  /** The variant is sold out, but another is not. */
  hasOthersInStock: boolean;
}

const OPTIONS = ["color", "size", "material"];
const MOST_NAMED = 4;

export function offerOf(shop: Shop, hit: Hit, search: Search): Offer {
  const all = variantsOf(hit);
  const own = all.find(({ product_id }) => product_id === hit.product_id) ?? hit;
  const asked = narrowed(all, (variant) => variant._matched);
  const wanted = narrowed(
    narrowed(asked, (variant) => variant._best_match),
    isInStock,
  );
  // Under an order by price, the hit's own price is what gives the card its place.
  const variant = search.sort.startsWith("price") ? own : cheapest(narrowed(wanted, hasPrice), own);
  const prices = wanted.flatMap(({ sale_price }) => sale_price ?? []);
  const isFrom = prices.every((price) => price >= (variant.sale_price ?? Infinity)) && new Set(prices).size > 1;
  const alike = [variant, ...wanted].filter(
    (other, place) =>
      (place === 0 || other !== variant) &&
      other.sale_price === variant.sale_price &&
      other.availability === variant.availability,
  );
  const fields = new Set([
    ...optionsOf(all),
    ...search.filters.flatMap((filter) => ("values" in filter ? filter.field : [])),
  ]);
  return {
    variant,
    isFrom,
    label: labelOf(
      shop,
      alike,
      all,
      [...fields].filter((field) => !["availability", "categories", "tags"].includes(field)),
    ),
    hasOthersInStock: !isInStock(variant) && all.some(isInStock),
  };
}

export function variantsOf(hit: Hit): Variant[] {
  return hit._variants?.length ? hit._variants : [hit];
}

/** A field's distinct values among the variants. A variant may have a list of them. */
export function valuesAmong(variants: Variant[], field: string): string[] {
  const values = variants.flatMap((variant) => valueAt(variant, field) ?? []).map(String);
  return [...new Set(values)].filter(
    (value, place, distinct) => distinct.findIndex((other) => isSame(other, value)) === place,
  );
}

/** The value under a dotted name. */
export function valueAt(record: unknown, field: string): unknown {
  return (
    field.split(".").reduce((value, name) => (value as Record<string, unknown> | undefined)?.[name], record) ??
    undefined
  );
}

/** The fields in which variants may differ for a shopper. */
export function optionsOf(variants: Variant[]): string[] {
  return [...new Set([...OPTIONS, ...variants.flatMap(attributesOf).map(([field]) => field)])];
}

/** Whether two variants differ in price or stock, and in nothing else that has been fetched. */
export function lacksOptions(hit: Hit): boolean {
  const all = variantsOf(hit);
  const count = (nameOf: (variant: Variant) => unknown[]) => new Set(all.map((variant) => nameOf(variant).join())).size;
  const options = (variant: Variant) => [variant.variant_title, ...OPTIONS.map((field) => valueAt(variant, field))];
  return count(options) < count((variant) => [...options(variant), variant.sale_price, variant.availability]);
}

/** What tells a variant from the others of its product. */
export function variantName(variant: Variant, all: Variant[]): string {
  if (variant.variant_title) return variant.variant_title;
  const differing = optionsOf(all).filter(
    (field) => new Set(all.map((other) => String(valueAt(other, field)))).size > 1,
  );
  return differing
    .map((field) => valuesAmong([variant], field).join(", "))
    .filter(Boolean)
    .join(" / ");
}

/** The share taken off the price, in whole percent. */
export function discountOf({ sale_price, original_price }: Variant): number {
  if (sale_price === undefined || !original_price) return 0;
  return Math.max(0, Math.min(sale_price > 0 ? 99 : 100, Math.round(100 * (1 - sale_price / original_price))));
}

export function titleOf({ title, product_id }: Variant): string {
  return title || product_id;
}

/** The options that set these variants apart, such as `Color: Red · Size: S, M`. Failing those, a price that others lack gets a name. */
function labelOf(shop: Shop, alike: Variant[], all: Variant[], fields: string[]): string | undefined {
  const [first] = alike;
  if (!first || alike.length === all.length) return undefined;
  // Options that the card does not fetch show only in a variant's title.
  const isAmbiguous = all.some(
    (other) =>
      !alike.includes(other) &&
      fields.every((field) => String(valueAt(other, field)) === String(valueAt(first, field))),
  );
  if (isAmbiguous && first.variant_title) return first.variant_title;
  const options = fields.flatMap((field) => {
    const values = valuesAmong(alike, field);
    return values.length > 0 && values.length <= MOST_NAMED && values.length < valuesAmong(all, field).length
      ? `${fieldName(shop, field)}: ${values.map((value) => valueName(shop, value)).join(", ")}`
      : [];
  });
  const needsName = all.some((other) => other.sale_price !== first.sale_price) || !isInStock(first);
  return options.join(" · ") || (needsName && variantName(first, all)) || undefined;
}

/** Those that pass the test, or all if none does. */
function narrowed(variants: Variant[], test: (variant: Variant) => boolean | undefined): Variant[] {
  return variants.some(test) ? variants.filter(test) : variants;
}

function cheapest(variants: Variant[], preferred: Variant): Variant {
  const first = variants.includes(preferred) ? preferred : (variants[0] ?? preferred);
  return variants.reduce((best, other) => ((other.sale_price ?? 0) < (best.sale_price ?? 0) ? other : best), first);
}

function hasPrice({ sale_price }: Variant): boolean {
  return sale_price !== undefined;
}

function isInStock({ availability }: Variant): boolean {
  return availability !== "OUT_OF_STOCK";
}
