import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { CATALOG, MARKUP, OUTFITTER } from "./catalog";
import { expect, expectAccessible } from "./fixtures";
import { card, cards, count, facet, PHONE, results, search, tabTo, test } from "./site";

test("one script tag puts a whole search into a page of another origin", async ({ page, shop, site, browserName }) => {
  shop.build(OUTFITTER, { currency: "EUR" });
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();
  const css =
    "html{font-size:62.5%;--accent:rgb(255,200,0)} body{font:16px Georgia;color:rgb(240,230,210);background:rgb(30,20,40)} aisle-results{--aisle-accent:var(--accent)} main{padding-bottom:100vh}";
  const home = site.page(site.script(`data-key="${key}"`), { css });

  await test.step("it is under 35 KB gzipped, and the words of a language add little", async () => {
    const sizeOf = async (path: string) => {
      const response = await fetch(`${shop.address}/${path}`);
      expect(response.status).toBe(200);
      return gzipSync(await response.arrayBuffer()).length;
    };
    const words = await Promise.all(readdirSync("public/words").map((file) => sizeOf(`words/${file}`)));
    expect(await sizeOf("results.js")).toBeLessThan(35_000);
    expect(Math.max(...words)).toBeLessThan(1200);
  });

  await test.step("it takes the page's font and colours", async () => {
    await page.goto(`${home}/find?ref=mail`);
    await expect(count(page)).toHaveText("72 products");
    await expect(cards(page).first()).toHaveCSS("font-family", "Georgia");
    await expect(cards(page).first()).toHaveCSS("color", "rgb(240, 230, 210)");
    await expect(page.getByLabel("Sort by")).toHaveCSS("background-color", "rgb(30, 20, 40)");
    await expect(page.getByRole("link", { name: "Page 1" })).toHaveCSS("background-color", "rgb(255, 200, 0)");
    await expectAccessible(page);
  });

  await test.step("by keyboard alone, with the state in the address", async () => {
    await tabTo(page, page.getByRole("combobox", { name: "Search" }));
    await page.keyboard.type("shirt\n");
    await expect(count(page)).toHaveText("60 products");
    await tabTo(page, page.getByLabel("Sort by"));
    await page.keyboard.press("ArrowDown");
    await tabTo(page, page.getByLabel("Price from"));
    await page.keyboard.type("29,50\n");
    await expect(count(page)).toHaveText("50 products");
    await tabTo(page, page.getByRole("link", { name: "Next page" }));
    await page.keyboard.press("Enter");
    await expect(cards(page).first()).toHaveText("Shirt 134");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("link", { name: "Remove Price: €29.50 and up" })).toBeFocused();
    await expect(page).toHaveURL(
      `${home}/find?ref=mail&q=shirt&aisle-r.sale_price=29.5..&aisle-sort=price_asc&aisle-page=2`,
    );
    await page.reload();
    await expect(cards(page).first()).toHaveText("Shirt 134");
    await expect(page.getByLabel("Price from")).toHaveValue("29.5");
  });

  await test.step("Back from a product returns to its card", async () => {
    const link = cards(page).nth(20).getByRole("link");
    await link.scrollIntoViewIfNeeded();
    const scrolled = await page.evaluate(() => scrollY);
    expect(scrolled).toBeGreaterThan(500);
    await link.click();
    await expect(page).toHaveURL(`${home}/products/shirt-54`);
    await page.goBack();
    await expect(link).toBeFocused();
    await expect(link).toBeInViewport();
    expect(await page.evaluate(() => scrollY)).toBeCloseTo(scrolled, 0);
    await page.route("**/v1/search*", (route) => route.abort(), { times: 2 });
    await page.reload();
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(link).toBeInViewport();
  });

  await test.step("what was understood shows as chips that can be removed", async () => {
    await search(page, "shirt under 30 not wool");
    await expect(page.getByRole("list", { name: "Active filters" }).getByRole("link")).toHaveText([
      "Price: Up to €30.00",
      "Without wool",
    ]);
    await expect(count(page)).toHaveText("6 products");
    await page.getByRole("link", { name: "Remove Without wool" }).click();
    await expect(count(page)).toHaveText("11 products");
    await expect(page.getByRole("combobox", { name: "Search" })).toHaveValue("shirt under 30");
  });

  await test.step("facets follow the hits, and prose is none", async () => {
    await search(page, "hiking boots");
    await expect(facet(page, "Size").locator("label")).toHaveText(["38 10", "41 10", "44 10"]);
    await expect(facet(page, "Width")).toBeVisible();
    await expect(facet(page, "Color")).toHaveCount(0);
    await search(page, "shirt");
    await expect(facet(page, "Color")).toBeVisible();
    await expect(results(page).locator("summary")).not.toContainText([/Size|Width|description/]);
  });

  await test.step("colours have swatches, and one entry for all their spellings", async () => {
    const colors = facet(page, "Color");
    await expect(colors.locator("label")).toHaveText([/^gr[ae]y 20$/i, /^off.white 20$/i, "Fjord 10", "Navy 10"]);
    await expect(colors.locator('[part="swatch"]').last()).toHaveCSS("background-image", /rgb\(30, 44, 80\)/);
    await expect(colors.locator('[part="swatch"]').nth(2)).toHaveCSS("background-image", "none");
    await colors.getByRole("checkbox").first().check();
    await expect(count(page)).toHaveText("20 products");
    for (const spelling of ["Grey", "GRAY"]) {
      await page.goto(`${home}/?q=shirt&aisle-f.color=${spelling}`);
      await expect(count(page)).toHaveText("20 products");
      await colors.getByRole("checkbox", { checked: true }).click();
      await expect(count(page)).toHaveText("60 products");
    }
  });

  await test.step("a long facet can be searched and shown whole", async () => {
    const brands = facet(page, "Brand");
    await expect(brands.getByRole("checkbox")).toHaveCount(8);
    await brands.getByRole("button", { name: "Show all" }).click();
    await expect(brands.getByRole("checkbox")).toHaveCount(60);
    await expectAccessible(page);
    await brands.getByRole("searchbox").fill("zoe");
    await expect(brands.locator("label")).toHaveText(["Zoë 159 1"]);
    await brands.getByRole("checkbox").check();
    await expect(cards(page)).toHaveText(["Shirt 159"]);
  });

  await test.step("a typed price goes with the next choice, and a ticked filter stays under the pointer", async () => {
    await page.goto(home);
    await page.getByLabel("Price from").fill("70");
    const navy = facet(page, "Color").getByRole("checkbox", { name: "Navy" });
    await navy.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 50));
    const { x = 0, y = 0 } = (await navy.boundingBox()) ?? {};
    await page.mouse.click(x + 5, y + 5);
    await expect(cards(page)).toHaveText(["Shirt 152", "Shirt 158"]);
    expect((await navy.boundingBox())?.y).toBeCloseTo(y, -1);
    await page.getByLabel("Price to").fill("75");
    await page.getByRole("link", { name: "Clear all" }).click();
    await expect(count(page)).toHaveText("72 products");
    await expect(page.getByLabel("Price to")).toHaveValue("");
  });

  await test.step("a double click does one thing", async (step) => {
    step.skip(browserName === "firefox", "Playwright sends Firefox two single clicks.");
    await page.getByRole("link", { name: "Next page" }).dblclick({ delay: 150 });
    await expect(count(page)).toHaveText("72 products");
    await expect(page).toHaveURL(`${home}/?aisle-page=2`);
  });

  await test.step("on a phone, a typed price counts, and Back closes the sheet", async () => {
    await page.setViewportSize(PHONE);
    await search(page, "shirt");
    const sheet = page.getByRole("dialog", { name: "Filters" });
    await page.getByRole("button", { name: "Filters" }).click();
    await expectAccessible(page);
    await sheet.getByLabel("Price to").fill("24");
    await sheet.getByRole("button", { name: /^Show \d+ products/ }).click();
    await expect(sheet).toBeHidden();
    await expect(count(page)).toHaveText("5 products");
    await page.getByRole("button", { name: "Filters (1)" }).click();
    await page.goBack();
    await expect(sheet).toBeHidden();
    await expect(count(page)).toHaveText("5 products");
    await page.getByRole("button", { name: "Filters (1)" }).click();
    await sheet.getByLabel("Price to").fill("22");
    await sheet.getByRole("button", { name: "Show 3 products" }).click();
    await expect(page.getByRole("button", { name: "Filters (1)" })).toBeFocused();
    await page.goBack();
    await expect(count(page)).toHaveText("5 products");
    await expect(sheet).toBeHidden();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  });

  await test.step("a search that hangs ends in a message, and can be tried again", async () => {
    await page.clock.install();
    await page.route("**/v1/search*", () => undefined, { times: 1 });
    await search(page, "parka");
    await expect(count(page)).toHaveText("Searching…");
    await page.clock.fastForward(10_000);
    await expect(page.getByRole("alert")).toContainText("The search is not answering.");
    await expect(cards(page)).toHaveCount(0);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(cards(page).first()).toHaveText("Summit Parka");
  });

  expect(await page.evaluate(() => [localStorage.length, sessionStorage.length, document.cookie])).toEqual([0, 0, ""]);
});

test("a card says which variant its price and stock belong to", async ({ page, shop, site }) => {
  const wax = { product_group_id: "wax", title: "Wax" };
  const more = [
    { ...wax, product_id: "wax-1", sale_price: 6, custom_attributes: { pack: "One" } },
    { ...wax, product_id: "wax-3", sale_price: 15, custom_attributes: { pack: "Three" } },
    { product_id: "retired", title: "Retired Hat" },
  ];
  shop.build([...OUTFITTER, ...more], { access: "public", campaigns: [{ hide: ["retired"], pin: { vest: 0 } }] });
  await shop.start();
  const home = site.page(site.script(), { css: "body{background:linear-gradient(#112,#223);color:#eee}" });
  const parka = card(page, "Summit Parka");
  const dialog = page.getByRole("dialog");

  await page.goto(`${home}/?q=summit`);
  await expect(parka.locator('[part="price"]')).toHaveText("From $200.00");
  await expect(parka.locator('[part="variant"]')).toHaveText("Size: S");
  await expect(card(page, "Summit Vest")).not.toContainText("From");

  await page.getByLabel("Sort by").selectOption("price_desc");
  await expect(parka.locator('[part="price"]')).toHaveText("$240.00");
  await expect(parka.locator('[part="variant"]')).toHaveText("Size: L");

  await facet(page, "Size").getByRole("checkbox", { name: /^M / }).check();
  await expect(parka.locator(".offer")).toHaveText(/^Size: M\s*\$220.00\s*Sold out\s*Other options in stock$/);
  await parka.getByRole("link").click();
  await expect(dialog.locator('[part="price"]')).toHaveText("$220.00");
  await expect(dialog.getByRole("table", { name: "Options" }).getByRole("row")).toHaveText([
    /L \/ Down.*\$240.00/,
    /S \/ Fleece.*\$200.00/,
    /M \/ Fleece.*Sold out.*\$220.00/,
  ]);
  await expect(dialog.getByRole("row", { name: /^Lining/ })).toContainText("Down, Fleece");
  await expect(dialog).toHaveCSS("background-color", "rgb(28, 28, 28)");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(parka.getByRole("link")).toBeFocused();
  await expect(page).not.toHaveURL(/product/);

  await card(page, "Summit Vest").getByRole("link").click();
  await expect(dialog.getByRole("row", { name: /^Size/ })).toContainText("S, M, XL");

  await page.goto(`${home}/?q=wax&aisle-sort=price_desc`);
  await expect(card(page, "Wax").locator(".offer")).toHaveText(/^Pack: Three\s*\$15.00\s*$/);
  await page.goto(`${home}/?aisle-product=retired`);
  await expect(dialog).toContainText("This product is no longer in the shop.");
});

test("a category's page shows the shop's own cards, in the page's language", async ({ page, shop, site }) => {
  shop.build(CATALOG, { access: "public", currency: "NOK" });
  await shop.start();
  const template = `<template><article class="tile" data-id="{product_id}" x-init="{title}">
    <img data-if="cover_image" src="{cover_image}" alt=""><a href="{url}">{title}</a> <b>{price}</b>
    <s data-if="original_price">{original_price}</s><i data-unless="stock">Here</i>
    <a class="more" href="/pages/brand?name={brand}">{brand}</a></article></template>`;
  const css =
    ".tile b{color:rgb(0,0,128)} a{display:block;padding:4px} aisle-results::part(heading){color:rgb(128,0,0)}";
  await page.goto(
    site.page(`<aisle-results category="Camping">${template}</aisle-results>${site.script()}`, { lang: "nb-NO", css }),
  );

  await expect(count(page)).toHaveText("2 produkter");
  await expect(page.getByRole("heading", { name: "Camping" })).toHaveCSS("color", "rgb(128, 0, 0)");
  await expect(page.getByRole("combobox")).toHaveAccessibleName("Sorter etter");
  const tent = page.locator(".tile", { hasText: "Ridge Tent" });
  await expect(tent.locator("b")).toHaveText(/150,00\skr|kr\s150,00/);
  await expect(tent.locator("b")).toHaveCSS("color", "rgb(0, 0, 128)");
  await expect(tent.locator("s, i")).toHaveText([/200,00/]);
  await expect(tent.locator("img")).toHaveJSProperty("src", `${site.address}/tent.svg`);

  const lantern = page.locator('[data-id="lantern"]');
  await expect(lantern.locator("a").first()).toHaveText(`Lantern ${MARKUP}`);
  await expect(lantern.locator(".more")).toHaveAttribute(
    "href",
    `${site.address}/pages/brand?name=${encodeURIComponent(MARKUP)}`,
  );
  await expect(page.locator('[data-id="lantern"] :is(img, mark), [x-init], [href^="javascript"]')).toHaveCount(0);
  await expectAccessible(page);

  await expect(facet(page, "Kategori").getByRole("link")).toHaveCount(2);
  await facet(page, "Kategori").getByRole("link", { name: "Tents" }).click();
  await expect(page.locator(".tile")).toHaveCount(1);
  await results(page).evaluate((element) => element.setAttribute("lang", "fi"));
  await expect(count(page)).toHaveText("1 tuote");
});

test("the demo's pictures load in a page of another origin, and its boots have sizes", async ({ page, shop, site }) => {
  const key = /pk_\w+/.exec(await shop.start("demo"))?.[0];
  await page.goto(`${site.page(site.script(`data-key="${key}"`))}/?q=hiking+boots`);
  await expect(facet(page, "Shoe size")).toContainText("42");
  await expect(results(page).locator("img").first()).toHaveJSProperty("complete", true);
  await expect(results(page).locator("img").first()).toHaveAttribute("src", new RegExp(`^${shop.address}/demo/`));
});

test("every language has every word, with its placeholder", () => {
  const shapeOf = (file: string) =>
    Object.entries(JSON.parse(readFileSync(file, "utf8")) as Record<string, string>).map(([name, text]) => [
      name,
      text.match(/\{\w+\}|\|/g),
    ]);
  const files = readdirSync("public/words");
  expect(files).toHaveLength(10);
  for (const file of files) expect(shapeOf(`public/words/${file}`), file).toEqual(shapeOf("src/results/shop/en.json"));
});
