import { createHmac } from "node:crypto";
import type { Page } from "@playwright/test";
import { addUser, ADMIN, goTo, logIn, logOut, openShop, VIEWER } from "./console";
import { expect, expectAccessible } from "./fixtures";
import { test } from "./origin";
import type { Shop } from "./shop";
import { PHONE } from "./site";

const LOGIN_PAGE = "<!doctype html><html><body><form>Please log in</form></body></html>";
const PULLED = { timeout: 90_000 };

function lamps(products: number): string {
  const rows = Array.from({ length: products }, (_, at) => `lamp-${at},L-${at},Desk Lamp ${at},${10 + at},5`);
  return ["id,sku,title,price,stock", ...rows].join("\n") + "\n";
}

function mug(id: number, price: string, modified = "2026-03-01T08:00:00") {
  const state = { type: "simple", status: "publish", catalog_visibility: "visible", stock_status: "instock" };
  const lists = { categories: [], variations: [], attributes: [], images: [] };
  const own = { name: `Enamel Mug ${id}`, sku: `M-${id}`, permalink: `https://shop.example/mug-${id}` };
  return { id, ...own, price, regular_price: price, date_modified_gmt: modified, ...state, ...lists };
}

/** The API beside the console, to hold what a page says against what is so. */
function apiOf(shop: Shop) {
  const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
  const get = async (path: string) => (await fetch(shop.address + path, { headers })).json();
  return {
    sources: async () => (await get("/v1/indexes/products/sources")).data,
    expectHits: (query: string, total: number) =>
      expect.poll(async () => (await get(`/v1/search?${query}`)).total).toBe(total),
  };
}

function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

function entry(page: Page, name: string) {
  return page.getByRole("group", { name: `Source ${name}`, exact: true });
}

async function connectFeed(page: Page, address: string): Promise<void> {
  await page.getByLabel("Feed at an address").check();
  await page.getByLabel("Feed address").fill(address);
  await button(page, "Connect and publish").click();
}

/** Presses "Pull now", and waits until that pull has ended. */
async function pullNow(page: Page, name: string): Promise<void> {
  const time = entry(page, name).locator("time").first();
  const before = await time.getAttribute("datetime");
  await entry(page, name).getByRole("button", { name: "Pull now" }).click();
  await expect(time).not.toHaveAttribute("datetime", before ?? "", PULLED);
}

async function expectUsable(page: Page): Promise<void> {
  await expectAccessible(page);
  const wide = page.viewportSize() ?? PHONE;
  await page.setViewportSize(PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await page.setViewportSize(wide);
}

test("the first page connects a feed, once its address and password are right", async ({ page, shop, origin }) => {
  origin.login = "aisle:open sesame";
  origin.files.set("/login", LOGIN_PAGE);
  origin.files.set("/feed.csv?token=tok-51", lamps(4) + "vase,V-1,Vase,ask us,1\n");
  await openShop(shop);
  const api = apiOf(shop);
  await logIn(page, shop);
  const main = page.getByRole("main");
  const password = page.getByLabel("Password at the address");

  await test.step("each kind has its own fields, and none looks like the console's login", async () => {
    await expect(page.getByLabel("Client secret")).toBeVisible();
    await expectUsable(page);
    await page.getByLabel("Log in with").selectOption({ index: 1 });
    await expect(main.getByRole("textbox")).toHaveCount(2);
    await page.getByLabel("WooCommerce").check();
    await page.getByLabel("Consumer secret").fill("cs_1");
    await page.getByLabel("Feed at an address").check();
    await expect(password).toBeEmpty();
    await expect(main.locator('input[type="password"]')).toHaveCount(0);
  });

  await test.step("a wrong password keeps the form, and leaves no source", async () => {
    await page.getByLabel("Username at the address").fill("aisle");
    await password.fill("open barley");
    await expect(password).toHaveCSS("-webkit-text-security", "disc");
    await connectFeed(page, `${origin.address}/login`);
    await expect(page.getByRole("alert")).toContainText(/Not connected.*credentials/, PULLED);
    await expect(password).toHaveValue("open barley");
    expect(await api.sources()).toEqual([]);
    await expectUsable(page);
  });

  await test.step("a login page is not taken for a feed", async () => {
    await password.fill("open sesame");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toContainText(/Not connected.*web page/, PULLED);
    expect(await api.sources()).toEqual([]);
    await expectUsable(page);
  });

  await test.step("a double click makes one source, which gets its schedule when the shop has answered", async () => {
    const release = origin.hold();
    await page.getByLabel("Feed address").fill(` ${origin.address}/feed.csv?token=tok-51 `);
    await page.getByLabel("How often to pull").selectOption("Every 6 hours");
    await button(page, "Connect and publish").dblclick();
    await expect(page.getByRole("progressbar", { name: "Connecting" })).toBeVisible();
    expect(await api.sources()).toMatchObject([{ name: "feed", every_minutes: 0 }]);
    await expectUsable(page);
    release();
    await expect(main).toContainText("Shoppers can search its 4 products now", PULLED);
    await api.expectHits("q=lamp", 4);
    await expect(page.getByRole("table", { name: "Skipped rows" })).toContainText('Price "ask us" is not a number');
    expect(await api.sources()).toMatchObject([{ name: "feed", every_minutes: 360, has_credentials: true }]);
    await expectUsable(page);
  });

  await test.step("an edit shows no secret, and keeps those that it does not change", async () => {
    await page.getByRole("link", { name: "Go to the overview" }).click();
    await expect(entry(page, "feed")).toContainText(/Last pullPublished.*Next pullAbout .* \(every 6 hours\)/);
    await expect(main).toContainText("Search is up to date");
    await expect(main).not.toContainText("tok-51");
    await expectUsable(page);
    await button(page, "Edit").click();
    await expect(password).toBeEmpty();
    await page.getByLabel("How often to pull").selectOption("Every day");
    await expectUsable(page);
    await button(page, "Save").click();
    await expect(entry(page, "feed")).toContainText("(every day)");
    await pullNow(page, "feed");
    await expect(entry(page, "feed")).toContainText("Nothing had changed");
  });

  await test.step("an upload is warned of the next pull, until the source is removed", async () => {
    await goTo(page, "Upload a feed");
    await expect(main).toContainText("The next pull replaces what you upload");
    await page.getByRole("link", { name: "See the sources" }).click();
    await button(page, "Remove…").click();
    await button(page, "Remove").click();
    await expect(main).toContainText("This index follows no shop");
    await api.expectHits("q=lamp", 4);
    await goTo(page, "Upload a feed");
    await expect(button(page, "Upload and publish")).toBeVisible();
    await expect(main).not.toContainText("The next pull");
  });
});

test("a source that shrinks or keeps failing is plain to see, and only an admin acts", async ({
  page,
  shop,
  origin,
}) => {
  origin.files.set("/feed.csv", lamps(8));
  addUser(shop, VIEWER, "viewer");
  await openShop(
    shop,
    Array.from({ length: 20 }, (_, at) => ({ product_id: `rug-${at}`, title: `Wool Rug ${at}` })),
  );
  const api = apiOf(shop);
  await logIn(page, shop);
  const main = page.getByRole("main");

  await test.step("a first pull that would remove most products needs a confirmation", async () => {
    await page.getByRole("link", { name: "Connect your shop" }).click();
    await expect(main).toContainText("The first pull replaces the 20 products");
    await connectFeed(page, `${origin.address}/feed.csv`);
    await expect(page.getByRole("alert")).toContainText("nothing was published", PULLED);
    await expect(page.getByRole("alert")).not.toContainText(/--force|POST|PUT/);
    await api.expectHits("q=rug", 20);
    await button(page, "Publish it anyway…").click();
    await button(page, "Remove and publish").click();
    await expect(main).toContainText("Shoppers can search its 8 products now", PULLED);
    await api.expectHits("", 8);
  });

  await test.step("so does a later one", async () => {
    await goTo(page, "Overview");
    origin.files.set("/feed.csv", lamps(2));
    await pullNow(page, "feed");
    await expect(entry(page, "feed")).toContainText(/Refused.*6 of the 8 products.*publish it anyway/);
    await expect(main).toContainText("Search may be behind the shop");
    await api.expectHits("", 8);
    await expectUsable(page);
    await button(page, "Publish it anyway…").click();
    await button(page, "Remove and publish").click();
    await expect(entry(page, "feed")).toContainText("Last pullPublished", PULLED);
    await expect(main).toContainText("2 variants");
    await api.expectHits("", 2);
  });

  await test.step("three failures raise a notice, whose cause a viewer does not get", async () => {
    origin.files.delete("/feed.csv");
    for (let pulls = 0; pulls < 3; pulls++) await pullNow(page, "feed");
    await expect(page.getByRole("alert")).toContainText(/keeps failing.*3 pulls in a row.*404/);
    await expect(main).not.toContainText("up to date");
    await expectUsable(page);

    await logOut(page);
    await logIn(page, shop, VIEWER);
    await expect(page.getByRole("alert")).toContainText("keeps failing");
    await expect(entry(page, "feed")).toContainText("An admin can see the cause");
    await expect(main.getByRole("button")).toHaveCount(0);
    await expect(page.getByRole("link", { name: "Add a source" })).toBeHidden();
    await expectUsable(page);
    await page.goto(`${shop.address}/console/products/connect`);
    await expect(main).toContainText("This page is for admins");
    await page.goto(`${shop.address}/console/outlet/overview`);
    await expect(main).toContainText("An admin must connect the shop");
  });

  await test.step("a corrected address is tested at once, and ends the notice", async () => {
    await logOut(page);
    await logIn(page, shop, ADMIN);
    origin.files.set("/moved.csv", lamps(3));
    await button(page, "Edit").click();
    await page.getByLabel("Feed address").fill(`${origin.address}/moved.csv`);
    await page.keyboard.press("Enter");
    await expect(entry(page, "feed")).toContainText("Last pullPublished", PULLED);
    await expect(page.getByRole("alert")).toBeHidden();
    await api.expectHits("", 3);
  });

  await test.step("a stock file outlasts the catalog once its field is live", async () => {
    await page.getByRole("link", { name: "Add a source" }).click();
    await page.getByRole("link", { name: "live fields in Settings" }).click();
    await button(page, "Edit live fields").click();
    await button(page, "Add live field").click();
    await page.getByLabel("Name of the live field").fill("availability");
    await button(page, "Save").click();
    await expect(main).toContainText("Live fieldsavailability");
    await goTo(page, "Publications");
    await button(page, "Publish…").click();
    await button(page, "Publish").click();
    await expect(page.getByRole("row", { name: /Live/ })).toContainText("Added the live field");

    origin.files.set("/stock.csv", "SKU;Stock\nL-1;0\nX-9;4\n");
    await goTo(page, "Overview");
    await page.getByRole("link", { name: "Add a source" }).click();
    await page.getByLabel("File address").fill(`${origin.address}/stock.csv`);
    await expectUsable(page);
    await page.keyboard.press("Enter");
    await expect(main).toContainText("The file’s changes are live", PULLED);
    await expect(page.getByRole("list", { name: "Warnings" })).toContainText("X-9");
    await api.expectHits("fq=availability:OUT_OF_STOCK", 1);
    await expectUsable(page);

    origin.files.set("/moved.csv", lamps(4));
    await goTo(page, "Overview");
    await expect(entry(page, "stock")).toContainText("Updates the products that it names");
    await pullNow(page, "feed");
    await api.expectHits("", 4);
    await api.expectHits("fq=availability:OUT_OF_STOCK", 1);
  });
});

test("a first test that is abandoned leaves nothing on a schedule", async ({ page, shop, origin }) => {
  await openShop(shop);
  const api = apiOf(shop);
  await logIn(page, shop);
  const release = origin.hold();
  await connectFeed(page, `${origin.address}/missing.csv`);
  await expect(page.getByRole("progressbar", { name: "Connecting" })).toBeVisible();

  page.once("dialog", (question) => void question.accept());
  await page.reload();
  release();

  await expect(entry(page, "feed")).toContainText(/Failed.*Only when asked.*404/, PULLED);
  expect(await api.sources()).toMatchObject([{ next_pull_at: null, failing: false }]);
  await button(page, "Remove…").click();
  await button(page, "Remove").click();
  await expect(button(page, "Connect and publish")).toBeVisible();
});

test("WooCommerce is connected with pasted keys, and then followed by webhook", async ({ page, shop, origin }) => {
  origin.login = "ck_1:cs_1";
  origin.products = [mug(1, "12"), mug(2, "14")];
  await openShop(shop);
  const api = apiOf(shop);
  await logIn(page, shop);

  await page.getByLabel("WooCommerce").check();
  await page.getByLabel("Shop address").fill("my shop");
  await page.getByLabel("Consumer key").fill(" ck_1 ");
  await page.getByLabel("Consumer secret").fill("cs_1 ");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("The address has no valid host name");
  await page.getByLabel("Shop address").fill(`${origin.address}/wp-admin/admin.php?page=wc-settings`);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toContainText("Shoppers can search its 2 products now", PULLED);
  await api.expectHits("q=mug", 2);

  await goTo(page, "Overview");
  await expect(entry(page, "woocommerce")).toContainText("Webhooks are not set up");
  await button(page, "Webhooks").click();
  await expect(page.getByRole("dialog")).toContainText("Product updated");
  const address = await page.getByRole("dialog").locator("pre").innerText();
  await page.getByLabel("Webhook secret").fill("hush");
  await expectUsable(page);
  await button(page, "Save").click();
  await expect(entry(page, "woocommerce")).toContainText("Last webhookNone yet");

  const cheaper = mug(2, "9", new Date().toISOString().slice(0, 19));
  origin.products = [mug(1, "12"), cheaper];
  const body = JSON.stringify(cheaper);
  const signature = createHmac("sha256", "hush").update(body).digest("base64");
  const headers = { "x-wc-webhook-topic": "product.updated", "x-wc-webhook-signature": signature };
  expect((await fetch(address, { method: "POST", headers, body })).ok).toBe(true);
  await expect(entry(page, "woocommerce")).toContainText("Last webhookApplied", PULLED);
  await api.expectHits("fq=sale_price:9", 1);
  expect(await api.sources()).toMatchObject([{ has_credentials: true, every_minutes: 60 }]);
});

test("Shopify is connected with an app's client id and secret", async ({ page, shop, origin }) => {
  origin.login = "app-1:shpss_1";
  const id = "gid://shopify/Product/1";
  const product = {
    id,
    handle: "enamel-mug",
    title: "Enamel Mug",
    status: "ACTIVE",
    publishedAt: "2026-03-01T08:00:00Z",
  };
  const variant = { id: "gid://shopify/ProductVariant/11", price: "12.00", availableForSale: true, __parentId: id };
  origin.files.set("/bulk.jsonl", `${JSON.stringify(product)}\n${JSON.stringify(variant)}\n`);
  await openShop(shop);
  const api = apiOf(shop);
  await logIn(page, shop);

  await page.getByLabel("Shop address").fill(`${origin.address}/admin/products`);
  await page.getByLabel("Client ID").fill("app-1");
  await page.getByLabel("Client secret").fill("shpss_2");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Shopify gives the app no token", PULLED);
  await page.getByLabel("Client secret").fill("shpss_1 ");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toContainText("Shoppers can search its 1 product now", PULLED);
  await api.expectHits("q=mug&fq=sale_price:12", 1);

  await goTo(page, "Overview");
  await button(page, "Webhooks").click();
  await expect(page.getByRole("dialog")).toContainText("Inventory level update");
  await expect(page.getByRole("dialog").locator("pre")).toHaveText(
    `${shop.address}/v1/indexes/products/sources/shopify/webhook`,
  );
  await page.keyboard.press("Escape");
  await goTo(page, "Keys");
  await expect(page.getByLabel("Platform")).toHaveValue("shopify");
});
