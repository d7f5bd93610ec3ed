import { useQuery } from "@tanstack/react-query";
import { bodyOf, type Schemas } from "../../client";
import type { ProductRecord, SearchReply, SearchRequest } from "../schemas";
import { useIndexStatus } from "../indexes";
import { api, useIndex } from "../session";
import { formatList } from "./lists";

const FRESH_MS = 60_000;
const PAUSE_MS = 250;
const MOST_IDS = 1000;
export const MOST_CATEGORIES = 1000;

/** Searches the published products, the hidden ones too. */
export function searchCatalog(index: string, request: SearchRequest, signal: AbortSignal): Promise<SearchReply> {
  const body = { engine_id: index, enable_boosting_campaigns: false, reformulations: false, facets: [], ...request };
  return bodyOf(api.POST("/v1/search", { body, signal }));
}

/** Fields for `fl`, as patterns. A viewer who asks for a private field by name is refused. */
export function ifVisible(...fields: string[]): string[] {
  return fields.map((field) => `${field}*`);
}

/** Waits for the next keystroke, which aborts the query. */
export async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  signal.throwIfAborted();
}

/** The paths of the catalog's categories, as they are typed. */
export function useCategories(): { value: string }[] {
  const index = useIndex();
  const paths = (nodes: Schemas["TreeNode"][], above: string[]): string[] =>
    nodes.flatMap(({ value, children }) => {
      const path = [...above, String(value)];
      return [formatList(path, ">"), ...paths(children, path)];
    });
  const { data } = useQuery({
    queryKey: ["catalog", index, "categories"],
    queryFn: async ({ signal }) => {
      const request: SearchRequest = {
        rows: 0,
        facets: [{ field: "categories", type: "tree", size: MOST_CATEGORIES }],
      };
      const [tree] = (await searchCatalog(index, request, signal)).facets ?? [];
      return tree?.type === "tree" ? paths(tree.values, []).sort() : [];
    },
    staleTime: FRESH_MS,
  });
  return data?.map((value) => ({ value })) ?? [];
}

/** The currency and the address that searches give now: the published settings', or else the feed's or the default. */
export function usePublishedShop(): Pick<SearchReply, "currency" | "base_url"> {
  const index = useIndex();
  const publication = useIndexStatus()?.publication;
  const { data } = useQuery({
    queryKey: ["catalog", index, "shop", publication],
    queryFn: ({ signal }) => searchCatalog(index, { rows: 0 }, signal),
    enabled: typeof publication === "number",
  });
  return data ?? {};
}

/** Names products, or variants, by their ids. An id stands for itself until its title is known. */
export function useTitles(wanted: string[]): (id: string) => string {
  const index = useIndex();
  const values = [...new Set(wanted)].slice(0, MOST_IDS).sort();
  const { data } = useQuery({
    queryKey: ["catalog", index, "titles", values],
    queryFn: async ({ signal }) => {
      const find = async (field: "product_id" | "product_group_id") => {
        const request = {
          filters: { [field]: { values } },
          dedupe_product_group_id: field === "product_group_id",
          fl: ifVisible("title", "product_group_id"),
          rows: MOST_IDS,
        };
        const { products } = await searchCatalog(index, request, signal);
        return products.map((record) => [record[field], titleOf(record)] as const);
      };
      const found = new Map((await Promise.all([find("product_id"), find("product_group_id")])).flat());
      return new Map(values.map((id) => [id, found.get(id) ?? `${id} (not in the catalog)`]));
    },
    enabled: values.length > 0,
    placeholderData: (earlier) => earlier,
    staleTime: FRESH_MS,
  });
  return (id) => data?.get(id) ?? id;
}

export function titleOf(record: ProductRecord): string {
  return record.title ?? record.product_id;
}

/** The id that stands for the whole product, whichever variant is the hit. */
export function productKey(record: ProductRecord): string {
  return record.product_group_id ?? record.product_id;
}
