import type { SortName } from "../../shared/requests";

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
  sort: SortName;
  page: number;
  /** The id of the product whose details are open. */
  product?: string;
}

export const EVERYTHING: Search = { q: "", exact: false, category: [], filters: [], sort: "relevance", page: 1 };

export const PAGE_SIZE = 24;

/** The API lists the first 10,000 hits. */
export const LAST_PAGE = Math.floor(10_000 / PAGE_SIZE);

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

export function withValueToggled(search: Search, field: string, value: string): Search {
  const before = valuesOf(search, field);
  const others = before.filter((chosen) => !isSame(chosen, value));
  const values = others.length < before.length ? others : [...before, value];
  return withFilter(search, field, values.length > 0 ? { field, values } : undefined);
}

export function withRange(search: Search, field: string, range: Range): Search {
  return withFilter(search, field, range.from === undefined && range.to === undefined ? undefined : { field, range });
}

/** A path replaces a category that was chosen by its name alone, as the search box does. */
export function withCategory(search: Search, category: string[]): Search {
  return { ...withFilter(search, "categories", undefined), category };
}

export function withoutNarrowing(search: Search): Search {
  return { ...search, category: [], filters: [], page: 1 };
}

function withFilter(search: Search, field: string, filter: Filter | undefined): Search {
  const others = search.filters.filter((other) => other.field !== field);
  return { ...search, filters: filter ? [...others, filter] : others, page: 1 };
}
