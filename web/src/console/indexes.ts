import { useQuery } from "@tanstack/react-query";
import { bodyOf, type Data, type operations, type Schemas } from "../client";
import { api, indexPath, useIndex } from "./session";
import { tagged } from "./site";

export type IndexStatus = Schemas["Index"];
export type Difference = Schemas["Difference"];

/** `etag` names the draft that was checked. */
export type Validation = Data<operations["validateDraft"]> & { etag?: string };

/** Every index. It is asked for often while a change waits for its build, so invalidate `["indexes"]` after one. */
export function useIndexes() {
  return useQuery({
    queryKey: ["indexes"],
    queryFn: async ({ signal }) => (await bodyOf(api.GET("/v1/indexes", { signal }))).data,
    staleTime: 2000,
    refetchInterval: ({ state }) => (state.data?.some((index) => index.pending_changes > 0) ? 1000 : 30_000),
  });
}

/** The status of the index in the address, unless there is no such index yet. */
export function useIndexStatus(): IndexStatus | undefined {
  const index = useIndex();
  return useIndexes().data?.find(({ name }) => name === index);
}

/**
 * What publishing the draft would change. Invalidating `["settings", index]` refreshes it. An index
 * that `isFed` has a draft even if its only feed was refused.
 */
export function useValidation(isFed = false) {
  const index = useIndex();
  return useQuery({
    queryKey: ["settings", index, "validation"],
    queryFn: async ({ signal }): Promise<Validation> => {
      const { body, etag } = await tagged(
        api.GET("/v1/indexes/{index}/settings/validation", { params: { path: indexPath(index) }, signal }),
      );
      return { ...body, etag };
    },
    enabled: useIndexStatus() !== undefined || isFed,
  });
}
