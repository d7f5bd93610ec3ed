import { execFileSync, spawnSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { wooCommerceSnippet } from "../src/console/keys/snippets";
import { expect, expectAccessible } from "./fixtures";
import { hits, OUTAGES, SCREENS, serveExport, test as base } from "./platform";
import { card, count, results } from "./site";

const EXPORT = `ID,Type,SKU,Name,Published,Visibility in catalog,In stock?,Regular price,Categories,Parent
7,simple,SP-1,Summit Parka,1,visible,1,200,Outdoor > Coats & Capes,
8,simple,RC-1,Rain Cape,1,visible,1,60,Outdoor > Coats & Capes,
9,simple,PH-1,Parka Hood,1,visible,1,25,Outdoor > Hats,
10,simple,OC-1,Opera Cape,1,visible,1,90,Evening > Coats & Capes,
`;

/** `store` is the origin of a shop that has pasted the snippet. */
const test = base.extend<{ store: string }>({
  store: async ({ shop, host }, provide) => {
    const php = ({ search }: URL) => ["tests/woocommerce/wordpress.php", search.slice(1), snippet];
    const origin = await host((url) => execFileSync("php", php(url), { encoding: "utf8" }));
    const snippet = wooCommerceSnippet(await serveExport(shop, EXPORT, { base_url: origin }));
    await provide(origin);
  },
});

test.skip(
  !process.env.CI && spawnSync("php", ["--version"]).status !== 0,
  "The snippet is PHP. Install php-cli to run it.",
);

const field = (page: Page) => page.getByLabel("Search products");
const expectNoneOfWooCommerces = (page: Page) =>
  expect(page.locator("main")).not.toContainText("WooCommerce", { useInnerText: true });

for (const [screen, viewport] of Object.entries(SCREENS)) {
  test(`on a ${screen}, Aisle takes over the product search and the categories`, async ({ page, store }) => {
    await page.setViewportSize(viewport);
    for (const theme of ["classic", "block"]) {
      await page.goto(`${store}/?theme=${theme}`);
      await field(page).fill("summit");
      const suggested = page.getByRole("option", { name: "Summit Parka" }).filter({ hasText: "€200.00" });
      await expect(suggested).toBeInViewport({ ratio: 1 });
      await expectAccessible(page);
      await suggested.click();
      await page.waitForURL(`${store}/?post_type=product&p=7`);

      // WooCommerce finds nothing for the first, and for the second one product, whose page it would open.
      for (const words of ["prka", "parka"]) {
        await page.goto(`${store}/?theme=${theme}`);
        await field(page).fill(words);
        await page.keyboard.press("Enter");
        await expect(hits(page)).toHaveText(["Summit Parka", "Parka Hood"]);
        await expect(page.getByRole("heading", { level: 1 })).toHaveText("Results for “parka”");
        await expectNoneOfWooCommerces(page);
      }
      await expect(card(page, "Summit Parka")).toContainText("€200.00");
      await expect(page.getByText("Best sellers")).toBeVisible();
      expect((await results(page).boundingBox())?.width).toBeGreaterThanOrEqual(Math.min(viewport.width, 1200));
      await expectAccessible(page);

      await page.goto(`${store}/?product_cat=2&theme=${theme}`);
      await expect(count(page)).toHaveText("2 products");
      await expect(card(page, "Rain Cape")).toBeVisible();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("A page of the shop");
      await expectNoneOfWooCommerces(page);
    }
  });
}

test("WordPress keeps the search of posts, the shop page, and pages in another currency", async ({ page, store }) => {
  for (const query of ["s=parka", "post_type=product", "s=parka&post_type=product&currency=CHF"]) {
    await page.goto(`${store}/?${query}`);
    await page.getByLabel("Search posts").fill("parka");
    await expect(page.getByRole("combobox")).toHaveCount(0);
    await expect(results(page)).toHaveCount(0);
  }
});

for (const [outage, cause] of Object.entries(OUTAGES)) {
  test(`WooCommerce's own search works if Aisle ${outage}`, async ({ page, shop, store }) => {
    await cause(page, shop);
    await page.goto(store, { waitUntil: "domcontentloaded" });
    await field(page).fill("parka");
    await page.keyboard.press("Enter");
    await page.waitForURL(/s=parka/, { waitUntil: outage.includes("script") ? "domcontentloaded" : "load" });
    for (const part of ["heading", "count", "grid"])
      await expect(page.getByText(`WooCommerce’s ${part}`)).toBeVisible();
  });
}
