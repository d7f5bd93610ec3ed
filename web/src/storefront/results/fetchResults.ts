import type { Facet } from "../../shared/replies";
import type { Schemas, SearchRequest } from "../../shared/requests";
import { hasStatus, type Reply } from "../shop/client";
import { TREE } from "../shop/profile";
import type { Shop } from "../shop/shop";
import { EVERYTHING, type Filter, isNarrowed, PAGE_SIZE, type Search } from "../state/search";

export interface Results extends Reply {
  /** The search that was answered, which lacks any part of the address that the shop refused. */
  search: Search;
}

/** Patterns, because naming a field that the shop keeps private would be refused. */
const CARD_FIELDS = "title brand categories url cover_image sale_price original_price rating availability color"
  .split(" ")
  .map((field) => `${field}*`);

export async function fetchResults(shop: Shop, search: Search, signal: AbortSignal): Promise<Results> {
  try {
    return await answer(shop, search, signal);
  } catch (failure) {
    if (!hasStatus(failure, 403, 422) || !(isNarrowed(search) || search.sort !== EVERYTHING.sort)) throw failure;
    return answer(shop, await acceptedPart(shop, search, signal), signal);
  }
}

async function answer(shop: Shop, search: Search, signal: AbortSignal): Promise<Results> {
  const request = {
    ...requestOf(search),
    start: (search.page - 1) * PAGE_SIZE,
    rows: PAGE_SIZE,
    fl: CARD_FIELDS,
    facets: shop.facets,
    include_variants: true,
    reformulations: search.q !== "",
    anonymous_id: shop.visitor(),
  };
  // A category narrows its own tree, so the branches beside it take a search without it.
  const beside =
    search.category.length > 0 ? [{ ...requestOf({ ...search, category: [] }), rows: 0, facets: [TREE] }] : [];
  const [reply, [wider]] = await Promise.all([
    shop.client.search(request, signal),
    shop.client.attempt(beside, signal),
  ]);
  const widened = (facet: Facet): Facet => {
    const tree = wider?.facets?.[0];
    return facet.type === "tree" && tree?.type === "tree" ? { ...facet, values: tree.values } : facet;
  };
  return { ...reply, facets: reply.facets?.map(widened), search };
}

/** An old or mangled address may name a field that is gone or forbidden. Each part is tried alone to find which. */
async function acceptedPart(shop: Shop, search: Search, signal: AbortSignal): Promise<Search> {
  const parts = [
    { category: search.category },
    { sort: search.sort },
    ...search.filters.map((one) => ({ filters: [one] })),
  ];
  const [category, sort, ...filters] = await shop.client.attempt(
    parts.map((part) => ({ ...requestOf({ ...EVERYTHING, ...part }), rows: 0, facets: [] })),
    signal,
  );
  return {
    ...search,
    category: category ? search.category : [],
    sort: sort ? search.sort : EVERYTHING.sort,
    filters: search.filters.filter((_, place) => filters[place]),
  };
}

function requestOf({ q, exact, category, filters, sort }: Search): SearchRequest {
  return {
    q,
    sort,
    category: category.length > 0 ? category : undefined,
    filters: Object.fromEntries(filters.map((filter) => [filter.field, conditionOf(filter)])),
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
