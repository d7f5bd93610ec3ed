import { OUTFITTER } from "./catalog";
import { expect, expectAccessible } from "./fixtures";
import { cards, count, search, test } from "./site";

const stored = () => Object.keys(localStorage).concat(Object.keys(sessionStorage));

test("only what a consenting shopper typed and chose is reported", async ({ page, shop, site, reported }) => {
  shop.build(OUTFITTER);
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();
  const field = page.getByRole("combobox", { name: "Search" });
  const option = (group: string) => page.getByRole("group", { name: group }).getByRole("option").first();
  const consent = (given: boolean) =>
    page.locator("script[data-key]").evaluate((tag, value) => tag.setAttribute("data-report", value), String(given));
  /** Waits for these reports, and forgets them. One that is not expected fails this call or the next. */
  const expectReported = async (...expected: object[]) => {
    await expect.poll(() => reported).toMatchObject(expected);
    return reported.splice(0);
  };

  await test.step("in the shop's own page, once consent is given on the script tag", async () => {
    await page.goto(`${site.page(site.script(`data-key="${key}"`))}/?q=shirt&report=1&aisle-report=1`);
    await expect(count(page)).toHaveText("60 products");
    expect(await page.evaluate(stored)).toEqual([]);
    await consent(true);
    await expectReported({ type: "search", search: { keywords: "shirt", total: 60 } });
    await search(page, "summit under 300");
    await expectReported({ type: "search", search: { keywords: "summit under 300", total: 2 } });
    await page.getByRole("link", { name: /Remove Price/ }).click();
    await expect(field).toHaveValue("summit");
    await cards(page).nth(1).getByRole("link").click();
    await expectReported({ type: "click", position: 2, search: { keywords: "summit under 300" } });
    await page.keyboard.press("Escape");
    await expect(page).not.toHaveURL(/product/);
    await consent(false);
    expect(await page.evaluate(stored)).toEqual([]);
    await search(page, "boots");
    await expect(count(page)).toHaveText("10 products");
  });

  await test.step("the same words again are one search, and a withdrawal in another tab counts here", async () => {
    await consent(true);
    await expectReported({ type: "search", search: { keywords: "boots" } });
    await search(page, "vest");
    await expectReported({ type: "search", search: { keywords: "vest" } });
    await search(page, "vest");
    await expect(count(page)).toHaveText("1 product");
    const tab = await page.context().newPage();
    await tab.goto(site.page(site.script(`data-key="${key}" data-report="false"`)));
    await expect.poll(() => page.evaluate(stored)).toEqual([]);
    await tab.close();
    await search(page, "boots");
    await expect(count(page)).toHaveText("10 products");
    expect(await page.evaluate(stored)).toEqual([]);
  });

  await test.step("a theme that keeps its own results has its searches reported by the field", async () => {
    const form = `<form action="/find"><input name="q" aria-label="Find"></form>`;
    await page.goto(site.page(form + site.script(`data-key="${key}" data-field="input" data-report`)));
    await page.getByLabel("Find").fill("wool shirt");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(`${site.address}/find?q=wool+shirt`);
    await expectReported({ type: "search", search: { keywords: "wool shirt" } });
  });

  const home = site.page(`<script src="${shop.address}/search-box.js" data-key="${key}" data-report defer></script>`);
  await test.step("a category picked in the box is no search, and the storefront reports under the shop's id", async () => {
    await page.goto(home);
    await field.fill("boot");
    await expect(option("Categories")).not.toHaveAttribute("href", /report|visitor/);
    await option("Categories").click();
    await expect(count(page)).toHaveText("10 products");
    await expect(page).toHaveURL(`${shop.address}/?key=${key}&f.categories=Boots`);
    await cards(page).first().getByRole("link").click();
    const [click] = await expectReported({ type: "click", position: 1 });
    expect(await page.evaluate(stored)).toEqual([]);
    await page.goto(home);
    expect(await page.evaluate(() => localStorage.getItem("aisle-visitor"))).toBe(click?.anonymous_id);
  });

  await test.step("a product without a page opens its details, and is one search for what was typed", async () => {
    await field.fill("summit pa");
    await option("Products").click();
    await expect(page.getByRole("dialog", { name: "Summit Parka" })).toBeVisible();
    await expect(count(page)).toHaveText(/product/);
    await expectReported({ type: "search", search: { keywords: "summit pa" } }, { type: "click", position: 1 });
  });

  await test.step("consent that is withdrawn in the shop leaves nothing in the storefront", async () => {
    await page.goBack();
    await consent(false);
    expect(await page.evaluate(stored)).toEqual([]);
    await page.goForward();
    await page.getByRole("button", { name: "Close" }).click();
    await search(page, "boots");
    await expect(count(page)).toHaveText("10 products");
    expect(await page.evaluate(stored)).toEqual([]);
  });

  await test.step("an address with report=1 only asks", async () => {
    await page.evaluate(() => localStorage.setItem("aisle-visitor", "left-without-consent"));
    await page.goto(`${shop.address}/?key=${key}&q=shirt&report=1`);
    await expect(count(page)).toHaveText("60 products");
    await expect(page).toHaveURL(`${shop.address}/?key=${key}&q=shirt`);
    expect(await page.evaluate(stored)).toEqual([]);
    await expectAccessible(page);
    await page.getByRole("button", { name: "Allow" }).click();
    await expectReported({ type: "search", search: { keywords: "shirt" } });
    await search(page, "vest");
    await expectReported({ type: "search", search: { keywords: "vest" } });
    await page.reload();
    await page.getByRole("button", { name: "Stop recording" }).click();
    expect(await page.evaluate(stored)).toEqual([]);
    await search(page, "boots");
    await expect(count(page)).toHaveText("10 products");
    expect(reported).toEqual([]);
  });
});

test("a search, its later pages and its clicks are reported under one id, with what was shown", async ({
  page,
  shop,
  site,
  reported,
}) => {
  shop.build(OUTFITTER);
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();
  await page.goto(`${site.page(site.script(`data-key="${key}" data-rows="4" data-report`))}/?q=shirt`);
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(page.locator('[data-position="6"]')).toBeVisible();
  await cards(page).nth(1).getByRole("link").click();

  await expect
    .poll(() => reported)
    .toMatchObject([{ type: "search" }, { type: "impression", position: 5 }, { type: "click", position: 6 }]);
  expect(new Set(reported.map(({ search_id }) => search_id))).toEqual(new Set([expect.stringMatching(/./)]));
  expect(new Set(reported.slice(0, 2).flatMap(({ product_ids }) => product_ids)).size).toBe(8);
});

test("a new visitor's first search is answered in the arm of an experiment in which it counts", async ({
  page,
  shop,
  site,
  reported,
}) => {
  const experiments = [{ name: "all", share: 1, settings: { synonyms: [["boots", "galoshes"]] } }];
  shop.build(OUTFITTER, { experiments });
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();

  await page.goto(`${site.page(site.script(`data-key="${key}" data-report`))}/?q=galoshes`);

  await expect(count(page)).toHaveText("10 products");
  await expect.poll(() => reported).toMatchObject([{ type: "search", search: { keywords: "galoshes", total: 10 } }]);
});
