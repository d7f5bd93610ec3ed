import { gzipSync } from "node:zlib";
import type { Route } from "@playwright/test";
import { CATALOG, MARKUP } from "./catalog";
import { expect, expectAccessible } from "./fixtures";
import { test } from "./site";

test("one script tag gives a shop on another origin a search box", async ({ page, shop, site, reported }) => {
  shop.build(CATALOG, { currency: "EUR" });
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();
  const script = `<script src="${shop.address}/search-box.js" data-key="${key}" defer></script>`;
  const field = page.getByRole("combobox").first();
  const list = page.getByRole("listbox");
  const options = page.getByRole("option");

  await test.step("it is under 10 KB gzipped", async () => {
    const response = await fetch(`${shop.address}/search-box.js`);
    expect(response.status).toBe(200);
    expect(gzipSync(await response.arrayBuffer()).length).toBeLessThan(10_000);
  });

  await test.step("it suggests queries, categories and products, and obeys the keyboard", async () => {
    await page.goto(site.page(script));
    await page.getByRole("button", { name: "Search", exact: true }).click();
    await expect(field).toBeFocused();
    await page.keyboard.type("ten");
    const product = page.getByRole("group", { name: "Products" }).getByRole("option");
    await expect(product).toHaveText("Ridge TentSold out");
    await expect(product.locator("img")).toHaveJSProperty("complete", true);
    await expect(page.getByRole("group", { name: "Categories" }).getByRole("option")).toHaveText("Tents");
    await expect(page.getByRole("group", { name: "Suggestions" })).toContainText("tent");
    await page.keyboard.press("ArrowUp");
    const active = page.getByRole("option", { selected: true });
    await expect(active).toHaveText("Search for “ten”");
    await expect(field).toHaveAttribute("aria-activedescendant", (await active.getAttribute("id")) ?? "");
    await expectAccessible(page);

    await field.dispatchEvent("keydown", { key: "Enter", isComposing: true, bubbles: true });
    await expect(active).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(field).toHaveAttribute("aria-expanded", "false");
    await page.keyboard.press("ArrowDown");
    await page.getByRole("button", { name: "Close suggestions" }).click();
    await expect(list).toBeHidden();
    await expect(field).toHaveValue("ten");
    await page.getByRole("button", { name: "Clear the search" }).click();
    await expect(field).toHaveValue("");
  });

  await test.step("markup stays text, a script is no link, and no match shows no list", async () => {
    await field.fill("lantern");
    const product = page.getByRole("group", { name: "Products" }).getByRole("option");
    await expect(product).toHaveText(`Lantern ${MARKUP}`);
    await expect(product).toHaveAttribute("href", /^http:/);
    await expect(list.locator("img")).toHaveCount(0);
    await field.fill("zzzzqqq");
    await expect(list).toBeHidden();
  });

  await test.step("a late reply is never shown", async () => {
    const held = new Promise<Route>((hold) => void page.route("**/autocomplete?q=ridge*", hold, { times: 1 }));
    await field.fill("ridge");
    const late = await held;
    const response = await late.fetch();
    await field.fill("rain");
    await expect(options.last()).toHaveText("Search for “rain”");
    await late.fulfill({ response });
    await page.keyboard.press("ArrowUp");
    await expect(page.getByRole("option", { selected: true })).toHaveText("Search for “rain”");
    await expect(list).not.toContainText("Ridge");
  });

  await test.step("a search leads to the storefront, and nothing was stored or reported", async () => {
    expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([
      0,
      0,
      "",
    ]);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { name: "Results for “rain”" })).toBeVisible();
    await expect(page.getByText("15 products")).toBeVisible();
    expect(reported).toEqual([]);
  });

  const own = site.page(
    `<aisle-search action="/sok?type=all" param="s" currency="NOK" locale="nb" label-search="Søk" report></aisle-search>${script}`,
  );
  await test.step("a shop's own element is translated, and reports once it may", async () => {
    await page.goto(own);
    await page.getByRole("combobox", { name: "Søk" }).fill("rain jacket");
    await expect(page.getByRole("combobox")).toHaveCount(1);
    await field.press("Enter");
    await expect(page).toHaveURL(`${own}/sok?type=all&s=rain+jacket`);
    await expect(field).toHaveValue("rain jacket");
    await expect.poll(() => reported).toMatchObject([{ type: "search", search: { keywords: "rain jacket" } }]);
  });

  await test.step("it can cancel a choice, and withdraw consent", async () => {
    await page.evaluate(() => addEventListener("aisle-select", (event) => event.preventDefault()));
    await field.fill("down jacket 110");
    await page.getByRole("option", { name: /150,00\skr/ }).click();
    const click = {
      type: "click",
      position: 1,
      search: { keywords: "down jacket 110" },
      anonymous_id: reported[0]?.anonymous_id,
    };
    await expect.poll(() => reported.at(-1)).toMatchObject(click);
    await expect(page).toHaveURL(/\/sok/);
    await page.locator("aisle-search").evaluate((box) => box.removeAttribute("report"));
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  await test.step("it still submits when the API is down", async () => {
    await page.reload();
    await page.route("**/v1/**", (route) => route.abort());
    await field.fill("tent");
    await field.press("Enter");
    await expect(page).toHaveURL(`${own}/sok?type=all&s=tent`);
  });
});

test("the box fits a narrow header, and speaks the page's language", async ({ page, shop, site }) => {
  shop.build(CATALOG, { access: "public" });
  await shop.start();
  await page.setViewportSize({ width: 390, height: 800 });
  const script = `<script src="${shop.address}/search-box.js" defer></script>`;
  const css = "div{display:flex;gap:16px} b{flex:0 0 90px}";
  for (const box of ["<aisle-search></aisle-search>", "<span><aisle-search></aisle-search></span>"]) {
    await page.goto(site.page(`<div><b>Logo</b>${box}<b>Cart</b></div>${script}`, { lang: "de-AT", css }));
    await expect(page.getByRole("button", { name: "Suchen" })).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  }
  await page.getByPlaceholder("Produkte suchen").fill("rain");
  await expect(page.getByRole("option").last()).toHaveText("Nach „rain“ suchen");
  await expect(page.getByRole("listbox")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Ergebnisse für „rain“" })).toBeVisible();
});
