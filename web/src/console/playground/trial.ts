import { readRange, writeRange } from "../../results/state/address";
import { type Filter, SORTS, type Sort } from "../../results/state/search";
import { formatList, parseList } from "../draft/lists";
import { unlessEmpty } from "../draft/merge";
import { pagePath } from "../session";

/** Whose settings a search runs under. */
export type Side = "draft" | "published";

/** The search that is being tried. */
export interface Trial {
  q: string;
  category?: string[];
  scope?: string;
  sort?: Sort;
  /** The facets' choices. */
  filters?: Filter[];
  /** The tags that the shop's page would send. */
  tags?: string[];
  /** The time to act as, in ISO 8601. Without it, now. */
  at?: string;
}

const FILTER = /^[fr]\./;

export function trialOf(parameters: URLSearchParams): Trial {
  const read = (name: string) => (parameters.get(name) ?? "").trim();
  return {
    q: read("q"),
    category: unlessEmpty(parseList(read("category"), ">")),
    scope: unlessEmpty(read("scope")),
    sort: SORTS.find((sort) => sort === read("sort") && sort !== "relevance"),
    filters: unlessEmpty(filtersOf(parameters)),
    tags: unlessEmpty(parseList(read("tags"))),
    at: read("date") ? `${read("date")}T${read("time") || "00:00"}:00Z` : undefined,
  };
}

/** They are written as in the storefront's address: `f.brand=Tarn` and `r.sale_price=20..50`. */
function filtersOf(parameters: URLSearchParams): Filter[] {
  return [...new Set(parameters.keys())]
    .filter((name) => FILTER.test(name))
    .flatMap((name): Filter | [] => {
      const field = name.slice(2);
      if (name.startsWith("f.")) return { field, values: parameters.getAll(name) };
      const range = readRange(parameters.get(name) ?? "");
      return range ? { field, range } : [];
    });
}

export function withFilters(parameters: URLSearchParams, filters: Filter[]): URLSearchParams {
  const changed = new URLSearchParams([...parameters].filter(([name]) => !FILTER.test(name)));
  for (const filter of filters) {
    if ("range" in filter) changed.set(`r.${filter.field}`, writeRange(filter.range));
    else for (const value of filter.values) changed.append(`f.${filter.field}`, value);
  }
  return changed;
}

/** An empty value takes its parameter out. */
export function withParameters(parameters: URLSearchParams, values: Record<string, string>): URLSearchParams {
  const others = [...parameters].filter(([name]) => !Object.hasOwn(values, name));
  return new URLSearchParams([...others, ...Object.entries(values).filter(([, value]) => value !== "")]);
}

export function playgroundPath(index: string, { q, category, scope = "", tags }: Trial): string {
  const given = { q, category: formatList(category, ">"), scope, tags: formatList(tags) };
  return pagePath(index, `playground?${withParameters(new URLSearchParams(), given).toString()}`);
}
