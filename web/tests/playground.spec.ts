import { readFileSync } from "node:fs";
import { addUser, goTo, logIn, logOut, openShop, VIEWER } from "./console";
import { MARKUP, otherEditor, press, RECORDS, save } from "./editing";
import { expect, expectAccessible, test } from "./fixtures";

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
