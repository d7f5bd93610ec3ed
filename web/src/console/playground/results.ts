import { useQuery } from "@tanstack/react-query";
import { bodyOf } from "../../client";
import type { Hit, SearchReply, SearchRequest } from "../schemas";
import { ifVisible, productKey } from "../draft/catalog";
import { useIndexStatus } from "../indexes";
import { api, indexPath, useCanChange, useIndex } from "../session";
import type { Trial } from "./trial";

/** How deep the two lists are compared. */
export const DEPTH = 100;

const FIELDS = ifVisible("title", "product_group_id", "cover_image", "availability");

export function useResults(trial: Trial) {
  const index = useIndex();
  const publication = useIndexStatus()?.publication;
  // Only an admin may ask for an explanation.
  const details = useCanChange() ? { explain: true } : { enable_matched_fields: true };
  const body: SearchRequest = {
    ...trial,
    ...details,
    engine_id: index,
    rows: DEPTH,
    fl: FIELDS,
    facets: [],
    reformulations: false,
  };
  const published = useQuery({
    queryKey: ["playground", publication, body],
    queryFn: ({ signal }) => bodyOf(api.POST("/v1/search", { body, signal })),
    gcTime: 0,
  });
  const draft = useQuery({
    queryKey: ["settings", index, "preview", publication, body],
    queryFn: ({ signal }) =>
      bodyOf(api.POST("/v1/indexes/{index}/preview", { params: { path: indexPath(index) }, body, signal })),
    gcTime: 0,
  });
  return { published, draft };
}

export interface Move {
  label: string;
  tone: "success" | "warning" | "danger";
}

/** What the draft does to a hit. The draft's list tells of moves and arrivals, and the published one of departures. */
export function moveOf(hit: Hit, place: number, side: "published" | "draft", other?: SearchReply): Move | undefined {
  if (!other) return undefined;
  const there = other.products.findIndex((one) => productKey(one) === productKey(hit));
  const isWhole = other.total <= other.products.length;
  if (side === "published") {
    return there < 0
      ? { label: isWhole ? "Not in the draft" : `Leaves the top ${String(DEPTH)}`, tone: "danger" }
      : undefined;
  }
  if (there < 0) return { label: isWhole ? "New" : `New in the top ${String(DEPTH)}`, tone: "success" };
  if (there === place) return undefined;
  return there > place
    ? { label: `Up ${String(there - place)}`, tone: "success" }
    : { label: `Down ${String(place - there)}`, tone: "warning" };
}
