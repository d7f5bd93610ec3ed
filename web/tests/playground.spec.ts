import { readFileSync } from "node:fs";
import { addUser, goTo, logIn, logOut, openShop, VIEWER } from "./console";
import { MARKUP, otherEditor, press, RECORDS, save } from "./editing";
import { expect, expectAccessible, test } from "./fixtures";
import { expectSaid, OUTDOORS, show, shopperGets, titles as grid } from "./playground";

test.slow();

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
  expect(readFileSync(await (await download).path(), "utf8")).toContain(`\r\n"'=sum(a1), ""x""",1,1,0,0,,0,"USD"\r\n`);

  await page.getByRole("link", { name: "Add synonym for divano" }).press("Enter");
  await expect(page.getByLabel("Words that mean the same")).toBeFocused();
  await page.keyboard.type("sofa");
  await save(page);
  await page.getByRole("link", { name: "Try divano" }).press("Enter");
  const published = page.getByRole("region", { name: "Published" });
  const draft = page.getByRole("region", { name: "Draft" });
  const titles = draft.getByRole("heading", { level: 3 });
  await show(page, "Published");
  await expect(published).toContainText("Nothing is found");
  await show(page, "Draft");
  await expect(titles).toHaveText(["Sofa", "Corner Sofa Bed", MARKUP]);
  await expect(draft.locator("img")).toHaveCount(0);
  await draft.getByRole("listitem").locator("summary").last().press("Enter");
  await expect(draft.getByText("“divano” is found in title through a synonym.").last()).toBeVisible();
  await expect(draft.getByText("Sold out, so it comes after what is in stock.")).toBeVisible();

  await page.getByLabel("Search for").fill("Sofa");
  await page.keyboard.press("Enter");
  await expect(draft).toContainText("3 products. The draft moves no product.");
  await press(page, "Pin Corner Sofa Bed");
  await page.keyboard.press("Enter");
  await expect(draft.getByRole("listitem").first()).toContainText(
    /Up 1.*Corner Sofa Bed.*Pinned at 1 by “Results for sofa”/,
  );
  await expect(page.getByRole("button", { name: "Pin Corner Sofa Bed", exact: true })).toBeFocused();
  await press(page, "Hide Sofa");
  await expect(titles).toHaveText(["Corner Sofa Bed", MARKUP]);
  await expect(draft).toContainText("The draft moves 2 products and takes out 1 product.");
  await show(page, "Published");
  await expect(published.getByRole("listitem").first()).toContainText("Not in the draft");
  await expect(published.getByRole("listitem").getByRole("button")).toHaveCount(0);
  await show(page, "Draft");
  await expect(page.getByRole("button", { name: "Unhide Sofa" })).toBeVisible();
  await expectAccessible(page);
  expect((await other.read()).campaigns).toEqual([
    { name: "Results for sofa", when: { query: "sofa" }, pin: { bed: 0 }, hide: ["oak"] },
  ]);
  await press(page, "Unhide Sofa");
  await expectSaid(page, "In the draft, Sofa is no longer hidden by “Results for sofa” (searches for “sofa”).");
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
    const edits = page.getByRole("main").getByRole("button", name === "Playground" ? { name: /pin|hide|move/i } : {});
    await expect(edits).toHaveCount(0);
  }
  await goTo(page, "Analytics");
  await expect(unanswered).toBeVisible();
  await expect(page.getByRole("link", { name: "Add synonym" })).toHaveCount(0);
});

test("the playground shows the page that shoppers get, on either side and at any date", async ({ page, shop }) => {
  const sale = {
    name: "Winter sale",
    when: { contains: "jacket" },
    start_time: "2099-01-10",
    end_time: "2099-01-20",
    banner: { image: "/winter.svg", title: MARKUP, text: "A fifth off.", url: "/pages/winter" },
    pin: { Fir: 0 },
  };
  const campaigns = [
    sale,
    { name: "Boats", when: { category: ["Boats"] }, hide: ["Canoe"] },
    { name: "Mail", tags: ["mail"], tagged_only: true, pin: { Elm: 0 } },
    { name: "Knives", when: { query: "knife" }, hide: ["Kukri"] },
  ];
  const settings = { access: "public", currency: "EUR", base_url: "http://127.0.0.1/", private_fields: ["*supplier"] };
  const other = otherEditor(shop);
  await page.route("http://127.0.0.1/*.svg", (route) => route.fulfill({ path: "src/shared/icon.svg" }));
  await openShop(shop, OUTDOORS, { ...settings, campaigns });
  await logIn(page, shop, undefined, "products/playground?q=jacket");
  const cards = page.getByRole("list", { name: "Products" }).getByRole("listitem");
  const report = page.getByRole("region", { name: "Campaigns" });
  const search = async (fields: Record<string, string>) => {
    for (const [label, value] of Object.entries(fields))
      await page.getByLabel(label, { exact: true }).first().fill(value);
    await press(page, "Search");
  };

  await test.step("it has pictures, prices and the automatic facets, which can be ticked", async () => {
    await expect(grid(page)).toHaveText(await shopperGets(shop, { q: "jacket" }));
    await expect(cards.first()).toContainText("€100.00 was €150.00");
    await expect(cards.first().locator("img")).toHaveAttribute("src", "http://127.0.0.1/Ash.svg");
    const tarn = page.getByRole("group", { name: "Brand" }).getByRole("checkbox", { name: "Tarn 3" });
    await tarn.press("Space");
    await expect(grid(page)).toHaveText(["Birch Jacket", "Dogwood Jacket", "Fir Jacket"]);
    await expect(tarn).toBeChecked();
    await expect(tarn).toBeFocused();
    await expect(page.getByText("Remove the filters to pin.")).toBeVisible();
    await page.getByLabel("Price to").fill("135");
    await page.keyboard.press("Enter");
    await expect(grid(page)).toHaveText(["Birch Jacket", "Dogwood Jacket"]);
    await page.reload();
    await press(page, "Remove Brand: Tarn");
    await expect(page.getByRole("button", { name: "Remove Brand: Tarn" })).toBeHidden();
    await press(page, "Remove Price: Up to €135.00");
    await expect(grid(page)).toHaveCount(6);
  });

  await test.step("the engine says why a campaign does not apply, until its date comes", async () => {
    await expect(report.getByRole("listitem")).toContainText([
      /Winter sale.*starts on 10 January 2099/,
      /Boats.*only for the category/,
      /Mail.*with the tag/,
      /Knives.*only for searches/,
    ]);
    await search({ Date: "2099-01-15" });
    await expect(grid(page).first()).toHaveText("Fir Jacket");
    await expect(page.getByRole("group", { name: "Banner" })).toHaveText(`${MARKUP}A fifth off.Leads to /pages/winter`);
    await expect(report.getByRole("list", { name: "Applied", exact: true })).toContainText(/Winter sale.*Fir Jacket/);
    await expectAccessible(page);

    await other.save({ currency: "SEK", campaigns: campaigns.slice(1) });
    await page.reload();
    await expect(cards.first()).toContainText(/Ash Jacket.*SEK\s100/);
    await show(page, "Published");
    await expect(cards.first()).toContainText(/Fir Jacket.*€150/);
    await search({ Date: "2099-01-21" });
    await expect(report).toContainText("It ended on 20 January 2099");
    await search({ Date: "", Tags: "mail" });
    await expect(grid(page).first()).toHaveText("Elm Jacket");
  });

  await test.step("an admin finds nothing by a private field", async () => {
    await search({ "Search for": "zanzibar", Tags: "" });
    await expect(page.getByText("Nothing is found")).toBeVisible();
    await show(page, "Draft");
    await expect(page.getByRole("region", { name: "Draft" })).toContainText("Nothing is found");
  });

  await test.step("what is hidden through any inflection, or in a category, is listed", async () => {
    const hidden = page.getByRole("region", { name: "Hidden from this search" });
    await search({ "Search for": "knives" });
    await expect(hidden).toContainText(/Kukri Knife.*By “Knives”/);
    await search({ "Search for": "" });
    await page.getByRole("button", { name: /^Boats/ }).click();
    await expect(hidden).toContainText(/Canoe.*By “Boats”/);
    await expect(grid(page)).toHaveText(await shopperGets(shop, { category: ["Boats"] }));
  });
});
