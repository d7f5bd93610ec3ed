import type { Schemas } from "../../client";
import type { Choice } from "../api/facets";
import type { Shop } from "../shop/shop";
import { isSame, type Search } from "../state/search";

export type Facet = Schemas["Facet"];

/** The facets that offer a choice, or hold one. */
export function shownFacets(shop: Shop, facets: Facet[], search: Search): Facet[] {
  return facets.filter((facet) => {
    if (facet.type === "tree") return branchesOf(shop, facet.values).length > 0;
    if (facet.key === "categories" && shop.categoryName) return false;
    return isChosen(facet, search) || (facet.type === "range" ? facet.min !== facet.max : facet.values.length > 1);
  });
}

export function isChosen({ key }: Facet, { filters }: Search): boolean {
  return filters.some(({ field }) => field === key);
}

/** A node with the names above it. */
export type Branch = Choice & { above?: string[] };

/** The nodes to choose from: on a category's page those below it, and else the top ones. */
export function branchesOf(shop: Shop, nodes: Choice[], above: string[] = []): Branch[] {
  const { category, categoryName } = shop;
  const last = above.at(-1) ?? "";
  const isInside = categoryName ? isSame(last, categoryName) : above.length >= category.length;
  if (isInside) return nodes.map((node) => ({ ...node, above }));
  return nodes
    .filter(({ value }) => above.length >= category.length || isSame(String(value), category[above.length] ?? ""))
    .flatMap(({ value, children = [] }) => branchesOf(shop, children, [...above, String(value)]));
}
