import type { Schemas } from "../../client";

/** How one file of a feed was read. */
export type FeedReport = NonNullable<BuildReport["feeds"]>[number];

/** How a build ended. */
export type BuildReport = Schemas["Build"];

export function hasFailed({ outcome }: BuildReport): boolean {
  return outcome === "failed" || outcome === "refused";
}
