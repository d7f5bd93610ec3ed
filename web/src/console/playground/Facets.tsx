import { X } from "lucide-react";
import { useState } from "react";
import { useSearchParams } from "react-router";
import { isChosen, shownFacets } from "../../results/filters/shown";
import { fieldName, rangeName, valueName } from "../../results/shop/names";
import { type Search, withRange, withValues } from "../../results/state/search";
import { formatList } from "../draft/lists";
import { Button } from "../ui";
import { ListChoices } from "./ListChoices";
import { RangeChoices } from "./RangeChoices";
import type { Preview } from "./results";
import { withFilters, withParameters } from "./trial";

const OPEN_AT_FIRST = 5;

/** Where the facets stand beside the products, as in playground.css. */
const WIDE = "(width > 64rem)";

interface Props {
  preview: Preview;
  /** With the latest choices, which the preview may not have yet. */
  search: Search;
}

/** The facets that a shopper gets. A category that is chosen in them becomes the search's own. */
export function Facets({ preview, search }: Props) {
  const [parameters, setParameters] = useSearchParams();
  const [isWide] = useState(() => matchMedia(WIDE).matches);
  const { shop, results } = preview;
  const facets = shownFacets(shop, results.facets ?? [], search);
  if (facets.length === 0) return null;
  const onChange = ({ filters }: Search) => setParameters(withFilters(parameters, filters));
  const onCategory = (path: string[]) => setParameters(withParameters(parameters, { category: formatList(path, ">") }));
  return (
    <details className="shop-facets" aria-label="Filters" open={isWide}>
      <summary>Filters</summary>
      {facets.map((facet, place) => {
        const name = fieldName(shop, facet.key, facet.name);
        return (
          <details
            key={facet.key + facet.type}
            aria-label={name}
            open={place < OPEN_AT_FIRST || isChosen(facet, search)}
          >
            <summary>{name}</summary>
            {facet.type === "range" ? (
              <RangeChoices {...{ shop, search, facet, name, onChange }} />
            ) : (
              <ListChoices {...{ preview, search, facet, onChange, onCategory }} />
            )}
          </details>
        );
      })}
    </details>
  );
}

/** The facets' choices, each as a button that takes it away. */
export function ChosenFilters({ preview: { shop, results }, search }: Props) {
  const [parameters, setParameters] = useSearchParams();
  const chosen = search.filters.flatMap((filter): [string, Search][] => {
    const { field } = filter;
    const name = fieldName(shop, field, results.facets?.find(({ key }) => key === field)?.name);
    if ("range" in filter) return [[`${name}: ${rangeName(shop, field, filter.range)}`, withRange(search, field, {})]];
    return filter.values.map((value, place) => [
      `${name}: ${valueName(shop, value)}`,
      withValues(search, field, filter.values.toSpliced(place, 1)),
    ]);
  });
  if (chosen.length === 0) return null;
  return (
    <div className="row shop-chosen">
      {chosen.map(([text, { filters }]) => (
        <Button
          key={text}
          small
          icon={X}
          aria-label={`Remove ${text}`}
          onClick={() => setParameters(withFilters(parameters, filters))}
        >
          {text}
        </Button>
      ))}
    </div>
  );
}
