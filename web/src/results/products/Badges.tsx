/** @jsxImportSource preact */
import { valueName } from "../shop/names";
import type { Shop } from "../shop/shop";
import { useShelf } from "../ui/context";
import { discountOf, type Variant } from "./offer";

/** Empty for a variant in stock. */
export function stockOf(shop: Shop, { availability = "IN_STOCK" }: Variant): string {
  return availability === "IN_STOCK" ? "" : valueName(shop, availability);
}

export function reductionOf(shop: Shop, variant: Variant): string {
  const discount = discountOf(variant);
  return discount > 0 ? `−${shop.number(discount / 100, { style: "percent" })}` : "";
}

export function Badges({ variant }: { variant: Variant }) {
  const { shop } = useShelf();
  const reduction = reductionOf(shop, variant);
  const stock = stockOf(shop, variant);
  if (!reduction && !stock) return null;
  return (
    <p class="badges">
      {reduction && (
        <span class="sale" part="badge sale">
          {reduction}
        </span>
      )}{" "}
      {stock && <span part="badge">{stock}</span>}
    </p>
  );
}
