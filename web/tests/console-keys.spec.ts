import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { PLATFORMS } from "../src/console/keys/platforms";
import { addUser, ADMIN, logIn, logOut, openShop, VIEWER } from "./console";
import { expect, expectAccessible } from "./fixtures";
import type { Shop } from "./shop";
import { cards, PHONE, search, test } from "./site";

async function openTwoIndexes(shop: Shop): Promise<void> {
  shop.run(["build", shop.file("trade.csv", "id,title\na,Anvil\n"), "--index", "trade"]);
  await openShop(shop, [{ product_id: "m", title: "Mug" }]);
}

function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

test("a key gets a name and indexes, and the snippet takes only one that works", async ({ page, shop }) => {
  const create = (...options: string[]) => shop.run(["keys", "create", "--kind", "publishable", ...options]);
  const [good, revoked, forTrade] = [create("--index", "products"), create(), create("--index", "trade")];
  shop.run(["keys", "revoke", revoked.slice(3, 15)]);
  await openTwoIndexes(shop);
  await logIn(page, shop, ADMIN, "products/keys");
  const dialog = page.getByRole("dialog");

  await button(page, "Create a key").click();
  await dialog.getByRole("radio", { name: /^Writer/ }).check();
  await dialog.getByLabel("Name", { exact: true }).fill("<b>Warehouse</b>");
  await dialog.getByLabel("Limit it to some indexes").check();
  await dialog.getByLabel("products", { exact: true }).uncheck();
  await expect(dialog).toContainText("Choose at least one index.");
  await dialog.getByLabel("trade", { exact: true }).check();
  await expectAccessible(page);
  await button(page, "Create").click();
  const writer = await dialog.locator("pre").innerText();
  await button(page, "Done").click();
  await expect(page.getByRole("row").filter({ hasText: "<b>Warehouse</b>" })).toContainText(/wk_.*Writer\s*trade/);

  const snippet = page.getByRole("region", { name: "Add the search" });
  for (const [key, problem] of [
    [writer, "no publishable key"],
    [good.slice(0, -1), "incomplete"],
    [revoked, "has been revoked"],
    [forTrade, "may not search “products”"],
    [good.slice(0, 16) + "0".repeat(32), "does not accept"],
  ] as const) {
    await snippet.getByLabel("Publishable key").fill(key);
    await expect(snippet).toContainText(problem);
    await expect(snippet.locator("pre")).toContainText('data-key="pk_…"');
  }
  await snippet.getByLabel("Publishable key").fill(good);
  await expect(snippet.locator("pre")).toContainText(`data-key="${good}"`);
  await expectAccessible(page);
});

test("the snippet is that of the platform whose export was indexed, or of the one chosen", async ({
  page,
  shop,
  site,
}) => {
  const tee = shop.file("shopify.csv", "Handle,Title,Option1 Name,Option1 Value,Variant Price\ntee,Tee,Size,M,9\n");
  const cap = shop.file("woo.csv", "ID,Type,SKU,Name,Published,In stock?,Regular price\n7,simple,C,Cap,1,1,5\n");
  shop.run(["build", tee, "--index", "tees"]);
  shop.run([
    "build",
    cap,
    "--index",
    "caps",
    "--settings",
    shop.file("caps.json", '{"base_url": "https://a.example"}'),
  ]);
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await openShop(shop, [{ product_id: "m", title: "Mug" }]);
  await page.setViewportSize(PHONE);
  await logIn(page, shop);
  const card = page.getByRole("region", { name: "Add the search" });
  const shown = () => card.locator("pre").textContent();

  for (const [index, platform] of [
    ["tees", "shopify"],
    ["caps", "woocommerce"],
    ["products", "box"],
  ] as const) {
    await page.goto(`${shop.address}/console/${index}/keys`);
    await card.getByLabel("Publishable key").fill(key);
    await expect(card.getByLabel("Platform")).toHaveValue(platform);
    await expect.poll(shown).toBe(PLATFORMS[platform].snippet({ address: shop.address, key, index }));
    await expect(card.getByText("no links to your shop")).toHaveCount(index === "tees" ? 1 : 0);
    await expectAccessible(page);
  }

  await card.getByLabel("Platform").selectOption("results");
  await expect.poll(shown).toContain("results.js");
  await page.goto(site.page((await shown()) ?? ""));
  await search(page, "mug");
  await expect(cards(page)).toHaveText(["Mug"]);
});

test("the manual has the console's snippets", () => {
  const example = { address: "https://search.example.com", key: "pk_…", index: "products" };
  for (const [platform, { snippet }] of Object.entries(PLATFORMS)) {
    const page = platform === "box" || platform === "results" ? "console" : platform;
    expect(readFileSync(`../docs/${page}.md`, "utf8")).toContain(`\n${snippet(example)}\n`);
  }
});

test("an admin deletes an index by typing its name, and a viewer cannot", async ({ page, shop }) => {
  addUser(shop, VIEWER, "viewer");
  await openTwoIndexes(shop);
  await logIn(page, shop, VIEWER, "trade/settings");
  await expect(page.getByRole("heading", { name: "Scopes" })).toBeVisible();
  await expect(button(page, "Delete the index")).toBeHidden();
  await logOut(page);

  await logIn(page, shop, ADMIN, "trade/settings");
  await button(page, "Delete the index").click();
  await page.getByLabel("Type “trade” to confirm").fill("products");
  await expect(button(page, "Delete for good")).toBeDisabled();
  await page.getByLabel("Type “trade” to confirm").fill("trade");
  await expectAccessible(page);
  await button(page, "Delete for good").click();

  await expect(page).toHaveURL(/\/console\/products\/overview$/);
  await expect(page.getByText("The index “trade” has been deleted.")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Index" }).getByRole("option")).toHaveText(["products"]);
  expect(shop.run(["indexes", "list"])).not.toContain("trade");
});
