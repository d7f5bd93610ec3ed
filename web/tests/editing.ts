import type { Locator, Page } from "@playwright/test";
import { expect } from "./fixtures";
import type { Shop } from "./shop";

export const MARKUP = "<img src=x onerror=alert(1)> Sofa";
export const RECORDS = [
  { product_id: "oak", title: "Sofa", brand: "Fjell", sale_price: 900, categories: [["Living", "Sofas"]] },
  { product_id: "bed-s", product_group_id: "bed", title: "Corner Sofa Bed", brand: "Tarn", size: "S" },
  { product_id: "bed-l", product_group_id: "bed", title: "Corner Sofa Bed", brand: "Tarn", size: "L" },
  { product_id: "odd", title: MARKUP, cover_image: "javascript:alert(1)", availability: "OUT_OF_STOCK" },
  { product_id: "lamp", title: "Desk Lamp", brand: "Tarn", custom_attributes: { bulb_type: "LED" } },
];

/** The draft as another editor has it. */
export function otherEditor(shop: Shop) {
  const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
  const address = () => `${shop.address}/v1/indexes/products/settings`;
  const read = async () => (await (await fetch(address(), { headers })).json()) as Record<string, unknown>;
  const save = async (change: object) => {
    const body = JSON.stringify({ ...(await read()), ...change });
    expect((await fetch(address(), { method: "PUT", headers, body })).status).toBe(200);
  };
  return { read, save };
}

export function press(within: Page | Locator, name: string): Promise<void> {
  return within.getByRole("button", { name, exact: true }).press("Enter");
}

export async function save(page: Page, button = "Save"): Promise<void> {
  await press(page.getByRole("dialog"), button);
  await expect(page.getByRole("dialog")).toBeHidden();
}
