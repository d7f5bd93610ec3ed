import { useQuery } from "@tanstack/react-query";
import { bodyOf, type Schemas } from "../../client";
import { pause } from "../draft/catalog";
import type { Context, FacetOptions } from "../draft/settings";
import { exampleOf } from "../draft/when";
import { api, indexPath, useIndex } from "../session";
import { optionsOf } from "./edits";

/** As many as an automatic facet lists. */
const VALUES = 50;

/** The facets that a shopper gets under the draft beyond those that a context lists, for a search that meets its condition. */
export function useAutomaticFacets({ when, facets = [] }: Context) {
  const index = useIndex();
  const body = { ...exampleOf(when), as: "shopper", auto_facets: true, rows: 0, reformulations: false } as const;
  const listed = new Set(facets.map((facet) => optionsOf(facet).field));
  return useQuery({
    queryKey: ["settings", index, "automatic facets", body],
    queryFn: async ({ signal }) => {
      await pause(signal);
      return bodyOf(api.POST("/v1/indexes/{index}/preview", { params: { path: indexPath(index) }, body, signal }));
    },
    select: (reply) => (reply.facets ?? []).filter(({ key }) => !listed.has(key)).map(asListed),
  });
}

/** The options that give the same facet when a context lists it. */
function asListed(facet: Schemas["Facet"]): FacetOptions {
  const options = { field: facet.key, name: facet.name, type: facet.type };
  if (facet.type !== "range") return { ...options, size: VALUES };
  const ranges = facet.ranges?.map(({ from, to }) => ({ from, to }));
  return ranges?.length ? { ...options, ranges } : options;
}
