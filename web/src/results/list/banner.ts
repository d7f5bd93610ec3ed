import type { Results } from "../api/fetchResults";
import type { Shop } from "../shop/shop";

interface ShownBanner {
  picture?: string;
  title?: string;
  text?: string;
  href?: string;
  /** Names a link that has no words. */
  label?: string;
}

/** A reply's banners with only their safe addresses, and without those that then have nothing to show. */
export function bannersOf(shop: Shop, { banners = [] }: Results): ShownBanner[] {
  return banners.flatMap(({ image, title, text, url }) => {
    const [picture, href] = [shop.pictureAddress(image), shop.pageAddress(url)];
    return picture || title || text ? { picture, title, text, href, label: title || text ? undefined : href } : [];
  });
}
