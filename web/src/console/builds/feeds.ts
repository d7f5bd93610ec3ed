import { useQuery, useQueryClient } from "@tanstack/react-query";
import { bodyOf, type Schemas } from "../../client";
import { api, indexPath, useIndex } from "../session";

export type Feeds = Schemas["Feeds"];

/** What came of the last feed, or of the last update. */
export type LastRead = Schemas["FeedReport"];

/** How often a page that says what is under way asks again while nothing is. */
export const WATCH_MS = 3000;

/**
 * What the index's feeds are doing. With `watch` it is kept fresh, since another tab or the command may start one. When
 * something has happened, the index's figures are fetched first, so that the two never disagree on a page.
 */
export function useFeeds({ watch = false } = {}) {
  const index = useIndex();
  const client = useQueryClient();
  const queryKey = ["feeds", index];
  return useQuery({
    queryKey,
    queryFn: async ({ signal }) => {
      const feeds = await bodyOf(api.GET("/v1/indexes/{index}/feeds", { params: { path: indexPath(index) }, signal }));
      if (events(feeds) !== events(client.getQueryData<Feeds>(queryKey))) {
        await client.invalidateQueries({ queryKey: ["indexes"] });
      }
      return feeds;
    },
    refetchOnMount: "always",
    refetchInterval: ({ state }) => watch && (state.data?.building ? 1000 : WATCH_MS),
  });
}

function events(feeds?: Feeds): string {
  return [feeds?.pending_changes, feeds?.last_feed?.id, feeds?.last_update?.id].join();
}
