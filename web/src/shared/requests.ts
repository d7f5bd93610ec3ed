import type { components } from "../client/openapi";

/** The API's requests and settings, by the names of their OpenAPI schemas. */
export type Schemas = components["schemas"];

export type SearchRequest = Schemas["SearchRequest"];
export type SortName = NonNullable<SearchRequest["sort"]>;
export type FacetOptions = Exclude<Schemas["FacetRequest"], string>;
