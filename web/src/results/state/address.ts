import { PARAMETER_PREFIX } from "../../widget/results-page";
import { type Filter, lastPage, type Range, type Search, SORTS } from "./search";

const MOST_FILTERS = 30;
const LONGEST_QUERY = 512;
const OWN = /^(exact|category|sort|page|product|[fr]\..+)$/;

/** How a search is written in the page's address. Parameters of the page's own are left alone. */
export class Addresses {
  readonly #prefix: string;

  /** `param` names the query. Only in the storefront do the other parameters have no prefix. */
  constructor(
    private readonly param: string,
    private readonly isInStorefront: boolean,
    private readonly rows: number,
  ) {
    this.#prefix = isInStorefront ? "" : PARAMETER_PREFIX;
  }

  /** Reads any address: what makes no sense is left out. */
  read(): Search {
    const all = new URLSearchParams(location.search);
    const params = new URLSearchParams(
      [...all].flatMap(([name, value]) =>
        this.#isOwn(name) && value.trim() ? [[name.slice(this.#prefix.length), value]] : [],
      ),
    );
    const filters = new Map<string, Filter>();
    for (const [name, value] of params) {
      const field = name.slice(2);
      const range = name.startsWith("r.") && readRange(value);
      if (range) filters.set(field, { field, range });
      else if (name.startsWith("f.")) filters.set(field, { field, values: [...new Set(params.getAll(name))] });
    }
    const q = (all.get(this.param) ?? "").slice(0, LONGEST_QUERY).replace(/\p{Surrogate}/u, "");
    return {
      // The box repeats a category's name as the query, for the shop's own search to fall back on.
      q: q === params.get("f.categories") ? "" : q.trim(),
      exact: params.get("exact") === "1",
      category: params.getAll("category"),
      filters: [...filters.values()].slice(0, MOST_FILTERS),
      sort: SORTS.find((sort) => sort === params.get("sort")) ?? "relevance",
      page: Math.min(lastPage(this.rows), Math.max(1, Math.trunc(Number(params.get("page"))) || 1)),
      product: params.get("product") ?? undefined,
    };
  }

  of(search: Search): string {
    const url = new URL(location.href);
    const params = new URLSearchParams([...url.searchParams].filter(([name]) => !this.#isOwn(name)));
    const add = (name: string, value: string) => params.append(this.#prefix + name, value);
    // An empty query stays in a shop's address, since WordPress knows its search page by it.
    const isNamed = search.filters.some(
      (filter) => "values" in filter && filter.field === "categories" && filter.values[0] === params.get(this.param),
    );
    if (search.q) params.set(this.param, search.q);
    else if (this.isInStorefront) params.delete(this.param);
    else if (params.has(this.param) && !isNamed) params.set(this.param, "");
    if (search.exact) add("exact", "1");
    for (const name of search.category) add("category", name);
    for (const filter of search.filters) {
      if ("range" in filter) add(`r.${filter.field}`, writeRange(filter.range));
      else for (const value of filter.values) add(`f.${filter.field}`, value);
    }
    if (search.sort !== "relevance") add("sort", search.sort);
    if (search.page > 1) add("page", String(search.page));
    if (search.product) add("product", search.product);
    url.search = params.toString();
    url.hash = "";
    return url.href;
  }

  #isOwn(name: string): boolean {
    return name.startsWith(this.#prefix) && OWN.test(name.slice(this.#prefix.length));
  }
}

export function writeRange({ from = "", to = "", excludesTo }: Range): string {
  return `${from}..${excludesTo ? "<" : ""}${to}`;
}

/** Ends in the wrong order are swapped. */
export function readRange(text: string): Range | undefined {
  const [, low, below, high] = /^(.*?)\.\.(<?)(.*)$/.exec(text) ?? [];
  const [from, to] = [readEnd(low), readEnd(high)];
  if (from === undefined && to === undefined) return undefined;
  if (from !== undefined && to !== undefined && from > to) return { from: to, to: from };
  return { from, to, excludesTo: below === "<" };
}

function readEnd(text = ""): number | string | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined;
}
