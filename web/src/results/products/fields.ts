import type { Shop } from "../shop/shop";

const CARD_FIELDS =
  "product_group_id title variant_title brand categories url cover_image sale_price original_price rating availability color size material".split(
    " ",
  );

/** The fields that a card shows, and `more`. They are patterns, because naming a field that the shop keeps private would be refused. */
export function cardFields(shop: Shop, more: string[]): string[] {
  const fields = [...CARD_FIELDS, ...more, ...(shop.template?.fields ?? [])];
  return shop.needsAllFields ? ["*"] : [...new Set(fields)].map((field) => `${field}*`);
}
