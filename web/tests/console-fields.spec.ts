import type { Page } from "@playwright/test";
import { CATALOG, MARKUP } from "./catalog";
import { ADMIN, addUser, goTo, logIn, logOut, openShop, VIEWER } from "./console";
import { expect, expectAccessible, test } from "./fixtures";
import type { Shop } from "./shop";

const SHEET = `id,title,brand,price,Fabric,Supplier,Cost,Internal notes
shirt,Linen Shirt,Fjell,40,Linen,Acme Mills,11,Reorder in May
coat,Wool Coat,Tarn,200,Wool,Borg Textiles,63,Slow seller`;

/** Gives the way to read, as text, every record that a publishable key gets. */
function shopperOf(shop: Shop): () => Promise<string> {
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  return async () => {
    const request = { method: "POST", headers: { "x-api-key": key }, body: JSON.stringify({ rows: 100 }) };
    const { products } = (await (await fetch(`${shop.address}/v1/search`, request)).json()) as { products?: object[] };
    return JSON.stringify(products ?? []);
  };
}

function switchOf(page: Page, name: string) {
  return page.getByRole("switch", { name: `${name} is public`, exact: true });
}

function rowOf(page: Page, name: string) {
  return page.getByRole("listitem").filter({ has: switchOf(page, name) });
}

async function answer(page: Page, name: string): Promise<void> {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).press("Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
}

async function askToPublish(page: Page): Promise<void> {
  await goTo(page, "Publications");
  await page.getByRole("button", { name: "Publish…" }).press("Enter");
}

test("what the console calls public or private is what a publishable key gets", async ({ page, shop }) => {
  test.slow();
  const shopper = shopperOf(shop);
  await openShop(shop);
  await logIn(page, shop, ADMIN, "products/upload");
  const main = page.getByRole("main");
  const dialog = page.getByRole("dialog");
  const supplier = "custom_attributes.supplier";

  await test.step("an upload says what it kept private", async () => {
    await page
      .getByLabel(/choose/i)
      .setInputFiles({ name: "sheet.csv", mimeType: "text/csv", buffer: Buffer.from(SHEET) });
    await page.getByRole("button", { name: "Upload and publish" }).click();
    await expect(main).toContainText(/3 fields were kept private.*cost.*internal_notes.*supplier/, { timeout: 90_000 });
    await expectAccessible(page);
    await expect.poll(shopper).toContain("Fjell");
    expect(await shopper()).not.toMatch(/Acme|Reorder|cost/);
    await page.getByRole("link", { name: "See the private fields" }).press("Enter");
    await expect(page.getByRole("switch")).toHaveCount(3);
    await expect(rowOf(page, supplier)).toContainText(/2 products.*Acme Mills.*Private.*says that it is internal/);
  });

  await test.step("a switch edits the draft, and asks before it opens an internal field", async () => {
    await page.getByRole("link", { name: /^All/ }).press("Enter");
    await expect(main).toContainText("Always public");
    await expect(switchOf(page, "product_id")).toHaveCount(0);
    await switchOf(page, "brand").press("Space");
    await expect(rowOf(page, "brand")).toContainText(/Private.*Not published yet Shoppers still see it/);
    await expect(switchOf(page, "brand")).toBeFocused();

    await switchOf(page, supplier).press("Space");
    await expect(dialog).toContainText(/this field is internal.*Acme Mills/);
    await expectAccessible(page);
    await answer(page, "Cancel");
    await expect(switchOf(page, supplier)).not.toBeChecked();
    await switchOf(page, supplier).press("Space");
    await answer(page, "Make public");
    await expect(rowOf(page, supplier)).toContainText(/Public.*Not published yet Shoppers do not see it yet/);
    await expect(switchOf(page, supplier)).toBeFocused();
    await expectAccessible(page);
    expect(await shopper()).toContain("Fjell");
    expect(await shopper()).not.toContain("Acme");
  });

  await test.step("publishing names the fields, and the build says which are newly public", async () => {
    await askToPublish(page);
    await expect(dialog).toContainText(/will see supplier\..*will no longer see Brand\./);
    await answer(page, "Publish");
    await expect.poll(shopper).toContain("Acme");
    expect(await shopper()).not.toMatch(/Fjell|Reorder|cost/);
    await goTo(page, "Overview");
    await expect(main).toContainText(`1 field is newly public${supplier}`);
    await page
      .getByRole("region", { name: "Last build" })
      .getByRole("link", { name: "Check the public fields" })
      .press("Enter");
    await expect(switchOf(page, supplier)).toBeChecked();
    await expect(page.getByRole("link", { name: "Not published yet 0" })).toBeVisible();
  });

  await test.step("switching there and back leaves no change in the draft", async () => {
    await switchOf(page, "sale_price").press("Space");
    await expect(page.getByRole("heading", { name: "Fields" })).toBeFocused();
    await expect(page.getByRole("banner")).toContainText("1 unpublished change");
    await page.getByRole("link", { name: "Not published yet 1" }).press("Enter");
    await switchOf(page, "sale_price").press("Space");
    await expect(page.getByRole("banner")).not.toContainText("unpublished");
  });

  await test.step("reactivating keeps private what is private", async () => {
    await goTo(page, "Publications");
    await page.getByRole("button", { name: "Reactivate 1" }).press("Enter");
    await expect(dialog).toContainText("What is private now stays private");
    await answer(page, "Reactivate");
    await expect.poll(shopper).not.toContain("Acme");
    expect(await shopper()).toContain("Linen Shirt");
    expect(await shopper()).not.toContain("Fjell");
  });

  await test.step("a product marks its private values, a new one too", async () => {
    await page.goto(`${shop.address}/console/products/products/edit?id=shirt`);
    await expect(page.getByLabel("Brand")).toHaveAccessibleDescription(/Private: shoppers do not see it/);
    await expect(main).toContainText("unless its name is internal");
    await page.getByLabel("Name of a new attribute").fill("Margin");
    await page.keyboard.type("\nplenty\n");
    await expect(main.locator("dl")).toContainText("Margin Privateplenty");
    await expect(main.locator("dl")).toContainText("MaterialLinen");
    expect(await shopper()).not.toContain("plenty");
  });
});

test("one field is freed from a wildcard, among thousands with long names and values", async ({ page, shop }) => {
  const many = Array.from({ length: 30 }, (_, product) => ({
    product_id: `part-${product}`,
    custom_attributes: Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`spec_${product}_${at}`, at])),
  }));
  const odd = { [`a_${"long".repeat(40)}`]: "x".repeat(5000), a_text: MARKUP };
  const shelf = { shelf_row: "T-77", shelf_name: "Back room" };
  const shopper = shopperOf(shop);
  await openShop(shop, [...many, { product_id: "lamp", title: "Lamp", custom_attributes: { ...odd, ...shelf } }], {
    private_fields: ["custom_attributes.shelf_*"],
  });
  await logIn(page, shop, ADMIN, "products/fields");
  const main = page.getByRole("main");

  await expect(main).toContainText("Showing 50 of 3,007");
  await expect(rowOf(page, "custom_attributes.a_text")).toContainText(MARKUP);
  await expect(main.locator("img")).toHaveCount(0);
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }

  await page.getByLabel("Search fields").fill("SHELF");
  await expect(page.getByRole("switch")).toHaveCount(2);
  await expect(rowOf(page, "custom_attributes.shelf_row")).toContainText("“custom_attributes.shelf_*”");
  await switchOf(page, "custom_attributes.shelf_row").press("Space");
  await expect(page.getByRole("dialog")).toContainText(/shelf_\*”, which will be removed.*stays private.*shelf_name/);
  await answer(page, "Make public");
  await expect(switchOf(page, "custom_attributes.shelf_row")).toBeChecked();
  await expect(switchOf(page, "custom_attributes.shelf_name")).not.toBeChecked();
  await askToPublish(page);
  await answer(page, "Publish");
  await expect.poll(shopper).toContain("T-77");
  expect(await shopper()).not.toContain("Back room");
});

test("the settings offer the real fields, and a warning does not keep a draft from being published", async ({
  page,
  shop,
}) => {
  const shopper = shopperOf(shop);
  await openShop(shop, CATALOG, { campaigns: [{ name: "Spring", pin: { "no-such-product": 0 } }] });
  await logIn(page, shop, ADMIN, "products/settings");
  const main = page.getByRole("main");
  const dialog = page.getByRole("dialog");
  const offered = (name: string) => dialog.locator(`option[value="${name}"]`);

  await page.getByRole("button", { name: "Edit searched fields" }).press("Enter");
  await dialog.getByRole("button", { name: "Add field" }).press("Enter");
  await expect(offered("custom_attributes.fit")).toBeAttached();
  await answer(page, "Cancel");

  await page.getByRole("button", { name: "Edit access and privacy" }).press("Enter");
  const names = dialog.getByLabel("Name of the private field");
  await expect(names).toHaveCount(0);
  await dialog.getByLabel("Let shoppers filter by some fields only").check();
  await dialog.getByRole("button", { name: "Add allowed filter" }).press("Enter");
  await expect(offered("sale_price")).toHaveAttribute("label", "Price");
  await expect(offered("custom_attributes.cost")).toHaveCount(0);
  await dialog.getByLabel("Name of the allowed filter").fill("brand");
  for (const name of ["Fit", "suplier"]) {
    await dialog.getByRole("button", { name: "Add private field" }).press("Enter");
    await expect(names.last()).toBeFocused();
    await expect(offered("color").first()).toBeAttached();
    await page.keyboard.type(name);
  }
  await expectAccessible(page);
  await answer(page, "Save");

  await expect(page.getByRole("region", { name: "Access and privacy" })).toContainText(/may not do.*"suplier"/);
  await goTo(page, "Fields");
  await expect(main).toContainText(/may not do.*"suplier"/);
  await expect(rowOf(page, "custom_attributes.fit")).toContainText("The private fields list “Fit”");
  await goTo(page, "Campaigns");
  await expect(page.getByRole("region", { name: "Spring" })).toContainText(/may not do.*"no-such-product"/);
  await expect(main).not.toContainText("Fix this");
  await askToPublish(page);
  await expect(dialog).toContainText(/settings may not do what you expect.*"suplier"/);
  await expectAccessible(page);
  await answer(page, "Publish");
  await expect.poll(shopper).not.toContain("Slim");
  expect(await shopper()).toContain("Ridge Tent");
  expect(await shopper()).not.toContain("cost");
});

test("no page shows a default in place of a private value", async ({ page, shop }) => {
  addUser(shop, VIEWER, "viewer");
  await openShop(shop, CATALOG, { access: "public", private_fields: ["availability", "sale_price", "cover_image"] });
  const main = page.getByRole("main");
  // The tent's price before discount is public.
  const invented = /stock|sold out|\$(?!200)|NaN|undefined/i;

  await logIn(page, shop, ADMIN, "products/products?q=tarn");
  await expect(page.getByRole("row", { name: /Ridge Tent/ }).first()).toContainText("Out of stock");
  await expect(page.getByRole("row", { name: /Jacket/ }).first()).toContainText("In stock");
  await logOut(page);

  await logIn(page, shop, VIEWER, "products/products?q=tent");
  await expect(page.getByRole("row", { name: /Ridge Tent/ })).toHaveCount(2);
  await expect(main).not.toContainText(invented);
  await page.getByRole("link", { name: "Ridge Tent" }).first().press("Enter");
  await expect(page.getByRole("table", { name: "Variants" })).toBeVisible();
  await expect(main).not.toContainText(invented);
  await expect(page.getByRole("link", { name: "Fields" })).toHaveCount(0);
  await page.goto(`${shop.address}/console/products/playground?q=tent`);
  await expect(page.getByRole("heading", { name: "Ridge Tent" })).toBeVisible();
  await expect(main).not.toContainText(invented);

  await page.goto(`${shop.address}/?q=tent&product=tent-Red`);
  await expect(page.getByRole("dialog")).toContainText("Sleeps two.");
  await expect(page.locator("body")).not.toContainText(invented);
  await page.keyboard.press("Escape");
  await page.getByRole("combobox", { name: /search/i }).fill("ridge");
  await expect(page.getByRole("option", { name: "Ridge Tent" }).last()).toBeVisible();
  await expect(page.getByRole("listbox")).not.toContainText(invented);
});
