/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../client";
import { fieldName } from "../shop/names";
import type { Shop } from "../shop/shop";
import type { Search } from "../state/search";
import { usePage } from "../ui/context";
import { Icon } from "../ui/Icon";
import { branchesOf } from "./CategoryTree";
import { ListFilter } from "./ListFilter";
import { RangeFilter } from "./RangeFilter";

export type Facet = Schemas["Facet"];

const OPEN_AT_FIRST = 5;

/** The facets that offer a choice, or hold one. */
export function shownFacets(shop: Shop, facets: Facet[], search: Search): Facet[] {
  return facets.filter((facet) => {
    if (facet.type === "tree") return branchesOf(shop, facet.values).length > 0;
    if (facet.key === "categories" && shop.categoryName) return false;
    return isChosen(facet, search) || (facet.type === "range" ? facet.min !== facet.max : facet.values.length > 1);
  });
}

function isChosen({ key }: Facet, { filters }: Search): boolean {
  return filters.some(({ field }) => field === key);
}

export function Filters({ facets }: { facets: Facet[] }) {
  const { shop, search } = usePage();
  return (
    <div class="filters">
      {facets.map((facet, place) => {
        const name = fieldName(shop, facet.key, facet.name);
        return (
          <Section key={facet.key + facet.type} name={name} opens={place < OPEN_AT_FIRST || isChosen(facet, search)}>
            {facet.type === "range" ? (
              <RangeFilter facet={facet} name={name} />
            ) : (
              <ListFilter facet={facet} name={name} />
            )}
          </Section>
        );
      })}
    </div>
  );
}

function Section({ name, opens, children }: { name: string; opens: boolean; children: ComponentChildren }) {
  // A section opens when it comes to the top or holds a choice, but none closes under the shopper's hand.
  const [hasOpened, setOpened] = useState(opens);
  if (opens && !hasOpened) setOpened(true);
  return (
    <details part="facet" open={hasOpened} aria-label={name}>
      <summary part="facet-name">
        {name} <Icon name="down" />
      </summary>
      {children}
    </details>
  );
}
