import { ApiError, bodyOf, type Schemas } from "../../client";
import type { Shop } from "../shop/shop";
import type { Filter, Search } from "../state/search";

export type Request = Schemas["SearchRequest"];

/** How long a call may take. A cold start takes up to three seconds. */
const PATIENCE_MS = 8000;

/** What all calls about one search share: its words, and all that narrows it. */
export function requestOf(shop: Shop, { q, exact, category, filters, sort }: Search): Request {
  const conditions = Object.fromEntries(filters.map((filter) => [filter.field, conditionOf(filter)]));
  // As a filter, the shopper's category leaves the counts of the branches beside it alone.
  if (category.length > 0) conditions[`categories.lvl${category.length - 1}`] = { values: [category.join(" > ")] };
  else if (shop.categoryName) conditions.categories = { values: [shop.categoryName] };
  return {
    engine_id: shop.index,
    q,
    sort,
    category: shop.category.length > 0 ? shop.category : undefined,
    scope: shop.get("scope") || undefined,
    fq: shop.get("fq") || undefined,
    filters: conditions,
    group_spellings: true,
    spellcheck: exact ? { enable_auto_spelling_correction: false } : undefined,
  };
}

/** The API's ranges include both ends. */
function conditionOf(filter: Filter): Schemas["Filter"] {
  if ("values" in filter) return { values: filter.values };
  const { from, to, excludesTo } = filter.range;
  if (typeof to === "string") return { from, to: `${to}T23:59:59Z` };
  return { from, to: to !== undefined && excludesTo ? to - 1e-6 : to };
}

/** Makes a search. An outage is tried once more, if there is time left. */
export function send(shop: Shop, body: Request, signal: AbortSignal): Promise<Schemas["SearchReply"]> {
  const limited = new AbortController();
  const timer = setTimeout(() => limited.abort(new ApiError(0, ["The search got no answer in time."])), PATIENCE_MS);
  signal.addEventListener("abort", () => limited.abort());
  if (signal.aborted) limited.abort();
  const attempt = () => bodyOf(shop.client.POST("/v1/search", { body, signal: limited.signal }));
  return attempt()
    .catch((failure: unknown) => {
      if (failure instanceof ApiError && failure.isOutage && !limited.signal.aborted) return attempt();
      throw limited.signal.reason ?? failure;
    })
    .finally(() => clearTimeout(timer));
}
