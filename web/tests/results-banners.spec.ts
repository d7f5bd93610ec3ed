import { CATALOG, MARKUP } from "./catalog";
import { expect, expectAccessible } from "./fixtures";
import { cards, count, results, search, test } from "./site";

test("campaigns' banners stand above the products, and their data reaches the page", async ({ page, shop, site }) => {
  const when = { contains: "jacket" };
  shop.build(CATALOG, {
    access: "public",
    campaigns: [
      {
        when,
        banner: { image: "/sale.svg", title: MARKUP, text: "A fifth off.", url: "/pages/sale" },
        user_data: { id: 7 },
      },
      { when, banner: { text: "Free returns." } },
      { when: { query: "tent" }, banner: { image: "/tents.svg", url: "/pages/tents" } },
    ],
  });
  await shop.start();
  const js = `addEventListener("aisle-results", ({ detail }) => (document.title = JSON.stringify(detail.user_data)))`;
  const home = site.page(site.script(), { js, css: "aisle-results::part(banner-text){color:rgb(0,0,128)}" });
  const banners = results(page).locator('[part="banner"]');
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/sale.svg", (route) => released.then(() => route.continue()));

  await page.goto(`${home}/find?q=jackets`, { waitUntil: "domcontentloaded" });
  await expect(banners).toHaveText([`${MARKUP}A fifth off.`, "Free returns."]);
  await expect(page).toHaveTitle('[{"id":7}]');
  await expect(results(page).getByText("Free returns.")).toHaveCSS("color", "rgb(0, 0, 128)");
  await expect(banners.first()).toHaveAttribute("href", `${home}/pages/sale`);
  await expect(banners.last()).not.toHaveAttribute("href");
  const before = await cards(page).first().boundingBox();
  release();
  await expect(banners.locator("img")).toHaveJSProperty("complete", true);
  expect(await cards(page).first().boundingBox()).toEqual(before);
  await expectAccessible(page);

  await search(page, "lantern");
  await expect(count(page)).toHaveText("1 product");
  await expect(banners).toHaveCount(0);
  await expect(page).toHaveTitle("[]");

  await search(page, "tent");
  await results(page)
    .getByRole("link", { name: `${home}/pages/tents` })
    .click();
  await expect(page).toHaveURL(`${home}/pages/tents`);
});
