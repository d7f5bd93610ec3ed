import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { addUser, goTo, logIn, logOut, openShop, VIEWER } from "./console";
import { expect, expectAccessible, test } from "./fixtures";
import type { Shop } from "./shop";

const MARKUP = "<img src=x onerror=alert(1)> Sofa";
const RECORDS = [
  { product_id: "oak", title: "Sofa", brand: "Fjell", sale_price: 900, categories: [["Living", "Sofas"]] },
  { product_id: "bed-s", product_group_id: "bed", title: "Corner Sofa Bed", brand: "Tarn", size: "S" },
  { product_id: "bed-l", product_group_id: "bed", title: "Corner Sofa Bed", brand: "Tarn", size: "L" },
  { product_id: "odd", title: MARKUP, cover_image: "javascript:alert(1)", availability: "OUT_OF_STOCK" },
  { product_id: "lamp", title: "Desk Lamp", brand: "Tarn", custom_attributes: { bulb_type: "LED" } },
];

test.slow();

/** The draft as another editor has it. */
function otherEditor(shop: Shop) {
  const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
  const address = () => `${shop.address}/v1/indexes/products/settings`;
  const read = async () => (await (await fetch(address(), { headers })).json()) as Record<string, unknown>;
  const save = async (change: object) => {
    const body = JSON.stringify({ ...(await read()), ...change });
    expect((await fetch(address(), { method: "PUT", headers, body })).status).toBe(200);
  };
  return { read, save };
}

function press(within: Page | Locator, name: string): Promise<void> {
  return within.getByRole("button", { name, exact: true }).press("Enter");
}

async function save(page: Page, button = "Save"): Promise<void> {
  await press(page.getByRole("dialog"), button);
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("a search with no result leads to a synonym, a pin and a hidden product; a viewer only looks", async ({
  page,
  shop,
}) => {
  const queries = ["divano", "divano", "sofa", '=sum(a1), "x"', MARKUP];
  const events = queries.map((keywords, visitor) =>
    JSON.stringify({
      type: "search",
      anonymous_id: `v${String(visitor)}`,
      timestamp: new Date().toISOString(),
      search: { keywords, total: keywords === "sofa" ? 3 : 0 },
    }),
  );
  shop.run(["interactions", shop.file("events.jsonl", events.join("\n"))]);
  const other = otherEditor(shop);
  addUser(shop, VIEWER, "viewer");
  await openShop(shop, RECORDS);
  await logIn(page, shop, undefined, "products/analytics");

  const unanswered = page.getByRole("table", { name: "Searches with no result" });
  await expect(unanswered.getByRole("link", { name: MARKUP.toLowerCase(), exact: true })).toBeVisible();
  await expect(page.getByRole("definition").nth(1)).toHaveText("80%");
  await expectAccessible(page);
  const download = page.waitForEvent("download");
  await press(page, "Export searches with no result as CSV");
  expect(readFileSync(await (await download).path(), "utf8")).toContain(`\r\n"'=sum(a1), ""x""",1,1,0,0,,0\r\n`);

  await page.getByRole("link", { name: "Add synonym for divano" }).press("Enter");
  await expect(page.getByLabel("Words that mean the same")).toBeFocused();
  await page.keyboard.type("sofa");
  await save(page);
  await page.getByRole("link", { name: "Try divano" }).press("Enter");
  const published = page.getByRole("region", { name: "Published" });
  const draft = page.getByRole("region", { name: "Draft" });
  const titles = draft.getByRole("heading", { level: 3 });
  await expect(published).toContainText("Nothing is found");
  await expect(titles).toHaveText(["Sofa", "Corner Sofa Bed", MARKUP]);
  await expect(draft.locator("img")).toHaveCount(0);
  await draft.locator("summary").last().press("Enter");
  await expect(draft.getByText("“divano” is found in title through a synonym.").last()).toBeVisible();
  await expect(draft.getByText("Sold out, so it comes after what is in stock.")).toBeVisible();

  await page.getByLabel("Search for").fill("Sofa");
  await page.keyboard.press("Enter");
  await expect(published).toContainText("3 products");
  await press(page, "Pin Corner Sofa Bed");
  await page.keyboard.press("Enter");
  await expect(draft.getByRole("listitem").first()).toContainText(
    /Corner Sofa Bed\s*Up 1\s*Pinned by Results for sofa/,
  );
  await expect(page.getByRole("button", { name: "Pin Corner Sofa Bed", exact: true })).toBeFocused();
  await press(page, "Hide Sofa");
  await expect(titles).toHaveText(["Corner Sofa Bed", MARKUP]);
  await expect(published.getByRole("listitem").first()).toContainText("Not in the draft");
  await expect(page.getByRole("button", { name: "Unhide Sofa" })).toBeVisible();
  await expectAccessible(page);
  expect((await other.read()).campaigns).toEqual([
    { name: "Results for sofa", when: { query: "sofa" }, pin: { bed: 0 }, hide: ["oak"] },
  ]);
  await press(page, "Unhide Sofa");
  await press(page, "Unpin Corner Sofa Bed");
  await expect(titles).toHaveText(["Sofa", "Corner Sofa Bed", MARKUP]);
  expect(await other.read()).toEqual({ synonyms: [["divano", "sofa"]] });

  await other.save({
    language: "de",
    campaigns: [{ name: "Off", hide: ["odd"] }],
    contexts: [{ fallback: true, facets: ["brand", "size"] }],
  });
  await logOut(page);
  await logIn(page, shop, VIEWER, "products/playground?q=sofa");
  await expect(draft.getByRole("listitem").first()).toContainText("Found in title");
  await expect(page.getByText("This preview is not exact")).toBeVisible();
  for (const [name, content] of Object.entries({
    Playground: "Hidden from this search",
    Dictionaries: "divano",
    Facets: "Brand",
    Campaigns: MARKUP,
    Settings: "Private fields",
  })) {
    await goTo(page, name);
    await expect(page.getByRole("main")).toContainText(content);
    await expect(page.getByRole("main").getByRole("button")).toHaveText(name === "Playground" ? ["Search"] : []);
  }
  await goTo(page, "Analytics");
  await expect(unanswered).toBeVisible();
  await expect(page.getByRole("link", { name: "Add synonym" })).toHaveCount(0);
});

test("the editors keep what was typed, what others saved, and what they do not edit", async ({ page, shop }) => {
  const synonyms = Array.from({ length: 3000 }, (_, n) => [`word${String(n)}`, `term${String(n)}`]);
  const spring = { name: "Spring", start_time: "2020-03-01T08:00:30+02:00", boost_fq: "brand:Fjell" };
  const untouched = { columns: { Artikel: "title" } };
  const other = otherEditor(shop);
  await openShop(shop, RECORDS, { ...untouched, synonyms, campaigns: [spring] });
  await logIn(page, shop, undefined, "products/dictionaries");
  const dialog = page.getByRole("dialog");

  await test.step("dictionaries", async () => {
    await page.getByLabel("Search synonyms").fill("TERM1234");
    await press(page, "Edit word1234, term1234");
    await page.keyboard.type(', "6,5 mm"');
    await page.route("**/settings", (route) => route.abort(), { times: 1 });
    await page.keyboard.press("Enter");
    await expect(dialog.getByRole("alert")).toContainText("cannot be reached");
    let isOvertaken = false;
    await page.route("**/settings", async (route) => {
      if (route.request().method() === "PUT" && !isOvertaken) {
        isOvertaken = true;
        await other.save({ synonyms: [["couch", "sofa"], ...synonyms] });
      }
      await route.continue();
    });
    await save(page);
    expect((await other.read()).synonyms).toEqual([
      ["couch", "sofa"],
      ...synonyms.with(1234, ["word1234", "term1234", "6,5 mm"]),
    ]);

    await page.getByRole("link", { name: "Ignored words" }).press("Enter");
    await press(page, "Add ignored words");
    await page.keyboard.type("cheap, couches");
    await save(page);
    await page.getByRole("link", { name: /Synonyms.*has problems/ }).press("Enter");
    await expect(page.getByRole("listitem").filter({ hasText: "couch" })).toContainText("is dropped from queries");
    await press(page, "Remove couch, sofa");
    await save(page, "Remove");
    await page.getByRole("link", { name: "Hypernyms" }).press("Enter");
    await press(page, "Add hypernym");
    await page.keyboard.type("furniture");
    await dialog.getByLabel("Narrow words").fill("sofa, lamp");
    await save(page);
    await expectAccessible(page);
  });

  await test.step("facets", async () => {
    await goTo(page, "Facets");
    for (const field of ["brand", "custom_attributes.bulb_type"]) {
      await press(page, "Add facet");
      await expect(dialog.locator(`option[value="${field}"]`)).toBeAttached();
      await dialog.getByLabel("Field").fill(field);
      if (field === "brand") await dialog.getByLabel("Name").fill("Maker");
      await save(page);
    }
    await press(page, "Move Maker down");
    await expect(page.getByRole("main").getByRole("listitem")).toContainText(["Bulb type", "Maker"]);
    await expect(page.getByRole("button", { name: "Move Maker down" })).toBeFocused();
    await press(page, "Add context");
    await dialog.getByLabel("Name").fill("Sofas");
    await dialog.getByLabel("Category").fill("Living > Sofas");
    await save(page);
    await expectAccessible(page);
  });

  await test.step("campaigns", async () => {
    await goTo(page, "Campaigns");
    await press(page, "Edit Spring");
    await dialog.getByLabel("Bury", { exact: true }).fill("brand:(Tarn");
    await expect(dialog).toContainText("this bracket is never closed");
    await dialog.getByLabel("Find a product to pin").fill("lam");
    await press(dialog, "Desk Lamp");
    await dialog.getByLabel("Position of Desk Lamp").fill("2");
    await dialog.getByLabel("Redirect to").fill("javascript:alert(1)");
    await press(dialog, "Save");
    await expect(dialog.getByRole("alert")).toContainText("must begin with /");
    await expectAccessible(page);
    await dialog.getByLabel("Redirect to").fill("/spring");
    await other.save({ campaigns: [{ ...spring, tags: ["theirs"] }] });
    await save(page);
    await expect(page.getByRole("region", { name: "Spring" })).toContainText(/Bury: .*never closed.*Desk Lamp at 2/);

    await press(page, "Edit Spring");
    await dialog.getByLabel("Tags").fill("mine");
    await other.save({
      campaigns: ((await other.read()).campaigns as object[]).map((one) => ({ ...one, tags: ["new"] })),
    });
    await press(dialog, "Save");
    await expect(dialog.getByRole("alert")).toContainText("Someone else has changed “tags”");
    await expect(dialog.getByLabel("Tags")).toHaveValue("mine");
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
  });

  await test.step("settings", async () => {
    await goTo(page, "Settings");
    await press(page, "Edit shop");
    await dialog.getByLabel("Currency").fill("eur");
    await save(page);
    await press(page, "Edit scopes");
    await press(dialog, "Add scope");
    await dialog.getByLabel("Name").fill("tarn");
    await dialog.getByLabel("Condition of tarn").fill("brand:Tarn");
    await expect(dialog).toContainText("Met by 2 products.");
    await save(page);
    await expectAccessible(page);
  });

  expect({ ...(await other.read()), synonyms: undefined }).toEqual({
    ...untouched,
    currency: "EUR",
    ignored_words: ["cheap", "couches"],
    hypernyms: { furniture: ["sofa", "lamp"] },
    scopes: { tarn: { fq: "brand:Tarn" } },
    contexts: [
      { name: "Default", fallback: true, facets: ["custom_attributes.bulb_type", { field: "brand", name: "Maker" }] },
      { name: "Sofas", when: { category: ["Living", "Sofas"] } },
    ],
    campaigns: [{ ...spring, tags: ["new"], bury_fq: "brand:(Tarn", pin: { lamp: 1 }, redirect: "/spring" }],
  });
});
