/** @jsxImportSource preact */
import type { Results } from "../api/fetchResults";
import { usePage } from "../ui/context";
import { bannersOf } from "./banner";

/** The campaigns' banners. A picture has its room before it loads, so the products below it stay put. */
export function Banners({ results }: { results: Results }) {
  return bannersOf(usePage().shop, results).map(({ picture, title, text, href, label }, place) => {
    const Frame = href ? "a" : "div";
    return (
      <Frame key={place} class="banner" part="banner" href={href} aria-label={label}>
        {picture && <img part="banner-image" src={picture} alt="" />}
        {title && <strong part="banner-title">{title}</strong>}
        {text && <p part="banner-text">{text}</p>}
      </Frame>
    );
  });
}
