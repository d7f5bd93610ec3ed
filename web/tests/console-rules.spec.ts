import type { Page } from "@playwright/test";
import type { Schemas } from "../src/client";
import { OUTFITTER } from "./catalog";
import { goTo, logIn, openShop } from "./console";
import { otherEditor, press, save } from "./editing";
import { expect, expectAccessible, test } from "./fixtures";
import type { Shop } from "./shop";

test.slow();

/** What a shopper's page gets. */
async function shopper(shop: Shop, request: object): Promise<Schemas["SearchReply"]> {
  const body = JSON.stringify({ auto_facets: true, ...request });
  return (await fetch(`${shop.address}/v1/search`, { method: "POST", body })).json() as Promise<Schemas["SearchReply"]>;
}

async function publish(page: Page, backTo: string): Promise<void> {
  await goTo(page, "Publications");
  await press(page, "Publish…");
  await save(page, "Publish");
  await goTo(page, backTo);
}

test("a campaign's badge says what shoppers get, and its order decides", async ({ page, shop }) => {
  const stored = { name: "Stored", tags: ["mail"], pin: { vest: 0 } };
  const draft = otherEditor(shop);
  await openShop(shop, OUTFITTER, { access: "public", campaigns: [stored] });
  await logIn(page, shop, undefined, "products/campaigns");
  const dialog = page.getByRole("dialog");
  const card = (name: string) => page.getByRole("region", { name, exact: true });
  const badge = (name: string) => card(name).locator(".badge");
  const first = async () => (await shopper(shop, { q: "hiking boot" })).products[0]?.title;
  const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
  const setRecovery = (active: boolean) =>
    fetch(`${shop.address}/v1/indexes/products/recovery`, { method: "PUT", headers, body: JSON.stringify({ active }) });
  await expect(card("Stored")).toContainText("Every search, with or without its tags");
  await expect(badge("Stored")).toHaveText("Running");

  await test.step("new campaigns are not running until they are published", async () => {
    await press(page, "Add campaign");
    await page.keyboard.type("Boots");
    await dialog.getByLabel("Searches that contain").fill("boots");
    await dialog.getByLabel("Show only").fill("sale_price:[* TO 104]");
    await dialog.getByLabel("Find a product to pin").fill("boots 103");
    await press(dialog, "Hiking Boots 103");
    await dialog.getByLabel("Banner heading").fill("Boot week");
    await dialog.getByLabel("Banner link").fill("javascript:alert(1)");
    await dialog.getByLabel("Data for your site").fill("{theme}");
    await press(dialog, "Save");
    await expect(dialog.getByRole("alert")).toContainText("Data for your site must be JSON");
    await dialog.getByLabel("Data for your site").fill('{"theme": "mud"}');
    await press(dialog, "Save");
    await expect(dialog.getByRole("alert")).toContainText("Banner link: must begin with /");
    await dialog.getByLabel("Banner link").fill("/boots");
    await expectAccessible(page);
    await save(page);
    await expect(page.getByRole("status")).toContainText(/But look at this.*Boots.*position is taken/);

    await press(page, "Add campaign");
    await page.keyboard.type("Home");
    await dialog.getByLabel("Tags").fill("home");
    await expect(dialog.getByLabel("Only for pages with a tag")).toBeChecked();
    await dialog.getByRole("combobox", { name: "Order" }).selectOption("Highest price");
    await save(page);
    await expect(badge("Boots")).toHaveText("Not published");
    await publish(page, "Campaigns");
    await expect(badge("Home")).toHaveText("Only for tagged pages");
    await expect(badge("Boots")).toHaveText("Running in part");
    await expect
      .poll(() => shopper(shop, { q: "hiking boot" }))
      .toMatchObject({
        total: 6,
        banners: [{ title: "Boot week", url: "/boots" }],
        user_data: [{ theme: "mud" }],
      });
    expect(await first()).toBe("Summit Vest");
    expect((await shopper(shop, { boosting_tags: ["home"] })).products[1]?.title).toBe("Summit Parka");
    expect((await shopper(shop, {})).products[1]?.title).toBe("Shirt 100");
  });

  await test.step("moved up by keyboard, a campaign's pin wins", async () => {
    await press(page, "Move Boots up");
    await expect(page.getByRole("main").getByRole("heading", { level: 2 })).toHaveText(["Boots", "Stored", "Home"]);
    await expect(page.getByRole("button", { name: "Move Boots up" })).toBeFocused();
    await publish(page, "Campaigns");
    await expect(badge("Boots")).toHaveText("Running");
    await expect.poll(first).toBe("Hiking Boots 103");
  });

  await test.step("edits and removals say that shoppers still get the published campaign", async () => {
    await press(page, "Edit Stored");
    await expect(dialog.getByLabel("Only for pages with a tag")).not.toBeChecked();
    await dialog.getByLabel("Category").fill("Coats");
    await press(dialog, "Clothing > Coats");
    await save(page);
    await expect(card("Stored")).toContainText(/Changes not published.*Shoppers still get the published version/);
    expect((await draft.read()).campaigns).toContainEqual({ ...stored, when: { category: ["Clothing", "Coats"] } });
    await press(page, "Remove Boots");
    await save(page, "Remove");
    await expect(card("Boots")).toContainText(/Published, not in the draft.*Shoppers still get this campaign/);
    await expectAccessible(page);
    await press(page, "Put back Boots");
    await expect(badge("Boots")).toHaveText("Running");
  });

  await test.step("in recovery mode, and after going back, nothing claims to run", async () => {
    await setRecovery(true);
    await page.reload();
    await expect(badge("Boots")).toHaveText("Off in recovery mode");
    await setRecovery(false);
    shop.run(["publications", "reactivate", "1"]);
    await page.reload();
    await expect(card("Stored")).toBeVisible();
    await expect(page.locator("main .badge").first()).toBeVisible();
    await expect(badge("Boots").filter({ hasText: "Running" })).toHaveCount(0);
    await expect.poll(async () => (await shopper(shop, { q: "hiking boot" })).banners ?? []).toEqual([]);
  });
});

test("a category gets its own facets, and every page keeps its automatic ones", async ({ page, shop }) => {
  await openShop(shop, OUTFITTER, { access: "public" });
  await logIn(page, shop, undefined, "products/facets");
  const dialog = page.getByRole("dialog");
  const boots = page.getByRole("region", { name: "Boots" });
  const category = { category: ["Footwear", "Boots"] };
  const facets = async (request: object) => ((await shopper(shop, request)).facets ?? []).map(({ name }) => name);
  const [everywhere, ofBoots] = [await facets({}), await facets(category)];
  expect(ofBoots).toEqual(expect.arrayContaining(["Size", "Width"]));
  await expect(page.getByRole("list", { name: "Automatic facets" }).locator("strong")).toHaveText(everywhere);

  await press(page, "Add context");
  await page.keyboard.type("Boots");
  await dialog.getByLabel("Category").fill("boots");
  await press(dialog, "Footwear > Boots");
  await save(page);
  await expect(boots.locator("strong")).toHaveText(ofBoots);
  await press(boots, "Remove Width");
  await save(page, "Remove");

  await press(page, "Add context");
  await dialog.getByLabel("Category").fill("footwear > boots");
  await expect(dialog).toContainText("The context “Boots” is already for these searches");
  await save(page, "Cancel");

  const others = page.getByRole("region", { name: "All other searches" });
  await press(others, "Add facet");
  await dialog.getByLabel("Field").fill("colour");
  await expect(dialog.getByRole("button", { name: "color", exact: true })).toBeVisible();
  await save(page);
  await expect(page.getByRole("status")).toContainText(/But look at this.*Facet “colour”/);
  await expect(others).toContainText(/Facet “colour”: .*"color"/);
  await press(others, "Edit Colour");
  await dialog.getByLabel("Field").fill("description");
  await expect(dialog).toContainText("shoppers cannot filter by it");
  await dialog.getByLabel("Field").fill("price");
  await press(dialog, "sale_price");
  await dialog.getByLabel("Name").fill("Budget");
  await dialog.getByLabel("Ranges to count").fill("€0 to €50, 100 to 50, 100+");
  await expect(dialog).toContainText("Read as: 0 to 50, 50 to 100, 100 and up");
  await expectAccessible(page);
  await save(page);
  await expect(page.getByText("This may not do what you expect")).toHaveCount(0);
  await expectAccessible(page);

  await publish(page, "Facets");
  await expect.poll(() => facets(category)).toEqual(ofBoots.filter((name) => name !== "Width"));
  expect(await facets({})).toEqual(["Budget", ...everywhere.filter((name) => !/price/i.test(name))]);
  expect((await shopper(shop, {})).facets?.[0]).toMatchObject({
    ranges: [{ count: 30 }, { count: 31 }, { count: 11 }],
  });
});

test("a search has a synonym only once shoppers find something through it", async ({ page, shop }) => {
  const events = ["stiefel", "amboss"].map((keywords) =>
    JSON.stringify({
      type: "search",
      anonymous_id: keywords,
      timestamp: new Date().toISOString(),
      search: { keywords, total: 0 },
    }),
  );
  shop.run(["interactions", shop.file("events.jsonl", events.join("\n"))]);
  await openShop(shop, OUTFITTER, { access: "public" });
  await logIn(page, shop, undefined, "products/analytics");
  const remedy = (query: string) =>
    page.getByRole("table", { name: "Searches with no result" }).getByRole("row", { name: query }).locator(".badge");

  for (const [query, word] of Object.entries({ stiefel: "boots", amboss: "anvil" })) {
    await page.getByRole("link", { name: `Add synonym for ${query}` }).press("Enter");
    await expect(page.getByLabel("Words that mean the same")).toBeFocused();
    await page.keyboard.type(word);
    await save(page);
    await goTo(page, "Analytics");
  }
  await expect(remedy("stiefel")).toHaveText("Synonym not published");
  await publish(page, "Analytics");
  await expect(remedy("stiefel")).toHaveText("Has a synonym");
  await expect(remedy("amboss")).toHaveText("Synonym finds nothing");
  await expect.poll(async () => (await shopper(shop, { q: "stiefel" })).total).toBe(10);
  await expectAccessible(page);
});
