import { useState } from "react";
import type { FacetValue } from "../../shared/replies";
import { valueName } from "../shop/names";
import { useShop } from "../shop/shop";
import { fromSmallToLarge, holdsSizes } from "../shop/sizes";
import { isSame, valuesOf, withValueToggled } from "../state/search";
import { useSearch } from "../state/useSearch";

const SHOWN_AT_FIRST = 6;

export function TermFilter({ field, values }: { field: string; values: FacetValue[] }) {
  const { search, go } = useSearch();
  const [showsAll, setShowsAll] = useState(false);
  const isChosen = ({ value }: FacetValue) => valuesOf(search, field).some((chosen) => isSame(chosen, String(value)));
  const { facets: asked } = useShop();
  const ordered = !asked && holdsSizes(field) ? fromSmallToLarge(values) : values;
  const shown = ordered.filter(
    (value, place) => showsAll || place < SHOWN_AT_FIRST || value.selected || isChosen(value),
  );
  return (
    <>
      {shown.map((option) => (
        <label className="choice" key={String(option.value)}>
          <input
            type="checkbox"
            checked={isChosen(option)}
            onChange={() => go(withValueToggled(search, field, String(option.value)))}
          />
          <span>{valueName(option.value)}</span> <span className="count">{option.count.toLocaleString()}</span>
        </label>
      ))}
      {(showsAll || shown.length < values.length) && (
        <button className="link" type="button" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show ${values.length - shown.length} more`}
        </button>
      )}
    </>
  );
}
