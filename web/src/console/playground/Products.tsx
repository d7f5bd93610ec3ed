import { useState } from "react";
import type { Results } from "../../results/api/fetchResults";
import { productKey } from "../draft/catalog";
import { formatNumber } from "../format";
import { Button } from "../ui";
import { HitControls } from "./HitControls";
import { moveOf } from "./moves";
import { ProductCard } from "./ProductCard";
import { standingPins } from "./report";
import type { Preview } from "./results";
import { SortableGrid } from "./SortableGrid";
import type { Side } from "./trial";
import { type Placing, productOf } from "./usePlacing";

/** As many as a shopper's page has. */
const STEP = 24;

interface Props {
  preview: Preview;
  side: Side;
  /** The other side's results. */
  other?: Results;
  canPin: boolean;
  /** The preview is of an earlier search, or is about to change. */
  isBusy: boolean;
  /** Absent where nothing can be changed. */
  placing?: Placing;
}

export function Products({ preview, side, other, canPin, isBusy, placing }: Props) {
  const [shown, setShown] = useState(STEP);
  const { products, total } = preview.results;
  const hits = (placing?.expected ?? products).slice(0, shown);
  const pins = standingPins(preview.results);
  const drop = (from: number, to: number) => {
    const hit = hits[from];
    if (hit) placing?.pin(productOf(hit), to);
  };
  return (
    <>
      <SortableGrid hits={hits} pinned={[...pins.keys()]} onDrop={drop}>
        {hits.map((hit, place) => {
          const pin = pins.get(products.findIndex((one) => productKey(one) === productKey(hit)));
          return (
            <ProductCard
              key={productKey(hit)}
              preview={preview}
              hit={hit}
              place={place}
              pin={pin}
              move={moveOf(hit, place, side, other)}
              canDrag={canPin}
              isBusy={isBusy}
            >
              {placing && <HitControls product={productOf(hit)} {...{ pin, total, canPin, isBusy, placing }} />}
            </ProductCard>
          );
        })}
      </SortableGrid>
      {products.length > shown ? (
        <Button onClick={() => setShown(shown + STEP)}>Show more</Button>
      ) : (
        total > products.length && (
          <p className="muted small">
            These are the first {products.length} of {formatNumber(total)} products.
          </p>
        )
      )}
    </>
  );
}
