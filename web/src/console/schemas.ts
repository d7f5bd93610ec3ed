import type { Schemas } from "../client";

/** One record, as a hit or the product routes give it. Only the id is sure to be there, and a shop may add any attribute. */
export type ProductRecord = Schemas["RecordFields"] & { product_id: string; [attribute: string]: unknown };
export type Hit = Schemas["Hit"];
export type Explanation = Schemas["Explanation"];
export type SearchRequest = Schemas["SearchRequest"];
export type SearchReply = Schemas["SearchReply"];
export type SortName = NonNullable<SearchRequest["sort"]>;
export type FacetOptions = Exclude<Schemas["FacetRequest"], string>;
