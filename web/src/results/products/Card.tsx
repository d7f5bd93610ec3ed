/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { useShelf } from "../ui/context";
import { Swatch } from "../ui/Swatch";
import { Badges } from "./Badges";
import { type Hit, type Offer, titleOf, valuesAmong, variantsOf } from "./offer";
import { Price } from "./Price";

export interface CardProps {
  hit: Hit;
  offer: Offer;
  href: string;
}

const MOST_SWATCHES = 5;

/** Aisle's own card. Its child is the picture. */
export function Card({ hit, offer, href, children }: CardProps & { children: ComponentChildren }) {
  const { shop } = useShelf();
  const { variant, label, isFrom, hasOthersInStock } = offer;
  const { title, brand, categories, rating, _missing_keywords: missing = [] } = hit;
  const caption = brand && !title?.startsWith(brand) ? brand : categories?.[0]?.at(-1);
  const colors = valuesAmong(variantsOf(hit), "color");
  return (
    <div class="card" part="card">
      {children}
      <div class="card-text">
        {caption && (
          <p class="caption" part="caption">
            {caption}
          </p>
        )}
        <h3 part="title">
          <a href={href}>{titleOf(variant)}</a>
        </h3>
        <p class="facts" part="facts">
          {!!rating && (
            <span role="img" aria-label={`${shop.say("rating")} ${shop.number(rating)}`}>
              ★ {shop.number(rating, { minimumFractionDigits: 1, maximumFractionDigits: 1 })}
            </span>
          )}
          {colors.length > 1 && (
            <span
              class="swatches"
              role="img"
              aria-label={`${shop.say("color")}: ${colors.join(", ")}`}
              title={colors.join(", ")}
            >
              {colors.slice(0, MOST_SWATCHES).map((name) => (
                <Swatch key={name} name={name} />
              ))}
              {colors.length > MOST_SWATCHES && `+${colors.length - MOST_SWATCHES}`}
            </span>
          )}
        </p>
        {missing.length > 0 && (
          <p class="facts">
            {shop.say("missing")} <s>{missing.join(", ")}</s>
          </p>
        )}
        <div class="offer">
          {label && (
            <p class="facts" part="variant">
              {label}
            </p>
          )}
          <Price variant={variant} isFrom={isFrom} />
          <Badges variant={variant} />
          {hasOthersInStock && <p class="facts">{shop.say("others-in-stock")}</p>}
        </div>
      </div>
    </div>
  );
}
