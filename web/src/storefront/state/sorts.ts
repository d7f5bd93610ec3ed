import type { SortName } from "../../shared/requests";

export interface Sort {
  value: SortName;
  name: string;
  /** It is offered if some product has this field. */
  needs: string;
}

export const SORTS: Sort[] = [
  { value: "relevance", name: "Best match", needs: "product_id" },
  { value: "price_asc", name: "Price: low to high", needs: "sale_price" },
  { value: "price_desc", name: "Price: high to low", needs: "sale_price" },
  { value: "popularity", name: "Most popular", needs: "popularity" },
  { value: "rating", name: "Top rated", needs: "rating" },
  { value: "newest", name: "Newest", needs: "created_at" },
  { value: "sale", name: "On sale first", needs: "original_price" },
  { value: "name_asc", name: "Name: A to Z", needs: "title" },
  { value: "name_desc", name: "Name: Z to A", needs: "title" },
];
