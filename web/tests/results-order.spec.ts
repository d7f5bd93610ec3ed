import type { Page } from "@playwright/test";
import { OUTFITTER } from "./catalog";
import { expect } from "./fixtures";
import { cards, count, facet, search, test } from "./site";

async function titlesOnPage(page: Page, number: number, total = 62): Promise<string[]> {
  await expect(page.getByRole("link", { name: `Page ${number}` })).toHaveAttribute("aria-current", "page");
  await expect(count(page)).toHaveText(`${total} products`);
  return cards(page).allTextContents();
}

test("one visit to a list keeps one order, whatever is published meanwhile", async ({ page, shop, site }) => {
  shop.build(OUTFITTER, { access: "public" });
  await shop.start();
  const home = site.page(`<aisle-results category="Clothing"></aisle-results>${site.script()}`);
  const firstNow = async () =>
    (await (await fetch(`${shop.address}/v1/search?category=Clothing&rows=1`)).json()).products[0].title;

  await page.goto(home);
  const first = await titlesOnPage(page, 1);
  await cards(page).nth(3).getByRole("link").click();
  await expect(page).toHaveURL(/products/);
  // As a training run does, this turns the order upside down.
  shop.build(
    OUTFITTER.map((record, place) => ({ ...record, popularity: place < 60 ? 1000 * place : 0 })),
    { access: "public" },
  );
  await expect.poll(firstNow).toBe("Shirt 159");

  await page.goBack();
  expect(await titlesOnPage(page, 1)).toEqual(first);
  await page.reload();
  expect(await titlesOnPage(page, 1)).toEqual(first);
  const tab = await page.context().newPage();
  await tab.goto(`${home}/?aisle-page=2`);
  expect(new Set([...first, ...(await titlesOnPage(tab, 2))]).size).toBe(48);
  await tab.close();
  await page.getByRole("link", { name: "Page 3" }).click();
  const third = await titlesOnPage(page, 3);
  await page.getByRole("link", { name: "Previous page" }).click();
  const second = await titlesOnPage(page, 2);
  expect(new Set([...first, ...second, ...third]).size).toBe(62);
  await page.goBack();
  expect(await titlesOnPage(page, 3)).toEqual(third);

  await page.goto(`${home}/another-visit`);
  await expect(cards(page).first()).toHaveText("Shirt 159");

  // A product that leaves the first page must not draw an unseen one onto it.
  const before = await titlesOnPage(page, 1);
  shop.build(
    OUTFITTER.filter(({ product_id }) => product_id !== "shirt-59"),
    { access: "public" },
  );
  await expect.poll(firstNow).toBe("Shirt 100");
  await page.getByRole("link", { name: "Next page" }).click();
  const after = await titlesOnPage(page, 2, 61);
  await page.getByRole("link", { name: "Next page" }).click();
  expect(new Set([...before, ...after, ...(await titlesOnPage(page, 3, 61))]).size).toBe(62);
  await page.getByRole("link", { name: "Page 1" }).click();
  expect(await titlesOnPage(page, 1, 61)).toEqual(before.slice(1));
});

test("campaigns and facets hold however a category was chosen, and leave a chosen order alone", async ({
  page,
  shop,
  site,
}) => {
  const when = { category: ["Clothing", "Shirts"] };
  shop.build(OUTFITTER, {
    access: "public",
    campaigns: [
      { when, hide: ["shirt-0"], pin: { "shirt-50": 0 }, boost_fq: "color:Navy" },
      { when: { query: "returns" }, redirect: "/pages/returns" },
      { when: { query: "boots" }, redirect: "/footwear?q=boots" },
    ],
    contexts: [
      { name: "rest", fallback: true, facets: [{ field: "categories", type: "tree" }] },
      {
        name: "shirts",
        when,
        facets: [
          { field: "categories", type: "tree" },
          { field: "material", name: "Cloth" },
        ],
      },
    ],
  });
  await shop.start();
  await page.goto(site.page(site.script()));

  await facet(page, "Category").getByRole("link", { name: "Clothing" }).click();
  await expect(facet(page, "Category").getByRole("link", { name: "Shirts" })).toHaveText("Shirts 59");

  await page.getByRole("combobox", { name: "Search" }).fill("shirts");
  await page.getByRole("group", { name: "Categories" }).getByRole("option").click();
  await expect(page.getByRole("heading", { name: "Shirts", exact: true })).toBeVisible();
  await expect(count(page)).toHaveText("59 products");
  await expect(facet(page, "Cloth")).toBeVisible();
  await expect(facet(page, "Category").getByRole("link", { name: "Shirts" })).toHaveText("Shirts 59");
  await expect(cards(page).first()).toHaveText("Shirt 150");

  await page.getByLabel("Sort by").selectOption("price_asc");
  await expect(cards(page)).toHaveText(Array.from({ length: 24 }, (_, place) => `Shirt ${101 + place}`));

  await search(page, "returns");
  await expect(page).toHaveURL(`${site.address}/pages/returns`);
  await page.goBack();
  await expect(count(page)).toHaveText("59 products");

  await search(page, "boots");
  await expect(page).toHaveURL(`${site.address}/footwear?q=boots`);
  await page.getByLabel("Sort by").selectOption("price_desc");
  await expect(cards(page).first()).toHaveText("Hiking Boots 109");
  await expect(page).toHaveURL(/price_desc/);
});
