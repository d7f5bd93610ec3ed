/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import { emit, opensElsewhere } from "../../widget/dom";
import { useShelf } from "../ui/context";
import { Card } from "./Card";
import { type Hit, offerOf } from "./offer";
import { Picture } from "./Picture";
import { ShopCard } from "./ShopCard";

/** If this many pictures are broken before one has loaded, the cards do without, as for an export's relative paths. */
const BROKEN_PICTURES = 6;

/** `start` is how many results come before these, if they are results. */
export function Grid({ hits, start }: { hits: Hit[]; start?: number }) {
  const { shop, visit, search } = useShelf();
  const [pictures, setPictures] = useState({ loaded: 0, broken: 0 });
  const onSettled = (isLoaded: boolean) =>
    setPictures(({ loaded, broken }) => (isLoaded ? { loaded: 1, broken } : { loaded, broken: broken + 1 }));
  const { template } = shop;
  const hasPictures =
    hits.some(({ cover_image }) => shop.pictureAddress(cover_image)) &&
    (pictures.loaded > 0 || pictures.broken < BROKEN_PICTURES);
  return (
    <ul class={hasPictures || template ? "grid pictured" : "grid"} part="grid">
      {hits.map((hit, place) => {
        const offer = offerOf(shop, hit, visit.results?.search ?? search);
        const { variant } = offer;
        const position = start === undefined ? undefined : start + place + 1;
        const details = { ...search, product: variant.product_id };
        const page = shop.pageAddress(variant.url ?? hit.url);
        const href = page ?? shop.addresses.of(details);
        const onClick = (event: MouseEvent) => {
          const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
          if (!link || event.button > 1) return;
          visit.remember?.(position);
          // A shop's own card may have other links, such as one to a wish list.
          if (template?.fields.includes("url") && !link.href.startsWith(href)) return;
          visit.reportClick(variant.product_id, position);
          if (opensElsewhere(event)) return;
          const follows = emit(shop.element, "aisle-select", {
            query: search.q,
            url: link.href,
            product: variant,
            position,
          });
          const opensDetails = !page && link.href === href;
          if (!follows || opensDetails) event.preventDefault();
          if (follows && opensDetails) visit.go?.(details);
        };
        const props = { hit, offer, href };
        return (
          <li key={hit.product_id} data-position={position} onClick={onClick} onAuxClick={onClick}>
            {template ? (
              <ShopCard {...props} template={template} />
            ) : (
              <Card {...props}>
                {hasPictures && (
                  <Picture src={shop.pictureAddress(variant.cover_image ?? hit.cover_image)} onSettled={onSettled} />
                )}
              </Card>
            )}
          </li>
        );
      })}
    </ul>
  );
}
