/** @jsxImportSource preact */
import { useId, useLayoutEffect } from "preact/hooks";
import { make } from "../../widget/dom";
import { useShelf } from "../ui/context";
import { reductionOf, stockOf } from "./Badges";
import type { CardProps } from "./Card";
import { discountOf, titleOf, valueAt } from "./offer";
import type { CardTemplate } from "./template";

/** A card from the shop's template. It is a child of the element, outside the shadow root, so the shop's CSS styles it. */
export function ShopCard({ hit, offer, href, template }: CardProps & { template: CardTemplate }) {
  const { shop } = useShelf();
  const slot = useId();
  const { variant, isFrom, label } = offer;
  const price = variant.sale_price === undefined ? "" : shop.price(variant.sale_price);
  const values: Record<string, string | undefined> = {
    title: titleOf(variant),
    url: href,
    cover_image: shop.pictureAddress(variant.cover_image ?? hit.cover_image) ?? "",
    price: isFrom ? shop.say("price-from", price) : price,
    original_price: discountOf(variant) > 0 ? shop.price(variant.original_price ?? 0) : "",
    discount: reductionOf(shop, variant),
    variant: label ?? "",
    stock: stockOf(shop, variant),
  };
  const valueOf = (name: string) =>
    Object.hasOwn(values, name)
      ? (values[name] ?? "")
      : [valueAt(variant, name)]
          .flat(2)
          .filter((value) => typeof value === "string" || typeof value === "number" || value === true)
          .join(", ");
  const content = JSON.stringify(template.fields.map(valueOf));
  useLayoutEffect(() => {
    const card = shop.element.appendChild(make("div", { slot }, template.render(valueOf)));
    return () => card.remove();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A card is made again only when its values change.
  }, [content]);
  return <slot name={slot} />;
}
