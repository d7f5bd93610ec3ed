import { bannersOf } from "../../results/list/banner";
import type { Preview } from "./results";

/** The campaigns' banners. Each says where it leads, since a path is one of the shop's site. */
export function Banners({ preview: { shop, results } }: { preview: Preview }) {
  return results.banners?.flatMap((banner, place) =>
    bannersOf(shop, { ...results, banners: [banner] }).map(({ picture, title, text }) => (
      <div key={place} className="shop-banner" role="group" aria-label="Banner">
        {picture && <img src={picture} alt="" />}
        {title && <strong>{title}</strong>}
        {text && <p>{text}</p>}
        {banner.url && <p className="muted small">Leads to {banner.url}</p>}
      </div>
    )),
  );
}
