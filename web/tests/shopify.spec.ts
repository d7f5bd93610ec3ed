import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { Liquid } from "liquidjs";
import { shopifySnippet } from "../src/console/keys/snippets";
import { expect, expectAccessible } from "./fixtures";
import { hits, OUTAGES, SCREENS, serveExport, test as base } from "./platform";
import { count, facet, results, search } from "./site";

/** With a copy of Dawn in this folder, its own scripts and style sheets take the place of the stand-ins. */
const DAWN = process.env.AISLE_DAWN;
const ASSETS = DAWN
  ? {
      folder: join(DAWN, "assets"),
      scripts: ["global.js", "search-form.js", "predictive-search.js", "facets.js"],
      styles: ["base.css", "component-predictive-search.css", "component-price.css"],
    }
  : { folder: "tests/shopify", scripts: ["theme.js"], styles: ["theme.css"] };

const EXPORT = `Handle,Title,Vendor,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Price
parka,Summit Parka,Fjell,Coats & Capes,true,Size,S,SP-4410,200
parka,,,,,,L,SP-4411,240
cape,Rain Cape,Tarn,Coats & Capes,true,Title,Default Title,RC-1,60
hood,Parka Hood <b>Fur</b>,Tarn,Hats,true,Title,Default Title,PH-1,25
`;

const ownSection = (q: string | null) => `<div id="shopify-section-predictive-search">Shopify’s suggestions for ${q}
<span data-predictive-search-live-region-count-value>1</span></div>`;

/** The folders of the shop's markets. Its first language is German, and its currency the euro. */
const MARKETS: Record<string, { language: string; currency: string } | undefined> = {
  "": { language: "de", currency: "EUR" },
  "/de-at": { language: "de", currency: "EUR" },
  "/de-ch": { language: "de", currency: "CHF" },
  "/fr": { language: "fr", currency: "EUR" },
};

function render(theme: string, { pathname, searchParams }: URL): string {
  if (pathname.startsWith("/assets/")) return readFileSync(join(ASSETS.folder, basename(pathname)), "utf8");
  if (pathname.endsWith("/search/suggest")) return ownSection(searchParams.get("q"));
  const folder = Object.keys(MARKETS).findLast((name) => pathname.startsWith(`${name}/`)) ?? "";
  const [, kind, handle, tag] = pathname.slice(folder.length).split("/");
  const terms = searchParams.get("q");
  return new Liquid().parseAndRenderSync(theme, {
    ...ASSETS,
    folder,
    shop: { currency: "EUR" },
    cart: { currency: { iso_code: MARKETS[folder]?.currency } },
    routes: { root_url: folder || "/" },
    settings: { predictive_search_show_price: true },
    request: {
      page_type: kind === "collections" ? "collection" : kind,
      locale: { iso_code: MARKETS[folder]?.language, primary: MARKETS[folder]?.language === "de" },
    },
    search: { performed: !!terms, terms, types: [searchParams.get("type") ?? "product"] },
    collection: { handle, title: handle === "coats" ? "Coats & Capes" : handle },
    current_tags: tag && [tag],
  });
}

/** `store` is the origin of a shop that has pasted the snippet, and listed two collections in it. */
const test = base.extend<{ store: string }>({
  store: async ({ shop, host }, provide) => {
    const connection = await serveExport(shop, EXPORT, { base_url: "https://shop.example" });
    const snippet = shopifySnippet(connection).replace("= ''", "= 'all,coats'");
    const theme = readFileSync("tests/shopify/theme.liquid", "utf8").replace("</body>", `${snippet}</body>`);
    await provide(await host((url) => render(theme, url)));
  },
});

const field = (page: Page) => page.locator("header").getByRole("combobox");
const option = (page: Page, name: string) =>
  page.getByRole("group", { name: "Produkte" }).getByRole("option", { name });

for (const [screen, viewport] of Object.entries(SCREENS)) {
  test(`on a ${screen}, Aisle fills Dawn's suggestions, search page and listed collections`, async ({
    page,
    store,
  }) => {
    await page.setViewportSize(viewport);
    await page.goto(`${store}/de-at/`);
    await field(page).fill("prka");
    await expect(option(page, "Summit Parka")).toContainText(/Ab 200,00\s€/);
    await expect(option(page, "Parka Hood <b>Fur</b>")).toBeVisible();
    await expect(page.locator(".predictive-search-status")).toHaveText(/^Vorschläge: \d$/);
    // Dawn's script needs a link inside each option.
    expect((await new AxeBuilder({ page }).disableRules("nested-interactive").analyze()).violations).toEqual([]);

    await field(page).fill("SP-4411");
    await expect(option(page, "Parka Hood")).toBeHidden();
    await expect(option(page, "Summit Parka")).toBeVisible();
    await expect(async () => {
      await page.keyboard.press("ArrowDown");
      expect(await field(page).getAttribute("aria-activedescendant")).toBe("predictive-search-option-product-1");
    }).toPass();
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(`${store}/de-at/products/parka`);

    await page.waitForLoadState();
    await search(page, "prka");
    await expect(hits(page)).toHaveText(["Summit Parka", "Parka Hood <b>Fur</b>"]);
    await expect(hits(page).first().getByRole("link")).toHaveAttribute("href", `${store}/de-at/products/parka`);
    await expect(page.locator("main")).not.toContainText("Shopify", { useInnerText: true });
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);

    await page.goto(`${store}/collections/coats`);
    await expect(count(page)).toHaveText("2 Produkte");
    await expect(page.locator("main")).not.toContainText("Shopify", { useInnerText: true });
    await page.goto(`${store}/collections/all`);
    await expect(count(page)).toHaveText("3 Produkte");
  });
}

test("Back undoes a filter of Aisle's, and Dawn's filters keep still", async ({ page, store }) => {
  await page.goto(`${store}/search?q=parka`);
  await facet(page, "Marke").getByRole("checkbox", { name: "Fjell" }).check();
  await expect(hits(page)).toHaveCount(1);
  await page.goBack();
  await expect(hits(page)).toHaveCount(2);
  await expect(page.locator("#ProductGridContainer")).toHaveText("Shopify’s grid");
});

test("Shopify keeps the pages whose products, prices or language the index lacks", async ({ page, store }) => {
  for (const path of ["/collections/sale", "/collections/coats/red", "/search?q=parka&type=article"]) {
    await page.goto(store + path);
    await expect(page.getByText("Shopify’s grid")).toBeVisible();
    await expect(results(page)).toHaveCount(0);
  }
  for (const market of ["/de-ch", "/fr"]) {
    await page.goto(`${store}${market}/search?q=parka`);
    await expect(page.locator("script[data-key]")).toHaveCount(0);
  }
});

test("a chosen suggestion is reported only while Shopify says that the shopper consents", async ({
  page,
  store,
  reported,
}) => {
  const choose = async () => {
    await page.goto(store);
    await field(page).fill("cape");
    await option(page, "Rain Cape").click();
    await page.waitForURL("**/products/cape");
  };
  const answer = (consent: string) =>
    page.evaluate((consent) => {
      sessionStorage.consent = consent;
      document.dispatchEvent(new CustomEvent("visitorConsentCollected"));
    }, consent);
  const stored = () => page.evaluate(() => localStorage.length);

  await choose();
  expect([reported.length, await stored()]).toEqual([0, 0]);

  await answer("yes");
  await choose();
  await expect
    .poll(() => reported)
    .toMatchObject([
      { type: "search", search: { keywords: "cape" } },
      { type: "click", product_ids: ["cape"], position: 1 },
    ]);

  await answer("no");
  await expect.poll(stored).toBe(0);
});

for (const [outage, cause] of Object.entries(OUTAGES)) {
  test(`Shopify's own search works if Aisle ${outage}`, async ({ page, shop, store }) => {
    await cause(page, shop);
    await page.goto(`${store}/search?q=parka`, { waitUntil: "domcontentloaded" });
    if (!outage.includes("script")) await page.waitForLoadState();
    await expect(page.getByText("Shopify’s grid")).toBeVisible();
    await field(page).fill("cape");
    await expect(page.getByText("Shopify’s suggestions for cape")).toBeVisible();
  });
}
