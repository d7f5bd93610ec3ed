import { useQueryClient } from "@tanstack/react-query";
import { useValidation, type Validation } from "../indexes";
import { useRelease } from "../publications/useRelease";
import { api, useIndex } from "../session";
import { useFeeds } from "./feeds";

/** The settings that decide how a feed is read, as the forms call them. */
const READING = new Map([
  ["columns", "Feed columns"],
  ["encoding", "Feed encoding"],
  ["base_url", "Shop address"],
  ["currency", "Currency"],
]);

/** Changes of the draft that a feed would be read without. */
export interface UnpublishedReading {
  labels: string[];
  /** How many more changes the draft has, which are published with them. */
  others: number;
  etag?: string;
}

function readingIn(validation?: Validation): UnpublishedReading | undefined {
  const labels = (validation?.differences ?? []).flatMap(({ path }) => READING.get(path.split(/[.[]/)[0] ?? "") ?? []);
  if (!validation || labels.length === 0) return undefined;
  return { labels: [...new Set(labels)], others: validation.changes - labels.length, etag: validation.etag };
}

export function useUnpublishedReading() {
  const index = useIndex();
  const client = useQueryClient();
  const release = useRelease();
  const validation = useValidation(Boolean(useFeeds().data?.last_feed));
  return {
    unpublished: readingIn(validation.data),
    /** Asks again, since someone may have changed the draft after the page was opened. */
    check: async () =>
      validation.isEnabled ? readingIn((await validation.refetch({ throwOnError: true })).data) : undefined,
    /** A feed that is ordered afterwards is read with them, even before their own build has ended. */
    publish: async ({ etag = '""' }: UnpublishedReading) => {
      await release(
        (path) => api.POST("/v1/indexes/{index}/publications", { params: { path, header: { "If-Match": etag } } }),
        "The draft is being published.",
      );
      await client.invalidateQueries({ queryKey: ["feeds", index] });
    },
  };
}
