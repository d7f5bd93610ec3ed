import type { Schemas } from "../../client";
import { rangeName } from "../../results/shop/names";
import type { Shop } from "../../results/shop/shop";
import { readRange, writeRange } from "../../results/state/address";
import { type Range, rangeOf, type Search, withRange } from "../../results/state/search";
import { Button } from "../ui";

interface Props {
  shop: Shop;
  search: Search;
  facet: Schemas["RangeFacet"];
  name: string;
  onChange: (search: Search) => void;
}

/** A facet's own ranges, or else two ends to type. */
export function RangeChoices({ shop, search, facet, name, onChange }: Props) {
  const chosen = rangeOf(search, facet.key) ?? {};
  const choose = (range: Range) => onChange(withRange(search, facet.key, range));
  const isDate = facet.key === "created_at";
  if (facet.ranges && !isDate) {
    return (
      <div className="shop-choices">
        {facet.ranges.map(({ from, to, count }) => {
          const range = { from, to, excludesTo: to !== undefined } as Range;
          const isTicked = writeRange(range) === writeRange(chosen);
          return (
            (count > 0 || isTicked) && (
              <label key={writeRange(range)} className="shop-choice">
                <input type="checkbox" checked={isTicked} onChange={() => choose(isTicked ? {} : range)} />
                <span>{rangeName(shop, facet.key, range)}</span> <span className="muted">{shop.number(count)}</span>
              </label>
            )
          );
        })}
      </div>
    );
  }
  const end = (side: "from" | "to", hint: number) => (
    <input
      key={`${side} ${String(chosen[side])}`}
      name={side}
      type={isDate ? "date" : "number"}
      step="any"
      aria-label={shop.say(`range-${side}`, name)}
      placeholder={Number.isNaN(hint) ? undefined : String(hint)}
      defaultValue={chosen[side]}
    />
  );
  return (
    <form
      className="shop-ends"
      onSubmit={(event) => {
        event.preventDefault();
        const ends = Object.fromEntries(new FormData(event.currentTarget)) as Record<"from" | "to", string>;
        choose(readRange(writeRange(ends)) ?? {});
      }}
    >
      {end("from", Math.floor(Number(facet.min)))}
      {end("to", Math.ceil(Number(facet.max)))}
      <Button small type="submit" aria-label={`Apply ${name}`}>
        Apply
      </Button>
    </form>
  );
}
