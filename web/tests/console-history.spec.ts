import type { Browser, Page } from "@playwright/test";
import { addUser, ADMIN, goTo, logIn, openShop } from "./console";
import { expect, expectAccessible, test } from "./fixtures";
import type { Shop } from "./shop";

const JACKET = { product_group_id: "rain", title: "Rain Jacket", brand: "Fjell", sale_price: 80 };
const RECORDS = [
  { ...JACKET, product_id: "rain", color: "Red", size: "S", variant_title: "Red / S" },
  { ...JACKET, product_id: "rain-m", color: "Red", size: "M", variant_title: "Red / M" },
  { ...JACKET, product_id: "rain-l", color: "Blue", size: "L", variant_title: "Blue / L" },
  { product_id: "parka", title: "Winter Parka", brand: "Unaussprechlich".repeat(12), sale_price: 12_345.5 },
];
const SETTINGS = { access: "public", currency: "EUR" };

async function colleague(browser: Browser, shop: Shop, path: string): Promise<Page> {
  addUser(shop, "bob", "admin");
  const page = await (await browser.newContext()).newPage();
  await logIn(page, shop, "bob", path);
  return page;
}

/** What a shopper gets, with one line for each variant. */
function found(page: Page, shop: Shop, q: string) {
  return expect.poll(async () => {
    const data = { q, dedupe_product_group_id: false, fl: ["title", "variant_title"] };
    const reply = await page.request.post(`${shop.address}/v1/search`, { data });
    const { products } = (await reply.json()) as { products: { title: string; variant_title?: string }[] };
    return products.map(({ title, variant_title }) => [title, variant_title].filter(Boolean).join(", ")).sort();
  });
}

async function confirm(page: Page, opener: string, action: string): Promise<void> {
  await page.getByRole("button", { name: opener, exact: true }).click();
  await page.getByRole("dialog").getByRole("button", { name: action, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("the history says who did what, and a colleague's publication does not undo a rollback", async ({
  page,
  browser,
  shop,
}) => {
  await openShop(shop, RECORDS, SETTINGS);
  const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
  const draft = async (more: object) => {
    const data = { ...SETTINGS, ...more };
    await expect(await page.request.put(`${shop.address}/v1/indexes/products/settings`, { data, headers })).toBeOK();
  };
  const spring = { name: "Spring", hide: ["rain"], pin: { parka: 0 } };
  await draft({ campaigns: [spring] });
  await logIn(page, shop, ADMIN, "products/publications");
  const live = page.getByRole("row", { name: /Live/ });
  const added = "Added the campaign “Spring”, which hides Rain Jacket, and pins Winter Parka at position 1";

  await expect(live).toContainText("by the command line");
  await expect(page.getByRole("list", { name: "Differences" })).toHaveText(`${added}.`);
  await confirm(page, "Publish…", "Publish");
  await expect(live).toContainText(added);
  await expect(live).toContainText("by ada");
  await found(page, shop, "rain").toEqual(["Winter Parka"]);

  await draft({ campaigns: [{ ...spring, end_time: "2099-01-01" }], synonyms: [["parka", "zorblat"]] });
  const bob = await colleague(browser, shop, "products/publications");
  await expect(bob.getByRole("list", { name: "Differences" }).getByRole("listitem")).toHaveCount(2);
  await page.reload();
  await page.getByRole("button", { name: "Reactivate 1" }).click();
  await expect(page.getByRole("dialog")).toContainText(/has 2 unpublished changes.*“parka” and “zorblat”/);
  await expectAccessible(page);
  await page.getByRole("dialog").getByRole("button", { name: "Reactivate" }).click();
  await expect(live).toContainText("Went back to the settings of publication 1; removed the campaign “Spring”");
  await expect(page.getByRole("list", { name: "Edits that were set aside" })).toContainText(
    "Set the end of the campaign “Spring”",
  );
  await expectAccessible(page);

  await bob.reload();
  await expect(bob.getByRole("list", { name: "Differences" })).toHaveText("Added the synonyms “parka” and “zorblat”.");
  await confirm(bob, "Publish…", "Publish");
  await expect(bob.getByRole("row", { name: /Live/ })).toContainText("by bob");
  await found(page, shop, "zorblat").toEqual(["Winter Parka"]);
  await found(page, shop, "rain").toHaveLength(3);
  await bob.context().close();
});

test("an edit that a rollback sets aside is told of until it is dismissed", async ({ page, shop }) => {
  shop.build(RECORDS, SETTINGS);
  await openShop(shop, RECORDS, { ...SETTINGS, campaigns: [{ name: "Spring", hide: ["rain"] }] });
  const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
  const data = { ...SETTINGS, campaigns: [{ name: "Spring", hide: ["rain", "parka"] }] };
  await page.request.put(`${shop.address}/v1/indexes/products/settings`, { data, headers });
  shop.run(["publications", "reactivate", "1"]);
  await logIn(page, shop, ADMIN, "products/publications");
  const setAside = page.getByRole("list", { name: "Edits that were set aside" });

  await expect(setAside).toHaveText("Hid Winter Parka in the campaign “Spring”.");
  await page.getByRole("button", { name: "Dismiss" }).click();
  await expect(setAside).toBeHidden();
  await expect(page.getByText("Everything is published")).toBeVisible();
});

test("publications that only learned are folded away", async ({ page, shop }) => {
  shop.build(RECORDS, SETTINGS);
  for (const user_id of ["u1", "u2"]) {
    const click = {
      type: "product_detail_page_view",
      user_id,
      product_ids: ["parka"],
      timestamp: new Date().toISOString(),
    };
    shop.run(["interactions", shop.file("clicks.jsonl", JSON.stringify(click))]);
    shop.run(["build"]);
  }
  await openShop(shop);
  await logIn(page, shop, ADMIN, "products/publications");
  const rows = page.getByRole("table", { name: "Publications" }).locator("tbody tr");

  await expect(rows).toHaveText([/Live.*Read a whole catalog/]);
  await page.getByLabel("Show 2 publications that only learned").check();
  await expect(rows).toHaveText([/Live.*Learned from shoppers/, /Learned from shoppers/, /Read a whole catalog/]);
});

test("an edit or a deletion is for one variant or for all, and says which", async ({ page, browser, shop }) => {
  await openShop(shop, RECORDS, SETTINGS);
  await logIn(page, shop, ADMIN, "products/products/edit?id=rain");
  const status = page.getByRole("status");
  const choice = (field: string, name: string) =>
    page.getByRole("group", { name: `Where to save ${field}` }).getByLabel(name);
  const field = (name: string) => page.getByRole("textbox", { name, exact: true });

  await field("Title").fill("Storm Coat");
  await field("Color").fill("Green");
  await field("Price").fill("-70");
  await expect(choice("Title", "All 3 variants")).toBeChecked();
  await expect(choice("Color", "Only this variant")).toBeChecked();
  await choice("Price", "All 3 variants").check();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("alert")).toHaveText("Price: -70 is negative; correct it or leave it empty.");
  await expectAccessible(page);

  // A colleague adds a variant while the form is open.
  const bob = await colleague(browser, shop, "products/products/new-variant?id=rain-l");
  await bob.getByLabel("Id", { exact: true }).fill("parka");
  await bob.getByLabel("Size", { exact: true }).fill("XL");
  await bob.getByRole("button", { name: "Save" }).click();
  await expect(bob.getByRole("alert")).toHaveText(
    'Id: "parka" exists already; choose another id, or edit that product.',
  );
  await bob.getByLabel("Id", { exact: true }).fill("rain-xl");
  await bob.getByRole("button", { name: "Save" }).click();
  await expect(bob.getByRole("status")).toContainText("Added the variant “Blue / XL” to “Rain Jacket”.");
  await bob.getByRole("link", { name: "Edit" }).click();
  await bob.getByLabel("SKU").fill("X");

  await field("Price").fill("70");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(status).toContainText(
    "Saved Title and Price for all 4 variants, and Color for the variant “Green / S” only.",
  );
  await expect(page.locator("dl")).toContainText("Price€70.00");
  await found(page, shop, "storm").toEqual([
    "Storm Coat",
    "Storm Coat, Blue / L",
    "Storm Coat, Green / S",
    "Storm Coat, Red / M",
  ]);

  await page.getByRole("button", { name: "Delete…" }).click();
  await expect(page.getByRole("dialog")).toContainText("They still find the product, by its 3 other variants.");
  await expectAccessible(page);
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(status).toHaveText("Deleted the variant “Green / S”. “Storm Coat” stays, with 3 variants.");
  await found(page, shop, "storm").toHaveLength(3);

  await page.getByRole("link", { name: "Storm Coat" }).first().click();
  await page.getByRole("button", { name: "Delete…" }).click();
  await page.getByLabel("All 3 variants").check();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(status).toContainText("Deleted “Storm Coat” with all 3 variants.");
  await found(page, shop, "storm").toEqual([]);

  await bob.getByRole("button", { name: "Save" }).click();
  await expect(bob.getByRole("alert")).toHaveText('No product has the id "rain-xl". Someone may have deleted it.');
  await bob.context().close();
  await goTo(page, "Publications");
  await expect(page.getByRole("row", { name: /Added 1 variant to Rain Jacket/ })).toContainText("by bob");
});

test("a long brand leaves the title its room, and prices have their currency", async ({ page, shop }) => {
  await openShop(shop, RECORDS, SETTINGS);
  await logIn(page, shop, ADMIN, "products/products");
  const title = page.getByRole("link", { name: "Winter Parka" });
  const table = page.getByRole("group", { name: "Products" });

  for (const width of [1280, 700, 390]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(page.getByRole("row", { name: /Winter Parka/ })).toContainText("€12,345.50");
    expect((await title.boundingBox())?.height).toBeLessThan(30);
    expect(await table.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  }
});
