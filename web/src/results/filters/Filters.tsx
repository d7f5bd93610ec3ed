/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { fieldName } from "../shop/names";
import { usePage } from "../ui/context";
import { Icon } from "../ui/Icon";
import { ListFilter } from "./ListFilter";
import { RangeFilter } from "./RangeFilter";
import { type Facet, isChosen } from "./shown";

const OPEN_AT_FIRST = 5;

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
