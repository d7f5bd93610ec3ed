import type { Page } from "@playwright/test";
import { expect } from "./fixtures";
import type { Shop } from "./shop";

/** Six jackets, which rank in the order of the alphabet, and a few other things. Each id is its title's first word. */
export const OUTDOORS = [
  ...["Ash", "Birch", "Cedar", "Dogwood", "Elm", "Fir"].map((name, place) => ({
    product_id: name,
    title: `${name} Jacket`,
    brand: place % 2 ? "Tarn" : "Fjell",
    categories: [["Clothing"]],
    cover_image: `/${name}.svg`,
    sale_price: 100 + 10 * place,
    original_price: 150,
    popularity: 10 ** (6 - place),
    custom_attributes: { supplier: "Zanzibar" },
  })),
  ...["Canoe", "Kayak"].map((title) => ({ product_id: title, title, categories: [["Boats"]] })),
  ...["Kukri", "Puukko"].map((name) => ({ product_id: name, title: `${name} Knife`, categories: [["Tools"]] })),
];

export const titles = (page: Page) => page.getByRole("list", { name: "Products" }).getByRole("heading");

export async function show(page: Page, side: "Draft" | "Published"): Promise<void> {
  await page.getByRole("navigation", { name: "Settings to try" }).getByRole("link", { name: side }).click();
  await expect(page.getByRole("region", { name: side })).toBeVisible();
}

/** Waits for a message that screen readers get too. */
export async function expectSaid(page: Page, text: string): Promise<void> {
  await expect(page.getByRole("status").filter({ hasText: text })).toBeAttached();
}

/** The titles that a search of a public index gives. */
export async function shopperGets(shop: Shop, request: object): Promise<string[]> {
  const response = await fetch(`${shop.address}/v1/search`, { method: "POST", body: JSON.stringify(request) });
  const { products } = (await response.json()) as { products: { title: string }[] };
  return products.map(({ title }) => title);
}
