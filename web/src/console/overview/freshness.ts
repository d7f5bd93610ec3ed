import type { Feeds } from "../builds/feeds";
import { hasFailed } from "../builds/report";
import { isBehind, type Source } from "../sources/sources";

/** Says whether search has all that it was sent. Pass only what has been fetched since the page was opened. */
export function freshness(pending: number, feeds?: Feeds, sources?: Source[]): string {
  if (pending > 0 || feeds?.pending_changes) return "Waiting for a build";
  if (!feeds || !sources) return "Checking for new feeds";
  if (sources.some(({ state }) => state !== "idle")) return "A pull is under way";
  if (feeds.building) return "A build is under way";
  if (feeds.arriving) return "An upload is under way";
  if (sources.some(isBehind)) return "Search may be behind the shop";
  // A source's own status knows of later pulls, which may have had nothing to build.
  const last = feeds.last_feed;
  return last && last.origin !== "pull" && hasFailed(last.build)
    ? "The last feed was not published"
    : "Search is up to date";
}
