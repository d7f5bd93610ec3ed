import type { Schemas } from "../../client";
import { folded } from "../shop/folding";
import type { Shop } from "../shop/shop";
import type { Search } from "../state/search";
import { requestOf, send } from "./request";

/** A value of a term facet, or a node of the tree. */
export interface Choice {
  value: Schemas["Scalar"];
  count: number;
  selected: boolean;
  children?: Choice[];
}

export interface ListFacet {
  key: string;
  type: "term" | "tree";
  values: Choice[];
  more?: boolean;
}

const SIZE_FIELD = /(size|größe|taille|pointure|talla|taglia|maat|storlek|størrelse|koko|stærð)$/i;

export function holdsSizes(field: string): boolean {
  return SIZE_FIELD.test(field);
}

/** The most values that the API lists. */
const WHOLE = 1000;

/** All values of a facet that a search's reply cut short, or those that begin with the words of `query`. */
export async function fetchWholeFacet(
  shop: Shop,
  search: Search,
  facet: Pick<ListFacet, "key" | "type" | "values">,
  query: string,
  signal: AbortSignal,
): Promise<ListFacet> {
  const { key: field, type, values } = facet;
  const order = type === "term" && (holdsSizes(field) || !isByCount(values)) ? "value" : undefined;
  const wanted = { field, type, order, size: WHOLE, query: query.trim() || undefined } as const;
  const { facets } = await send(shop, { ...requestOf(shop, search), rows: 0, facets: [wanted] }, signal);
  return (facets?.[0] as ListFacet | undefined) ?? { ...facet, more: true };
}

function isByCount(values: Choice[]): boolean {
  return values.every(({ count }, place) => count <= (values[place - 1]?.count ?? count));
}

/** The values in which each word of the query begins a word, as the API finds them, with the nodes above them. */
export function matching(values: Choice[], query: string, nameOf: (choice: Choice) => string): Choice[] {
  const wanted = wordsOf(query);
  return values.flatMap((choice) => {
    const words = wordsOf(nameOf(choice));
    const children = choice.children && matching(choice.children, query, nameOf);
    const matches = wanted.every((start) => words.some((word) => word.startsWith(start)));
    return matches || children?.length ? [{ ...choice, children }] : [];
  });
}

function wordsOf(text: string): string[] {
  return folded(text).match(/[\p{L}\d]+/gu) ?? [];
}
