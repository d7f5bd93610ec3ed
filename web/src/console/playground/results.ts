import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { fetchResults, type Results } from "../../results/api/fetchResults";
import type { Shop } from "../../results/shop/shop";
import { EVERYTHING } from "../../results/state/search";
import { useIndexStatus } from "../indexes";
import { useCanChange, useIndex } from "../session";
import { PreviewShop } from "./PreviewShop";
import type { Side, Trial } from "./trial";

/** How many hits are fetched, and so how deep the two sides are compared. */
export const DEPTH = 100;

/** A reply, with the shop that words its prices and its addresses. */
export interface Preview {
  shop: Shop;
  results: Results;
}

/** The last preview stays while the next loads, so that a facet keeps the focus. `latest` reads it between two renders. */
export function usePreview(trial: Trial, side: Side) {
  const index = useIndex();
  const explains = useCanChange();
  const client = useQueryClient();
  const publication = useIndexStatus()?.publication;
  const queryKey = [side === "draft" ? "settings" : "playground", index, "preview", publication, explains, trial];
  const query = useQuery({
    queryKey,
    queryFn: async ({ signal }): Promise<Preview> => {
      const shop = new PreviewShop(index, side, trial, explains);
      const { q, sort = EVERYTHING.sort, filters = [] } = trial;
      const search = { ...EVERYTHING, q, sort, filters };
      return { shop, results: await fetchResults(shop, search, { start: 0, rows: DEPTH, kept: {} }, signal) };
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const latest = () => {
    const state = client.getQueryState<Preview>(queryKey);
    return state?.error ? undefined : state?.data?.results;
  };
  return { query, latest };
}
