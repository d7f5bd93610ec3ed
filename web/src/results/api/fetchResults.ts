import type { Schemas } from "../../client";
import { isRefusal } from "../../widget/client";
import { cardFields } from "../products/fields";
import { lacksOptions } from "../products/offer";
import type { Shop } from "../shop/shop";
import { EVERYTHING, isNarrowed, type Search } from "../state/search";
import type { Window } from "../state/seen";
import { requestOf, send } from "./request";

export type Results = Schemas["SearchReply"] & {
  /** The search that was answered, which lacks any part of the address that the index refused. */
  search: Search;
};

export async function fetchResults(
  shop: Shop,
  search: Search,
  { start, rows, kept }: Window,
  signal: AbortSignal,
): Promise<Results> {
  const answer = async (search: Search): Promise<Results> => {
    const request = {
      ...requestOf(shop, search),
      start,
      rows,
      fl: cardFields(
        shop,
        search.filters.map(({ field }) => field),
      ),
      auto_facets: true,
      include_variants: true,
      reformulations: search.q !== "",
      keep_positions: kept,
      query_product_existence: { product_ids: Object.keys(kept) },
      anonymous_id: shop.reporter.visitor,
    };
    const reply = await send(shop, request, signal);
    shop.told = reply;
    if (!shop.needsAllFields && reply.products.some(lacksOptions)) {
      shop.needsAllFields = true;
      return answer(search);
    }
    return { ...reply, search };
  };
  try {
    return await answer(search);
  } catch (failure) {
    if (!isRefusal(failure) || !(isNarrowed(search) || search.sort !== EVERYTHING.sort)) throw failure;
    return answer(await acceptedPart(shop, search, signal));
  }
}

/** An old or mangled address may name a field that is gone or forbidden. Each part is tried alone to find which. */
async function acceptedPart(shop: Shop, search: Search, signal: AbortSignal): Promise<Search> {
  const parts = [
    { category: search.category },
    { sort: search.sort },
    ...search.filters.map((one) => ({ filters: [one] })),
  ];
  const [category, sort, ...filters] = await Promise.all(
    parts.map((part) =>
      send(shop, { ...requestOf(shop, { ...EVERYTHING, ...part }), rows: 0, facets: [] }, signal).catch(
        (failure: unknown) => {
          if (!isRefusal(failure)) throw failure;
        },
      ),
    ),
  );
  return {
    ...search,
    category: category ? search.category : [],
    sort: sort ? search.sort : EVERYTHING.sort,
    filters: search.filters.filter((_, place) => filters[place]),
  };
}
