import type { Page } from "@playwright/test";
import { CATALOG, MARKUP } from "./catalog";
import { expect, expectAccessible } from "./fixtures";
import { cards, count, search, tabTo, test } from "./site";

const field = (page: Page) => page.getByRole("combobox", { name: "Search" });

test("a shopper searches, narrows and opens a product", async ({ page, shop, site, reported }) => {
  const campaigns = [
    { name: "help", when: { query: "returns" }, redirect: `${site.address}/pages/returns` },
    { name: "path", when: { query: "shipping" }, redirect: "/pages/shipping" },
  ];
  shop.build(CATALOG, { currency: "EUR", campaigns });
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();
  const home = `${shop.address}/?key=${key}`;

  await test.step("without a publishable key, the page says how to get one", async () => {
    await page.goto(`${shop.address}/?key=sk_1_secret`);
    await expect(page.getByRole("alert")).toContainText("was not used");
    expect(page.url()).not.toContain("sk_");
    await expectAccessible(page);
    await page.getByLabel("Publishable key").fill(key.slice(0, -4));
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toHaveText("That key is wrong, or has been revoked.");
    await page.getByLabel("Publishable key").fill(key);
    await page.keyboard.press("Enter");
    await expect(count(page)).toHaveText("32 products");
    await expect(page.locator("summary")).toContainText(["Category", "Price", "Brand", "Fit"]);
    await expect(page.getByRole("link", { name: "Clothing 30 products" })).toBeVisible();
    await expectAccessible(page);
    await page.goto(`${home}&report=1`);
    await page.getByRole("button", { name: "Allow" }).click();
    await page.goto(home);
  });

  await test.step("by keyboard alone", async () => {
    await tabTo(page, field(page));
    await page.keyboard.type("jaket\n");
    await expect(page.getByText("Showing results for jacket")).toBeVisible();
    await tabTo(page, page.getByLabel("Sort by"));
    await page.keyboard.press("ArrowDown");
    await expect(cards(page).first()).toHaveText("Down Jacket 100");
    await tabTo(page, page.getByLabel("Price from"));
    await page.keyboard.type("100\n");
    await expect(count(page)).toHaveText("25 products");
    const tarn = page.getByRole("checkbox", { name: "Tarn" });
    await tabTo(page, tarn);
    await page.keyboard.press("Space");
    await expect(count(page)).toHaveText("8 products");
    await expect(tarn).toBeFocused();
    await expectAccessible(page);
    await tabTo(page, cards(page).first().getByRole("link"));
    await page.keyboard.press("Enter");
    await expect(page.getByRole("dialog", { name: "Down Jacket 106" })).toContainText("€110.00");
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(cards(page).first().getByRole("link")).toBeFocused();
    await expect
      .poll(() => reported)
      .toMatchObject([
        { type: "search", search: { keywords: "jaket", total: 30 } },
        { type: "click", product_ids: ["jacket-6"], position: 1 },
      ]);
  });

  await test.step("the address holds the state", async () => {
    await page.getByRole("link", { name: "Remove Brand: Tarn" }).click();
    await page.getByRole("link", { name: "Next page" }).click();
    await expect(cards(page)).toHaveText(["Rain Jacket 129"]);
    await page.reload();
    await expect(cards(page)).toHaveText(["Rain Jacket 129"]);
    await page.goBack();
    await page.goBack();
    await expect(page.getByRole("checkbox", { name: "Tarn" })).toBeChecked();
    await expect(field(page)).toHaveValue("jaket");
    expect(reported).toHaveLength(2);
    await page.goto(`${home}&q=jacket&page=99&sort=x&f.nothing=1&r.sale_price=a..b&f.custom_attributes.cost=1&%zz`);
    await expect(page).toHaveURL(`${home}&q=jacket&%25zz=&page=2`);
    await expect(cards(page)).toHaveCount(6);
  });

  await test.step("declined corrections, partial matches and markup", async () => {
    await field(page).fill("jaket");
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "jaket" }).click();
    await expect(page.getByRole("heading", { name: "No results for “jaket”" })).toBeVisible();
    await expect(page.getByText("Did you mean jacket?")).toBeVisible();
    await expectAccessible(page);
    await field(page).fill("ridge tent submarine");
    await page.keyboard.press("Enter");
    await expect(page.getByText("match only some of your words")).toBeVisible();
    await expect(page.getByText("−25% Sold out")).toBeVisible();
    await field(page).fill(MARKUP);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Results for “${MARKUP}”`);
    await page.getByRole("link", { name: `Lantern ${MARKUP}` }).click();
    await expect(page.getByRole("dialog")).toContainText(`Camping › ${MARKUP}`);
    await expect(page.locator('main img, [href^="javascript"]')).toHaveCount(0);
    await page.goBack();
    await expect(page.getByRole("dialog")).toBeHidden();
  });

  await test.step("a failed search says so, and keeps the words", async () => {
    await page.route("**/v1/search*", (route) => route.abort(), { times: 2 });
    await field(page).fill("rain");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toContainText("not answering");
    await expect(cards(page)).toHaveCount(0);
    await expect(field(page)).toHaveValue("rain");
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(count(page)).toHaveText("15 products");
  });

  await test.step("on a phone the filters are in a dialog", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    await page.getByRole("link", { name: "Shop", exact: true }).click();
    await page.getByRole("button", { name: "Filters" }).click();
    await page.getByRole("dialog").getByRole("link", { name: "Camping" }).click();
    await page.getByRole("dialog").getByRole("link", { name: "Tents" }).click();
    await expect(page.getByRole("dialog").getByRole("link", { name: "Clothing 30" })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("button", { name: "Show 1 product" }).click();
    await expect(cards(page)).toHaveText(["Ridge Tent"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });

  await test.step("a campaign redirects", async () => {
    await search(page, "shipping");
    await expect(page.getByText("The shop has a page for this: /pages/shipping")).toBeVisible();
    await expect(page.getByRole("link", { name: "/pages/shipping" })).toHaveCount(0);
    await field(page).fill("returns");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(`${site.address}/pages/returns`);
  });

  await test.step("with the shop's address, paths lead to its own pages", async () => {
    shop.build(CATALOG, { campaigns, base_url: site.address });
    await expect(async () => {
      await page.goto(`${home}&q=tent`);
      await expect(cards(page).first().getByRole("link")).toHaveAttribute("href", `${site.address}/products/tent`, {
        timeout: 2000,
      });
    }).toPass();
    await search(page, "shipping");
    await expect(page).toHaveURL(`${site.address}/pages/shipping`);
  });
});

test("the storefront offers what an index's settings allow", async ({ page, shop }) => {
  const feed = shop.file("feed.json", JSON.stringify(CATALOG));
  const build = (index: string, settings: object) => {
    const file = shop.file("settings.json", JSON.stringify({ access: "public", ...settings }));
    shop.run(["build", feed, "--index", index, "--settings", file]);
  };
  build("trade", { private_fields: ["*_price", "categories", "cover_image"], allowed_filters: ["brand"] });
  const bands = { field: "sale_price", name: "Budget", ranges: [{ to: 100 }, { from: 100 }] };
  build("chosen", { contexts: [{ name: "all", fallback: true, facets: [bands] }] });
  await shop.start();

  await page.goto(`${shop.address}/?index=trade&category=Camping&f.color=Red&sort=price_asc`);
  await expect(count(page)).toHaveText("32 products");
  await expect(page.locator("summary")).toHaveText(["Brand"]);
  await expect(page.getByRole("main")).not.toContainText(/\$|Price/);
  await field(page).fill("ridge");
  await page.getByRole("group", { name: "Products" }).getByRole("option").click();
  await expect(page.getByRole("dialog", { name: "Ridge Tent" })).toContainText("Sleeps two.");

  await page.goto(`${shop.address}/?index=chosen`);
  await expect(page.locator("summary")).toHaveText(["Budget"]);
  await page.getByRole("checkbox", { name: "Under $100.00 5" }).check();
  await expect(count(page)).toHaveText("5 products");
  await field(page).fill("tent");
  await page.getByRole("group", { name: "Categories" }).getByRole("option").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Tents");
  await expect(cards(page)).toHaveText(["Ridge Tent"]);
});
