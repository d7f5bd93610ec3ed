import type { SortName } from "../schemas";

/** The orders other than relevance. */
export const SORTS: Record<Exclude<SortName, "relevance">, string> = {
  price_asc: "Lowest price",
  price_desc: "Highest price",
  name_asc: "Name, A to Z",
  name_desc: "Name, Z to A",
  rating: "Best rated",
  popularity: "Most popular",
  newest: "Newest",
  sale: "On sale first",
};

export function sortInWords(sort: SortName): string {
  return sort === "relevance" ? "Relevance" : SORTS[sort];
}
