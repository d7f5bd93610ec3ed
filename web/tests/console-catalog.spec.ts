import type { Page } from "@playwright/test";
import { ADMIN, goTo, logIn, openShop } from "./console";
import { expect, expectAccessible, test } from "./fixtures";

const MARKUP = "<img src=x onerror=alert(1)> Mug";

/** A feed of two parts, most of it in a column that is ignored. Its line 3 is bad. */
function feed(products: number): string {
  const rows = Array.from(
    { length: products },
    (_, at) => `lamp-${at},Desk Lamp ${at},${10 + at},,${"x".repeat(80_000)}`,
  );
  const odd = [`a/../b,${MARKUP},8,javascript:alert(1),`, "vase,Vase,ask us,,"];
  return ["id,title,price,url,tax class", ...odd, ...rows].join("\n");
}

/** A key does not wait for its target as a click does, and is lost while a closing dialog keeps the page inert. */
async function press(page: Page, name: string | RegExp, role: "button" | "link" = "button"): Promise<void> {
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.getByRole("main").getByRole(role, { name, exact: true }).press("Enter");
}

function answer(page: Page, name: string): Promise<void> {
  return page.getByRole("dialog").getByRole("button", { name, exact: true }).press("Enter");
}

async function upload(page: Page, content: string): Promise<void> {
  await page
    .getByLabel(/choose/i)
    .setInputFiles({ name: "feed.csv", mimeType: "text/csv", buffer: Buffer.from(content) });
  await press(page, "Upload and publish");
}

test("an admin goes from an empty store to a published shop, and back in time", async ({ page, shop }) => {
  test.slow();
  await openShop(shop);
  await logIn(page, shop);
  const main = page.getByRole("main");
  let secret = "";

  await test.step("the first feed goes up in parts, of which one fails once", async () => {
    await press(page, "Upload a feed", "link");
    await expect(page.getByRole("heading", { name: "Upload a feed" })).toBeFocused();
    await expect(page).toHaveTitle("Upload a feed · Aisle");
    await page.route("**/parts/2", (route) => route.abort(), { times: 1 });
    await upload(page, feed(40));
    await expect(page.getByText("Your catalog is live")).toBeVisible({ timeout: 90_000 });
    await expect(page.getByRole("table", { name: "Skipped rows" })).toContainText(
      '3VasevasePrice "ask us" is not a number',
    );
    await expectAccessible(page);
  });

  await test.step("product text stays text, and a failed save keeps the form", async () => {
    await goTo(page, "Products");
    await expect(main).toContainText("page 1 of 3");
    await press(page, "Next");
    await expect(main).toContainText("41 variants · page 2 of 3");
    await page.getByRole("searchbox").fill("mug");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("link", { name: MARKUP })).toBeVisible();
    await expectAccessible(page);
    await press(page, MARKUP, "link");
    await expect(page.getByRole("heading", { name: MARKUP })).toBeFocused();
    await expect(main.locator("dl")).toContainText("a/../b");
    await expect(main.locator('img, a[href^="javascript"]')).toHaveCount(0);

    await press(page, "Add a variant", "link");
    await page.getByLabel("Id", { exact: true }).fill("lamp-1");
    await page.getByLabel("Color").fill("Blue");
    await page.getByLabel("Name of a new attribute").fill("custom_attributes.volume");
    await page.keyboard.type("\n350\n");
    await expect(page.getByRole("alert")).toContainText("lamp-1");
    await expectAccessible(page);
    await press(page, "Cancel", "link");
    await answer(page, "Stay");
    await expect(page.getByRole("dialog")).toBeHidden();
    await page.getByLabel("Id", { exact: true }).fill("..");
    await page.keyboard.press("Enter");
    await expect(main.locator("dl")).toContainText(/Blue.*custom_attributes.volume350/);
    await expect(page.getByRole("table", { name: "Variants" })).toContainText("a/../b");

    await press(page, "Delete…");
    await page.getByLabel("All 2 variants").press("Space");
    await answer(page, "Delete");
    await expect(main).toContainText("40 variants");
  });

  await test.step("only a publishable key gets into the snippet", async () => {
    await goTo(page, "Keys");
    await press(page, "Create a key");
    await page.keyboard.press("ArrowDown");
    await answer(page, "Create");
    secret = await page.getByRole("dialog").locator("pre").innerText();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(page.getByRole("button", { name: "Create a key" })).toBeFocused();
    await page.getByLabel("Publishable key").fill(secret);
    await expect(main.locator("pre")).toContainText('data-key="pk_…"');

    await press(page, "Create a key");
    await answer(page, "Create");
    const key = await page.getByRole("dialog").locator("pre").innerText();
    await answer(page, "Done");
    await expect(main.locator("pre")).toHaveText(
      `<script src="${shop.address}/search-box.js" data-key="${key}" defer></script>`,
    );
    await expect(page.getByRole("link", { name: "Open the storefront" })).toHaveAttribute("href", `/?key=${key}`);
    await press(page, /Revoke pk_/);
    await answer(page, "Revoke");
    await expect(page.getByRole("button", { name: /Revoke/ })).toHaveCount(1);
  });

  await test.step("only a valid draft that was reviewed is published", async () => {
    const draft = (data: object) =>
      page.request.put(`${shop.address}/v1/indexes/products/settings`, { data, headers: { "x-api-key": secret } });
    await draft({ campaigns: [{ name: "spring", boost_fq: "brand:(" }] });
    await goTo(page, "Publications");
    await expect(page.getByRole("alert")).toContainText("Campaign “spring”, Boost");
    await expect(page.getByRole("button", { name: "Publish…" })).toBeDisabled();
    await expectAccessible(page);
    await draft({ synonyms: [["lamp", "<b>light</b>"]] });
    await press(page, "Discard…");
    await answer(page, "Discard");
    await expect(page.getByRole("dialog")).toContainText("Someone has changed the draft");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("list", { name: "Differences" })).toContainText("“lamp” and “<b>light</b>”");
    await expect(page.getByRole("banner")).toContainText("1 unpublished change");
    await press(page, "Publish…");
    await answer(page, "Publish");
    await expect(page.getByRole("row", { name: /Live/ })).toContainText("Added the synonyms");
    await expect(page.getByRole("banner")).not.toContainText("unpublished");
  });

  await test.step("a feed that removes most products needs a confirmation", async () => {
    await goTo(page, "Upload a feed");
    await upload(page, feed(0));
    await expect(page.getByRole("alert")).toContainText("Nothing was published");
    await page.reload();
    await press(page, "Publish it anyway…");
    await answer(page, "Remove and publish");
    await expect(page.getByText("Your catalog is live")).toBeVisible();
  });

  await test.step("on a phone, recovery mode and the first publication undo all that", async () => {
    await expect(page.getByRole("dialog")).toBeHidden();
    await page.setViewportSize({ width: 390, height: 800 });
    await page.getByRole("button", { name: "Menu" }).press("Enter");
    await page.getByRole("link", { name: "Publications" }).press("Enter");
    await press(page, "Start recovery mode…");
    await answer(page, "Start");
    await expect(page.getByText("Recovery mode is on")).toBeVisible();
    await press(page, "Compare 1 with live");
    await expect(page.getByRole("dialog")).toContainText(/Removed40.*Added the synonyms/);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await press(page, "Reactivate 1");
    await page.getByLabel("Bring back its 41 products too").press("Space");
    await answer(page, "Reactivate");
    await expect(page.getByRole("row", { name: /Live/ })).toContainText("Went back to the settings and the products");
    await expect(page.getByText("Recovery mode is on")).toBeHidden();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.setViewportSize({ width: 1280, height: 720 });
  });

  await test.step("a feed makes a second index", async () => {
    await goTo(page, "Upload a feed");
    await page.getByLabel("Create another index").check();
    await page.getByLabel("Name of the new index").fill("outlet");
    await upload(page, feed(1));
    await expect(page.getByText("Your catalog is live")).toBeVisible();
    await goTo(page, "Overview");
    await expect(main).toContainText("2 variants");
    await page.getByRole("banner").getByLabel("Index").selectOption("products");
    await expect(main).toContainText("41 variants");
    await expectAccessible(page);
  });
});

test("a product with any id is shown, edited and deleted, and no other product is touched", async ({ page, shop }) => {
  const odd = ["a?b", "a#b", "a/", "a%20b", "50% off"];
  const records = ["a", "a b", ...odd].map((id) => ({ product_id: id, title: `Item ${id}` }));
  await openShop(shop, records);
  // API Gateway cuts a path at an encoded question mark, which the local gateway does not.
  await page.route(/\/v1\/[^?]*%(3F|23)/, (route) =>
    route.continue({
      url: route
        .request()
        .url()
        .replace(/%(3F|23).*/, ""),
    }),
  );
  await logIn(page, shop, ADMIN, "products/products");

  for (const id of odd) {
    await press(page, `Item ${id}`, "link");
    await expect(page.getByRole("heading", { name: `Item ${id}`, exact: true })).toBeVisible();
    await press(page, "Edit", "link");
    await page.getByLabel("Title", { exact: true }).fill(`Edited ${id}`);
    await press(page, "Save");
    await expect(page.getByRole("heading", { name: `Edited ${id}`, exact: true })).toBeVisible();
    await press(page, "Delete…");
    await answer(page, "Delete");
    await expect(page.getByRole("heading", { name: "Products", exact: true })).toBeVisible();
  }

  await expect(page.getByRole("main").getByRole("link", { name: /^(Item|Edited) / })).toHaveText([
    /^Item a$/,
    /^Item a b$/,
  ]);
});

test("an upload tells the currency and the address, until the shop sets its own", async ({ page, shop }) => {
  await openShop(shop);
  await logIn(page, shop);
  const main = page.getByRole("main");

  await press(page, "Upload a feed", "link");
  await upload(page, "id,title,price,link\nmug,Enamel Mug,9.50 EUR,https://shop.example/mug\n");
  await expect(main).toContainText("Currency: EUR, as the feed says.", { timeout: 90_000 });
  await expect(main).toContainText("give yours with “Shop address” in Settings");
  await goTo(page, "Products");
  await expect(main).toContainText("€9.50");

  await goTo(page, "Settings");
  await expect(main).toContainText("Not set (EUR is in use)");
  await expect(main).toContainText("Not set (https://shop.example is in use)");
  await press(page, "Edit shop");
  await page.getByRole("dialog").getByLabel("Currency").fill("USD");
  await page.keyboard.press("Enter");
  await expect(main).toContainText("CurrencyUSD");
});
