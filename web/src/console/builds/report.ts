import type { Schemas } from "../../client";

/** How one file of a feed was read. */
export type FeedReport = NonNullable<BuildReport["feeds"]>[number];

/** How a build ended. */
export type BuildReport = Schemas["Build"];

export function hasFailed({ outcome }: BuildReport): boolean {
  return outcome === "failed" || outcome === "refused";
}

/** A feed that shrank because its rows are bad is to be mended, although force would publish it. */
export function isWorthForcing({ shrinkage, forcible }: Pick<BuildReport, "shrinkage" | "forcible">): boolean {
  return shrinkage ? shrinkage !== "skipped_rows" : Boolean(forcible);
}
