import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { addUser, goTo, logIn, logOut, openShop, VIEWER } from "./console";
import { expect, expectAccessible, test } from "./fixtures";
import type { Shop } from "./shop";

const BUILT = { timeout: 90_000 };
const TECHNICAL = /aisle build|--force|the setting/;

/** Each description has a line break, so mug `n` stands in row `n + 2` of a spreadsheet and on line `2n + 2`. */
function mugs(total: number, isBad: (mug: number) => boolean = () => false): string {
  const rows = Array.from(
    { length: total },
    (_, mug) => `M-${mug},${mug === 1 ? "=1+1" : `Mug ${mug}`},"Glazed\nstoneware",${isBad(mug) ? "ask us" : 9}\n`,
  );
  return `\uFEFFsku,title,description,price\n${rows.join("")}`;
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const lastFeed = (page: Page) => page.getByRole("region", { name: "Last feed" });
const skippedRows = (page: Page) => page.getByRole("table", { name: "Skipped rows" });

async function choose(page: Page, content: string): Promise<void> {
  await goTo(page, "Upload a feed");
  await page
    .getByLabel(/choose/i)
    .setInputFiles({ name: "mugs.csv", mimeType: "text/csv", buffer: Buffer.from(content) });
}

async function upload(page: Page, content: string): Promise<void> {
  await choose(page, content);
  await button(page, "Upload and publish").click();
}

function found(shop: Shop, words: string): { total: number; products: { sale_price?: number }[] } {
  return JSON.parse(shop.run(["search", words, "--json"]));
}

async function mapColumn(page: Page, column: string, field: string): Promise<void> {
  await page.getByRole("dialog").getByRole("button", { name: column, exact: true }).click();
  await expect(page.getByLabel(`Field for ${column}`)).toBeFocused();
  await page.keyboard.type(field);
}

async function offered(page: Page, label: string): Promise<string[]> {
  return page
    .getByLabel(label, { exact: true })
    .evaluate((input: HTMLInputElement) => [...(input.list?.options ?? [])].map(({ value }) => value));
}

test("the overview follows an upload from another tab, and keeps all its skipped rows", async ({ page, shop }) => {
  test.slow();
  addUser(shop, VIEWER, "viewer");
  await openShop(shop, [{ product_id: "M-0", title: "Mug 0" }]);
  await logIn(page, shop);
  const main = page.getByRole("main");
  await expect(main).toContainText("Search is up to date");

  await test.step("an upload shows while it arrives, also after a reload", async () => {
    const other = await page.context().newPage();
    await other.goto(`${shop.address}/console/products/overview`);
    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    await other.route(/uploads\/[^/]+$/, (route) => held.then(() => route.continue()), { times: 1 });
    await upload(
      other,
      mugs(60, (mug) => mug % 2 === 1),
    );
    await page.bringToFront();
    await expect(page.getByRole("region", { name: "An upload is under way" })).toBeVisible(BUILT);
    await page.reload();
    await expect(page.getByRole("region", { name: "An upload is under way" })).toBeVisible();
    await expect(main).not.toContainText("up to date");
    release();
    await expect(lastFeed(page)).toContainText("30 rows skipped", BUILT);
    await expect(main).toContainText("30 variants");
    await expect(main).toContainText("Search is up to date");
    await other.close();
  });

  await test.step("a build that runs elsewhere is not up to date either", async () => {
    await page.route("**/feeds", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, json: { ...(await response.json()), building: true } });
    });
    await expect(page.getByRole("region", { name: "A build is under way" })).toBeVisible(BUILT);
    await expect(main).not.toContainText("up to date");
    await page.unrouteAll({ behavior: "ignoreErrors" });
  });

  await test.step("other builds leave the report", async () => {
    const key = shop.run(["keys", "create", "--kind", "secret"]).match(/sk_\w+/)?.[0] ?? "";
    const edit = { data: { data: { title: "Jug" } }, headers: { "x-api-key": key } };
    await expect
      .poll(
        async () => (await page.request.patch(`${shop.address}/v1/indexes/products/products/M-0`, edit)).ok(),
        BUILT,
      )
      .toBe(true);
    await expect.poll(() => found(shop, "jug").total, BUILT).toBe(1);
    await page.reload();
    await expect(lastFeed(page)).toContainText("Uploaded: mugs.csv");
  });

  await test.step("the rows come in pages, and as a file in which text stays text", async () => {
    await expect(skippedRows(page).getByRole("row").nth(1)).toContainText(/^3=1\+1M-1Price "ask us" is not a number/);
    await button(page, "Next").click();
    await button(page, "Next").click();
    await expect(skippedRows(page).getByRole("row").last()).toContainText(/^61Mug 59M-59/);
    await expect(button(page, "Next")).toBeDisabled();
    await expectAccessible(page);
    const download = page.waitForEvent("download");
    await button(page, "Download them as CSV").click();
    const lines = readFileSync(await (await download).path(), "utf8")
      .trim()
      .split("\r\n");
    expect(lines).toHaveLength(31);
    expect(lines[1]).toContain(`"mugs.csv",3,4,"M-1","M-1","'=1+1","price ""ask us""`);
  });

  await test.step("a viewer gets their number alone", async () => {
    await logOut(page);
    await logIn(page, shop, VIEWER);
    await expect(lastFeed(page)).toContainText("30 rows skipped");
    await expect(main).not.toContainText(/ask us|mugs\.csv/);
  });
});

test("a feed that shrinks is refused with its real cause", async ({ page, shop }) => {
  test.slow();
  shop.run(["build", shop.file("mugs.csv", mugs(50))]);
  await openShop(shop);
  await logIn(page, shop);

  await upload(
    page,
    mugs(50, (mug) => mug >= 10),
  );
  const refusal = page.getByRole("alert");
  await expect(refusal).toContainText("40 of 50 rows have a price that cannot be read, such as row 12 (M-10)", BUILT);
  await expect(refusal).not.toContainText(/anyway|force/);
  await expect(skippedRows(page)).toContainText("Mug 10");
  await expect(button(page, "Publish it anyway…")).toHaveCount(0);
  await expectAccessible(page);

  await upload(page, mugs(10));
  await expect(refusal).toContainText(/only 10 products, so it may be cut short.*publish it anyway/, BUILT);
  await expect(refusal).not.toContainText(TECHNICAL);
  expect(found(shop, "").total).toBe(50);

  await goTo(page, "Overview");
  await expect(page.getByRole("main")).toContainText("The last feed was not published");
  await button(page, "Publish it anyway…").click();
  await button(page, "Remove and publish").click();
  await expect(lastFeed(page)).toContainText(/Published.*10 products/, BUILT);
  expect(found(shop, "").total).toBe(10);
});

test("an owner gets from a refused first upload to a catalog, and no upload ignores the draft", async ({
  page,
  shop,
}) => {
  test.slow();
  await openShop(shop);
  await logIn(page, shop);
  const feed = "Kennung X;Was;Wieviel;Heute\n1;Blue Mug;4,50;3,90\n2;Red Mug;5,50;4,90\n";

  await test.step("the overview has the refusal, and Feed columns offers the file's columns and every field", async () => {
    await upload(page, feed);
    await expect(page.getByRole("alert")).toContainText("Nothing was published", BUILT);
    await goTo(page, "Overview");
    await page.reload();
    await expect(lastFeed(page)).toContainText(/Refused.*no header row/);
    await expect(lastFeed(page)).not.toContainText(TECHNICAL);
    await button(page, "Feed columns…").click();
    await mapColumn(page, "Kennung X", "");
    expect(await offered(page, "Field for Kennung X")).toEqual(expect.arrayContaining(["title", "sale_price", "gtin"]));
    await page.keyboard.type("product_id");
    await mapColumn(page, "Was", "title");
    await mapColumn(page, "Wieviel", "sale_price");
    await expectAccessible(page);
    await button(page, "Save").click();
    await button(page, "Publish the draft and read it again").click();
    await expect(lastFeed(page)).toContainText(/Published.*2 products/, BUILT);
    expect(found(shop, "blue mug").products[0]?.sale_price).toBe(4.5);
  });

  await test.step("a mapping that is saved after the form was opened stops the upload, and is published first", async () => {
    await choose(page, feed);
    const other = await page.context().newPage();
    await other.goto(`${shop.address}/console/products/settings`);
    await other.getByRole("button", { name: /feed columns/i }).click();
    await other.getByLabel("Field for Wieviel").fill("original_price");
    await mapColumn(other, "Heute", "sale_price");
    await button(other, "Save").click();
    await expect(other.getByRole("dialog")).toBeHidden();
    await other.close();

    await page.getByRole("main").locator('[type="submit"]').click();
    await expect(page.getByRole("main")).toContainText("Your changes to “Feed columns” are not published");
    await expect(button(page, "Upload without them")).toBeVisible();
    await button(page, "Publish the draft, then upload").click();
    await expect(page.getByText("Your catalog is live")).toBeVisible(BUILT);
    expect(found(shop, "blue mug").products[0]?.sale_price).toBe(3.9);
  });
});
