import { MOST_CATEGORIES, useCategories } from "./catalog";
import { categoriesLike } from "./lookalikes";
import { Offers } from "./Offers";

/** Says if the catalog lacks a category, and offers those that may be meant. */
export function CategoryOffers({ typed, onTake }: { typed: string; onTake: (category: string) => void }) {
  const paths = useCategories().map(({ value }) => value);
  const isKnown = paths.length > 0 && paths.length < MOST_CATEGORIES;
  const offers = categoriesLike(typed, paths);
  const doubt = offers && (isKnown || offers.length > 0) && `Your catalog has no category “${typed.trim()}”.`;
  return <Offers doubt={doubt} offers={offers} onTake={onTake} />;
}
