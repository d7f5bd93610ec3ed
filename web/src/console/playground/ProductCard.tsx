import { useSortable } from "@dnd-kit/sortable";
import { GripVertical, Package, Pin } from "lucide-react";
import { type PointerEvent, type ReactNode, useState } from "react";
import { discountOf, offerOf } from "../../results/products/offer";
import { valueName } from "../../results/shop/names";
import { productKey, titleOf } from "../draft/catalog";
import type { Hit } from "../schemas";
import { Badge, Button } from "../ui";
import type { Move } from "./moves";
import { headline } from "./reasons";
import { describePin, type StandingPin } from "./report";
import type { Preview } from "./results";
import { Why } from "./Why";

interface Props {
  preview: Preview;
  hit: Hit;
  place: number;
  pin?: StandingPin;
  move?: Move;
  canDrag: boolean;
  isBusy: boolean;
  /** Its controls. */
  children: ReactNode;
}

/** A product as the results element shows it, with why it stands there. */
export function ProductCard({ preview: { shop, results }, hit, place, pin, move, canDrag, isBusy, children }: Props) {
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } = useSortable({
    id: productKey(hit),
    disabled: !canDrag || isBusy,
  });
  const [broken, setBroken] = useState<string>();
  const { variant, isFrom, label } = offerOf(shop, hit, results.search);
  const { sale_price, original_price = 0, availability = "IN_STOCK" } = variant;
  const price = sale_price === undefined ? "" : shop.price(sale_price);
  const picture = shop.pictureAddress(variant.cover_image ?? hit.cover_image);
  const reason = headline(hit, pin !== undefined, results.search.sort !== "relevance");
  // A finger on the picture scrolls the page, so only the handle takes one.
  const onPicture = (event: PointerEvent) => {
    if (event.pointerType === "mouse")
      (listeners?.onPointerDown as ((event: PointerEvent) => void) | undefined)?.(event);
  };
  return (
    <li
      ref={setNodeRef}
      className={`hit ${isDragging ? "hit-dragged" : ""} ${pin ? "hit-pinned" : ""}`}
      style={{
        transform: transform ? `translate(${String(transform.x)}px, ${String(transform.y)}px)` : undefined,
        transition,
      }}
    >
      <div className={canDrag ? "hit-picture hit-handle" : "hit-picture"} onPointerDown={onPicture}>
        {picture && picture !== broken ? (
          <img src={picture} alt="" loading="lazy" draggable={false} onError={() => setBroken(picture)} />
        ) : (
          <Package size={40} strokeWidth={1} aria-hidden />
        )}
        <p className="hit-marks">
          <Badge>{place + 1}</Badge> {move && <Badge tone={move.tone}>{move.label}</Badge>}
        </p>
      </div>
      <div className="hit-text">
        {hit.brand && !hit.title?.startsWith(hit.brand) && <p className="muted small">{hit.brand}</p>}
        <h3>{titleOf(variant)}</h3>
        {label && <p className="muted small">{label}</p>}
        <p className="hit-price">
          <strong>{isFrom ? shop.say("price-from", price) : price}</strong>{" "}
          {discountOf(variant) > 0 && (
            <s className="muted small">
              <span className="visually-hidden">{shop.say("was")} </span>
              {shop.price(original_price)}
            </s>
          )}{" "}
          {availability !== "IN_STOCK" && <Badge>{valueName(shop, availability)}</Badge>}
        </p>
        {pin && (
          <p className={pin.placed === pin.asked ? "hit-pin small" : "pin-astray small"}>
            <Pin size={13} aria-hidden /> {describePin(pin)}
          </p>
        )}
        {hit._explanation ? (
          <details className="hit-reason">
            <summary>{reason}</summary>
            <Why explanation={hit._explanation} score={hit._search_score} />
          </details>
        ) : (
          <p className="hit-reason">{reason}</p>
        )}
      </div>
      <div className="hit-controls">
        {canDrag && (
          <Button
            ref={setActivatorNodeRef}
            {...attributes}
            {...listeners}
            small
            variant="quiet"
            className="hit-handle"
            icon={GripVertical}
            title="Drag to pin"
            aria-label={`Move ${titleOf(hit)}`}
          />
        )}
        {children}
      </div>
    </li>
  );
}
