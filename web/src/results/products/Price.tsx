/** @jsxImportSource preact */
import { useShelf } from "../ui/context";
import { discountOf, type Variant } from "./offer";

export function Price({ variant, isFrom }: { variant: Variant; isFrom?: boolean }) {
  const { shop } = useShelf();
  const { sale_price, original_price = 0 } = variant;
  if (sale_price === undefined) return null;
  const isReduced = discountOf(variant) > 0;
  const price = shop.price(sale_price);
  return (
    <p class="price" part="price">
      <strong class={isReduced ? "reduced" : undefined}>{isFrom ? shop.say("price-from", price) : price}</strong>{" "}
      {isReduced && (
        <s>
          <span class="unseen">{shop.say("was")} </span>
          {shop.price(original_price)}
        </s>
      )}
    </p>
  );
}
