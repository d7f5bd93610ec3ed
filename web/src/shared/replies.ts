/** One record. Only the id is sure to be there, and a shop may add any attribute. */
export interface ProductRecord {
  product_id: string;
  product_group_id?: string;
  title?: string;
  variant_title?: string;
  description?: string;
  brand?: string;
  url?: string;
  cover_image?: string;
  sale_price?: number;
  original_price?: number;
  rating?: number;
  availability?: "IN_STOCK" | "OUT_OF_STOCK" | "PRE_ORDER";
  categories?: string[][];
  [attribute: string]: unknown;
}

export interface Explanation {
  groups: string[];
  words?: { word: string; weight: number; found: { field: string; as: string; credit: number }[] }[];
  factors?: Record<string, number>;
}

export interface Hit extends ProductRecord {
  _search_score: number;
  _highlights?: Record<string, string | string[]>;
  _missing_keywords?: string[];
  _boosted_rules?: string[];
  _explanation?: Explanation;
}

export interface FacetValue {
  value: string | number | boolean;
  count: number;
  selected: boolean;
  children?: FacetValue[];
}

export type Facet = { key: string; name: string } & (
  | { type: "term" | "tree"; values: FacetValue[] }
  | { type: "range"; min?: number; max?: number; from?: number; to?: number }
);

export interface SearchReply {
  publication: number;
  took: number;
  total: number;
  start: number;
  products: Hit[];
  facets?: Facet[];
  redirect?: string;
  interpretation?: {
    words: string;
    parts: { text: string; kind: "ignored" | "filter" | "without"; applied?: boolean }[];
  };
  spellcheck?: {
    spelling_errors: boolean;
    auto_spelling_correction: boolean;
    original_query: string;
    corrected_query?: string;
    corrected_total?: number;
  };
  reformulations?: {
    reduced_queries?: { query: string; query_with_markups: string; total: number; products: Hit[] }[];
    related_queries?: { query: string; total: number }[];
    related_products?: Hit[];
    related_brands?: { source: string; brands: string[] };
  };
}
