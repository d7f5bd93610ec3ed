import { webAddress } from "../../shared/address";
import type { Facet, FacetValue, Hit } from "../../shared/replies";
import type { FacetOptions } from "../../shared/requests";
import { type Sort, SORTS } from "../state/sorts";
import { attributesOf, type Value } from "./attributes";
import type { Client } from "./client";
import { holdsSizes } from "./sizes";

/** What a catalog has and lets a shopper see, worked out from a sample of its products. */
export interface Profile {
  currency: string;
  total: number;
  /** The facets to ask for, or undefined where the settings' contexts choose them. */
  facets?: FacetOptions[];
  categories: FacetValue[];
  sorts: Sort[];
  hasPictures: boolean;
}

const SAMPLE = 100;
const MOST_ATTRIBUTES = 16;
const MOST_VALUES = 50;
const PICTURES_TRIED = 8;

/** Another site may be slow, and must not hold up the page. This one answers as soon as a search would. */
const PICTURE_WAIT_MS = { elsewhere: 700, here: 5000 };

export const TREE: FacetOptions = { field: "categories", type: "tree", size: MOST_VALUES };

const terms = (field: string): FacetOptions => ({
  field,
  type: "term",
  size: MOST_VALUES,
  order: holdsSizes(field) ? "value" : "count",
});

export async function profileOf(client: Client): Promise<Profile> {
  const { products, facets: chosen, currency, total } = await client.search({ rows: SAMPLE });
  const candidates = chosen?.length ? [TREE] : candidatesFor(products);
  // Each is tried alone, since only a refusal tells a shopper that a field is private or outside `allowed_filters`.
  const [trials, hasPictures] = await Promise.all([
    client.attempt(candidates.map((facet) => ({ rows: 0, facets: [facet] }))),
    picturesLoad(products),
  ]);
  const counted = trials.map((reply) => reply?.facets?.[0]);
  return {
    currency,
    total,
    facets: chosen?.length ? undefined : candidates.filter((_, place) => isUseful(counted[place])),
    categories: counted[0]?.type === "tree" ? counted[0].values : [],
    sorts: SORTS.filter(({ needs }) => products.some((product) => product[needs] !== undefined)),
    hasPictures,
  };
}

function candidatesFor(sample: Hit[]): FacetOptions[] {
  return [
    TREE,
    { field: "sale_price", type: "range" },
    ...["brand", "color", "size", "availability", "material"].map(terms),
    ...sharedAttributes(sample),
    { field: "rating", ranges: [{ from: 4.5 }, { from: 4 }, { from: 3 }] },
    terms("tags"),
  ];
}

/** The commonest attributes. Texts that never repeat are codes or names, and would be dear to count. */
function sharedAttributes(sample: Hit[]): FacetOptions[] {
  const found = new Map<string, Value[][]>();
  for (const [field, values] of sample.flatMap(attributesOf)) found.set(field, [...(found.get(field) ?? []), values]);
  return [...found]
    .sort(([, one], [, other]) => other.length - one.length)
    .flatMap(([field, holders]): FacetOptions[] => {
      const values = holders.flat();
      if (values.every((value) => typeof value === "number")) return [{ field, type: "range" }];
      return values.length < 10 || new Set(values).size <= 0.7 * values.length ? [terms(field)] : [];
    })
    .slice(0, MOST_ATTRIBUTES);
}

function isUseful(facet: Facet | undefined): boolean {
  if (facet?.type !== "range") return facet !== undefined && facet.values.length > (facet.type === "tree" ? 0 : 1);
  return facet.min !== facet.max && (facet.key !== "rating" || (facet.max ?? 0) <= 5);
}

/** False if there are none, or all that are tried are broken, as an export's relative paths are. Slow ones count. */
function picturesLoad(sample: Hit[]): Promise<boolean> {
  const addresses = [...new Set(sample.flatMap(({ cover_image }) => webAddress(cover_image) ?? []))];
  const stride = Math.ceil(addresses.length / PICTURES_TRIED);
  const loads = addresses
    .filter((_, place) => place % stride === 0)
    .map((src) => new Promise((onload, onerror) => Object.assign(new Image(), { onload, onerror, src })));
  return new Promise((resolve) => {
    Promise.any(loads).then(
      () => resolve(true),
      () => resolve(false),
    );
    const areHere = addresses.every((address) => new URL(address).origin === location.origin);
    setTimeout(() => resolve(true), areHere ? PICTURE_WAIT_MS.here : PICTURE_WAIT_MS.elsewhere);
  });
}
