import { ApiError, bodyOf, type Schemas } from "../../client";
import type { ProductRecord, SearchRequest } from "../schemas";
import { api, indexPath, pagePath } from "../session";

/** An id goes in its query, because in a path a browser resolves `..` and API Gateway cuts at an encoded `?`. */
const PRODUCTS = "/v1/indexes/{index}/products";

export const PAGE_SIZE = 20;

/** A search cannot page further. */
const DEEPEST_HIT = 10_000;

/** The most records that one write takes. */
const MOST_WRITTEN = 1000;

export interface Listing {
  records: ProductRecord[];
  total: number;
  pages: number;
  /** The one that was searched. */
  publication?: number;
}

export type RecordWithVariants = Schemas["StoredItem"];

/** One page of the catalog as it was last written, whether or not that has been built. */
export async function listRecords(index: string, page: number, signal: AbortSignal): Promise<Listing> {
  const query = { "page[offset]": startOf(page), "page[limit]": PAGE_SIZE };
  const { data, total } = await bodyOf(api.GET(PRODUCTS, { params: { path: indexPath(index), query }, signal }));
  return { records: data, total, pages: Math.ceil(total / PAGE_SIZE) };
}

/** The record with this very id, or else the published ones that match the words. No campaign hides any. */
export async function findRecords(index: string, q: string, page: number, signal: AbortSignal): Promise<Listing> {
  const body: SearchRequest = {
    engine_id: index,
    q,
    prefix: true,
    start: startOf(page),
    rows: PAGE_SIZE,
    facets: [],
    dedupe_product_group_id: false,
    enable_boosting_campaigns: false,
  };
  const [{ products, total, publication }, named] = await Promise.all([
    bodyOf(api.POST("/v1/search", { body, signal })),
    page === 1 ? readRecord(index, q, signal).catch(unlessRefused) : undefined,
  ]);
  const pages = Math.ceil(Math.min(total, DEEPEST_HIT) / PAGE_SIZE);
  if (!named || products.some((hit) => hit.product_id === named.product_id))
    return { records: products, total, pages, publication };
  return { records: [named, ...products], total: Math.max(total, products.length + 1), pages, publication };
}

/** The id of a product gives its first variant. */
export async function readRecord(index: string, id: string, signal?: AbortSignal): Promise<RecordWithVariants> {
  const params = { path: indexPath(index), query: { id, include: "variants" as const } };
  const [record] = (await bodyOf(api.GET(PRODUCTS, { params, signal }))).data;
  if (!record) throw new ApiError(404, ["No product has this id."]);
  const { variants = [] } = record;
  const isProduct = variants.length > 0 && variants.every((variant) => variant.product_id !== record.product_id);
  return isProduct ? { ...record, ...variants[0] } : record;
}

/** Up to a thousand records are saved together or not at all. */
export async function writeRecords(index: string, method: "POST" | "PATCH", records: ProductRecord[]): Promise<void> {
  for (let start = 0; start < records.length; start += MOST_WRITTEN) {
    const call = { params: { path: indexPath(index) }, body: { data: records.slice(start, start + MOST_WRITTEN) } };
    await bodyOf(method === "POST" ? api.POST(PRODUCTS, call) : api.PATCH(PRODUCTS, call));
  }
}

export function deleteRecord(index: string, id: string): Promise<unknown> {
  return bodyOf(api.DELETE(PRODUCTS, { params: { path: indexPath(index), query: { id } } }));
}

/** Ids go into the query, where no slash or dot is mistaken for part of a path. */
export function recordPage(index: string, id: string): string {
  return pagePath(index, `products/view?${new URLSearchParams({ id }).toString()}`);
}

/** The other variants of a record's product. */
export function othersOf({ product_id, variants = [] }: RecordWithVariants): ProductRecord[] {
  return variants.filter((variant) => variant.product_id !== product_id);
}

export function titleOf(record: ProductRecord): string {
  return record.title ?? record.product_id;
}

/** What tells a record from the other variants of its product. */
export function variantOf({ variant_title, color, size, material }: ProductRecord): string {
  return variant_title ?? [color, size, material].flat().filter(Boolean).join(" / ");
}

function startOf(page: number): number {
  return (page - 1) * PAGE_SIZE;
}

/** Most words are no id. */
function unlessRefused(failure: unknown): undefined {
  if (failure instanceof ApiError && !failure.isOutage) return undefined;
  throw failure;
}
