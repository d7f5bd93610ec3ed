import type { Data, operations } from "../../client";

export type Publication = Data<operations["listPublications"]>["data"][number];

export function onlyLearned({ reason }: Publication): boolean {
  return reason === "interactions";
}

/** "by ada and the key Warehouse", or nothing for a publication that is older than the record of authors. */
export function bylineOf({ authors }: Publication): string {
  return authors.length > 0 ? `by ${new Intl.ListFormat("en-GB").format(authors.map(({ label }) => label))}` : "";
}
