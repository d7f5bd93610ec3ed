/** The API's orders, as the menu lists them. */
export const SORTS = [
  "relevance",
  "price_asc",
  "price_desc",
  "popularity",
  "rating",
  "newest",
  "sale",
  "name_asc",
  "name_desc",
] as const;

export type Sort = (typeof SORTS)[number];

/** An end is a number, or a day such as `2026-03-01`. */
export interface Range {
  from?: number | string;
  to?: number | string;
  /** As a facet's bucket does. */
  excludesTo?: boolean;
}

export type Filter = { field: string; values: string[] } | { field: string; range: Range };

/** All that the page shows. It lives in the address. */
export interface Search {
  q: string;
  /** The shopper has declined a spelling correction. */
  exact: boolean;
  category: string[];
  filters: Filter[];
  sort: Sort;
  page: number;
  /** The id of the product whose details are open. */
  product?: string;
}

export const EVERYTHING: Search = { q: "", exact: false, category: [], filters: [], sort: "relevance", page: 1 };

/** The API lists the first 10,000 hits. */
export function lastPage(rows: number, total = Infinity): number {
  return Math.max(1, Math.min(Math.floor(10_000 / rows), Math.ceil(total / rows)));
}

/** Names the list of hits that a search shows a page of. */
export function listOf({ q, exact, category, filters, sort }: Search): string {
  return JSON.stringify([q, exact, category, filters, sort]);
}

export function isNarrowed({ category, filters }: Search): boolean {
  return category.length > 0 || filters.length > 0;
}

export function valuesOf({ filters }: Search, field: string): string[] {
  return filters.flatMap((filter) => (filter.field === field && "values" in filter ? filter.values : []));
}

export function rangeOf({ filters }: Search, field: string): Range | undefined {
  return filters.flatMap((filter) => (filter.field === field && "range" in filter ? [filter.range] : []))[0];
}

/** As the API compares values. */
export function isSame(one: string, other: string): boolean {
  return one.trim().toLowerCase() === other.trim().toLowerCase();
}

export function withValues(search: Search, field: string, values: string[]): Search {
  return withFilter(search, field, values.length > 0 ? { field, values } : undefined);
}

export function withRange(search: Search, field: string, range: Range): Search {
  return withFilter(search, field, range.from === undefined && range.to === undefined ? undefined : { field, range });
}

/** A path replaces a category that was chosen by its name alone, as the search box does. */
export function withCategory(search: Search, category: string[]): Search {
  return { ...withFilter(search, "categories", undefined), category };
}

export function withQuery(search: Search, q: string): Search {
  return { ...search, q, exact: false, page: 1 };
}

export function withoutNarrowing(search: Search): Search {
  return { ...search, category: [], filters: [], page: 1 };
}

function withFilter(search: Search, field: string, filter: Filter | undefined): Search {
  const others = search.filters.filter((other) => other.field !== field);
  return { ...search, filters: filter ? [...others, filter] : others, page: 1 };
}
