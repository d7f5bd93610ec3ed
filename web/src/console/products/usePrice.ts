import { usePublishedShop } from "../draft/catalog";

/** Writes prices in the currency that shoppers see, once there is a publication. */
export function usePrice(): (price?: number) => string {
  const { currency } = usePublishedShop();
  const format = new Intl.NumberFormat(
    undefined,
    currency ? { style: "currency", currency } : { minimumFractionDigits: 2 },
  );
  return (price) => (price === undefined ? "" : format.format(price));
}
