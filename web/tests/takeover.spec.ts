import { OUTFITTER } from "./catalog";
import { expect, expectAccessible } from "./fixtures";
import { cards, count, PHONE, results, tabTo, test } from "./site";

/** A theme with a search of its own, and with styles that would spoil or clip a popup. */
const THEME = `
  <form action="/search" role="search"><input id="words" name="s" type="search" aria-label="Find"><input type="hidden" name="kind" value="product"></form>
  <p id="hints"></p><p class="found">2 found</p><ul class="found"><li>The theme's own result</li></ul>`;
const LOOK = {
  css: "form{overflow:hidden;transform:scale(1)} form a{font-size:40px;color:red} form div{padding:30px} form span:empty{display:none}",
  js: `words.addEventListener("input", () => { hints.textContent = "The theme suggests " + words.value; });`,
};

for (const viewport of [{ width: 1280, height: 800 }, PHONE]) {
  test(`Aisle takes over a theme's field and grid at ${viewport.width} px, and gives them back`, async ({
    page,
    shop,
    site,
  }) => {
    shop.build(OUTFITTER, { access: "public" });
    await shop.start();
    await page.setViewportSize(viewport);
    const home = site.page(THEME + site.script('data-field="#words" data-grid=".found" data-param="s"'), LOOK);
    const field = page.getByLabel("Find");
    const own = page.getByText("The theme's own result");

    await test.step("a page that is no search keeps its grid", async () => {
      await page.goto(`${home}/collections/tents`);
      await field.fill("ves");
      await expect(page.getByRole("listbox")).toBeVisible();
      await expect(own).toBeVisible();
    });

    await test.step("suggestions come under the theme's field, in place of its own", async () => {
      await page.goto(`${home}/search?s=boots&kind=product`);
      await expect(count(page)).toHaveText("10 products");
      await expect(own).toBeHidden();
      await expect(field).toHaveValue("boots");
      await tabTo(page, field);
      await page.keyboard.type("shir");
      await expect(page.getByRole("listbox")).toBeInViewport({ ratio: 1 });
      await expect(page.getByRole("option", { name: /Search for/ })).toHaveCSS("font-size", "15px");
      await expect(page.locator("#hints")).toBeEmpty();
      await page.keyboard.press("ArrowDown");
      await expect(page.locator(`#${await field.getAttribute("aria-activedescendant")}`)).toContainText("shirt");
      await expectAccessible(page);
    });

    await test.step("a category and a search lead to the theme's own page", async () => {
      await page.getByRole("group", { name: "Categories" }).getByRole("option").click();
      await expect(count(page)).toHaveText("60 products");
      await expect(page).toHaveURL(`${home}/search?s=Shirts&kind=product&aisle-f.categories=Shirts`);
      await page.getByRole("link", { name: "Remove Category: Shirts" }).click();
      await expect(count(page)).toHaveText("72 products");
      await expect(page).toHaveURL(`${home}/search?s=&kind=product`);
      await field.fill("summit parca");
      await field.press("Enter");
      await expect(cards(page).first()).toHaveText("Summit Parka");
      await expect(page).toHaveURL(`${home}/search?s=summit+parca&kind=product`);
    });

    await test.step("the theme's own search works while Aisle is down", async () => {
      await page.route("**/v1/**", (route) => route.abort());
      await page.reload();
      await expect(results(page)).toHaveCount(0);
      await expect(own).toBeVisible();
      await field.fill("vest");
      await expect(page.locator("#hints")).toHaveText("The theme suggests vest");
      await expect(field).not.toHaveAttribute("role");
      await field.press("Enter");
      await expect(page).toHaveURL(`${home}/search?s=vest&kind=product`);
    });

    await test.step("and while Aisle hangs", async () => {
      await page.route("**/v1/**", () => undefined);
      await page.clock.install();
      await page.reload();
      await expect(count(page)).toHaveText("Searching…");
      const asked = page.waitForRequest("**/v1/autocomplete*");
      await field.fill("coat");
      await asked;
      await page.clock.fastForward(5000);
      await expect(own).toBeVisible();
      await expect(page.locator("#hints")).toHaveText("The theme suggests coat");
    });
  });
}
