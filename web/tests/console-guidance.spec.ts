import { goTo, logIn, openShop } from "./console";
import { otherEditor, press, save } from "./editing";
import { expect, expectAccessible } from "./fixtures";
import { test } from "./origin";
import { OUTDOORS, titles } from "./playground";

const BUILT = { timeout: 90_000 };

test("a first feed's columns are mapped from everyday words", async ({ page, shop }) => {
  await openShop(shop);
  await logIn(page, shop, undefined, "products/upload");
  const buffer = Buffer.from("Was;Wieviel\nBlue Mug;4,50\n");
  await page.getByLabel(/choose/i).setInputFiles({ name: "mugs.csv", mimeType: "text/csv", buffer });
  await press(page, "Upload and publish");
  await expect(page.getByRole("alert")).toContainText("Nothing was published", BUILT);
  const dialog = page.getByRole("dialog");

  await press(page, "Feed columns…");
  for (const [column, word] of Object.entries({ Was: "name", Wieviel: "price" })) {
    await press(dialog, column);
    await page.getByLabel(`Field for ${column}`).fill(word);
  }
  await expect(dialog).toContainText("“price” is no field");
  await expectAccessible(page);
  await press(dialog, "title");
  await save(page);
  await expect(page.getByRole("region", { name: "Build of mugs.csv" })).toContainText(
    '"price", which is no field, so the next feed will be refused',
  );

  await press(page, "Publish the draft and read it again");
  await expect(page.getByRole("alert")).toContainText("which is no field", BUILT);
  await press(page, "Feed columns…");
  await press(dialog, "sale_price");
  await save(page);
  await press(page, "Publish the draft and read it again");
  await expect(page.getByText("Your catalog is live")).toBeVisible(BUILT);
  expect(JSON.parse(shop.run(["search", "mug", "--json"])).products).toMatchObject([{ sale_price: 4.5 }]);
  await goTo(page, "Publications");
  await expect(page.getByRole("row").last()).toContainText("Created the index");
});

test("a pull does not ignore an unpublished mapping in silence", async ({ page, shop, origin }) => {
  origin.files.set("/feed.csv", "id,title,price,Heute\n1,Mug,5,4\n");
  const draft = otherEditor(shop);
  await openShop(shop);
  await logIn(page, shop);
  await page.getByLabel("Feed at an address").check();
  await page.getByLabel("Feed address").fill(`${origin.address}/feed.csv`);
  await press(page, "Connect and publish");
  await expect(page.getByRole("main")).toContainText("1 product", BUILT);
  await page.reload();
  const source = page.getByRole("group", { name: "Source feed" });
  await expect(page.getByRole("main")).toContainText("Nothing to publish");

  await draft.save({ columns: { price: "original_price", Heute: "sale_price" } });
  await press(source, "Pull now");
  await expect(source).toContainText("Your changes to “Feed columns” are not published");
  await expect(source.getByRole("button", { name: "Pull without them" })).toBeVisible();
  await press(source, "Publish the draft, then pull");
  await expect.poll(() => JSON.parse(shop.run(["search", "mug", "--json"])).products[0].sale_price, BUILT).toBe(4);
  await expect(source).not.toContainText("are not published");
});

test("the playground offers the category that may be meant", async ({ page, shop }) => {
  await openShop(shop, OUTDOORS);
  await logIn(page, shop, undefined, "products/playground?category=Boat");
  await expect(page.getByRole("search")).toContainText("Your catalog has no category “Boat”");
  await press(page.getByRole("search"), "Boats");
  await expect(titles(page)).toHaveCount(2);
  await expect(page.getByRole("search")).not.toContainText("has no category");
});
