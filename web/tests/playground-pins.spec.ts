import type { Locator, Page } from "@playwright/test";
import { orderAfter } from "../src/console/playground/arrangement";
import { logIn, openShop } from "./console";
import { otherEditor, press } from "./editing";
import { expect, expectAccessible, test } from "./fixtures";
import { expectSaid, OUTDOORS, shopperGets, titles } from "./playground";
import type { Shop } from "./shop";

const JACKET = { query: "jacket" };

const jackets = (names: string) => names.split(" ").map((name) => `${name} Jacket`);
const cards = (page: Page) => page.getByRole("list", { name: "Products" }).getByRole("listitem");
const handle = (page: Page, name: string) => page.getByRole("button", { name: `Move ${name} Jacket` });

async function open(page: Page, shop: Shop, campaigns: object[]): Promise<void> {
  await openShop(shop, OUTDOORS, { access: "public", campaigns });
  await logIn(page, shop, undefined, "products/playground?q=jacket");
}

async function centreOf(target: Locator): Promise<{ x: number; y: number }> {
  const { x = 0, y = 0, width = 0, height = 0 } = (await target.boundingBox()) ?? {};
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags a card by its picture, between positions that count from 1. */
async function drag(page: Page, from: number, to: number): Promise<void> {
  const pictures = page.locator(".hit-picture");
  await expect(cards(page).first().getByRole("button").first()).toHaveAttribute("aria-disabled", "false");
  await pictures.nth(from - 1).hover();
  const { x, y } = await centreOf(pictures.nth(to - 1));
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 8 });
  await expectSaid(page, `is over position ${to}.`);
  await page.mouse.up();
}

/** Picks a card up by keyboard, and presses each key, which must lead to its position. */
async function move(page: Page, name: string, steps: [key: string, to: number][], last = "Space"): Promise<void> {
  await handle(page, name).press("Space");
  await expectSaid(page, `Picked up ${name} Jacket at position`);
  // The library listens for the next key only after a timer.
  await page.evaluate(() => new Promise((resume) => setTimeout(resume)));
  for (const [key, to] of steps) {
    await page.keyboard.press(key);
    await expectSaid(page, `${name} Jacket is over position ${to}.`);
  }
  await page.keyboard.press(last);
}

test("pins make way for a product that is moved, and the others stay", () => {
  const moved = (list: string, from: number, to: number) => {
    const pinned = [...list].flatMap((letter, place) => (/[A-Z]/.test(letter) ? [place] : []));
    return orderAfter(list.length, pinned, from, to).reduce((text, place) => text + list.charAt(place), "");
  };
  expect(moved("ABcd", 0, 1)).toBe("BAcd");
  expect(moved("ABcd", 1, 0)).toBe("BAcd");
  expect(moved("ABcd", 0, 3)).toBe("BcdA");
  expect(moved("ABcd", 3, 0)).toBe("dABc");
  expect(moved("abCde", 4, 0)).toBe("eaCbd");
  expect(moved("abCD", 0, 3)).toBe("bCDa");
});

test.describe("with a mouse and a keyboard", () => {
  test.use({ viewport: { width: 1280, height: 1300 } });

  test("a product stands where it was dropped, whatever other campaigns pin", async ({ page, shop }) => {
    const everywhere = { name: "House brands", pin: { Elm: 0, Fir: 1 } };
    const other = otherEditor(shop);
    await open(page, shop, [everywhere, { name: "Jackets", when: JACKET, pin: { Cedar: 0 } }]);

    await expect(titles(page)).toHaveText(jackets("Elm Fir Cedar Ash Birch Dogwood"));
    await expect(cards(page).nth(2)).toContainText(
      /“Jackets”, which asks for 1. It stands at 3, because.*House brands/,
    );

    await drag(page, 6, 1);
    await expectSaid(page, "In the draft, Dogwood Jacket is pinned at 1 by “Jackets”.");
    await expect(titles(page)).toHaveText(jackets("Dogwood Elm Fir Cedar Ash Birch"));

    await drag(page, 2, 5);
    await expectSaid(page, "is pinned at 5 by “Jackets”.");
    const shown = await titles(page).allTextContents();
    expect(((await other.read()).campaigns as object[]).at(-1)).toEqual(everywhere);
    await expectAccessible(page);

    const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
    await fetch(`${shop.address}/v1/indexes/products/publications`, { method: "POST", headers });
    await expect.poll(() => shopperGets(shop, { q: "jacket" })).toEqual(shown);
    expect((await shopperGets(shop, {})).slice(0, 2)).toEqual(jackets("Elm Fir"));
  });

  test("two pins swap by keyboard, and a hidden product's pin says so", async ({ page, shop }) => {
    const season = {
      name: "Season",
      when: { query: "jackets" },
      end_time: "2099-01-01",
      pin: { Elm: 0, Fir: 1, Cedar: 2 },
    };
    const other = otherEditor(shop);
    await open(page, shop, [season, { name: "Recall", hide: ["Cedar"] }]);
    const report = page.getByRole("region", { name: "Campaigns" });

    await move(page, "Elm", [["ArrowRight", 2]], "Escape");
    await expectSaid(page, "Elm Jacket was not moved.");
    await move(page, "Elm", [["ArrowRight", 2]]);
    await expectSaid(page, "In the draft, Elm Jacket is pinned at 2 by “Season”.");
    await expect(titles(page)).toHaveText(jackets("Fir Elm Ash Birch Dogwood"));
    await expect(handle(page, "Elm")).toBeFocused();
    expect(((await other.read()).campaigns as object[])[0]).toEqual({ ...season, pin: { Fir: 0, Elm: 1, Cedar: 2 } });

    await expect(report).toContainText(/Cedar Jacket is pinned at 3, with no effect. The product is hidden by.*Recall/);
    await press(page, "Unhide and pin Cedar Jacket");
    await expect(page.getByRole("dialog")).toContainText("“Recall” will no longer hide it");
    await page.keyboard.press("Enter");
    await expectSaid(page, "pinned at 1 by “Results for jacket”. It is no longer hidden by “Recall” (every search).");
    await expect(titles(page).first()).toHaveText("Cedar Jacket");

    await press(page, "Unpin Cedar Jacket");
    await expect(page.getByText("It is still pinned at 3 by “Season”.")).toBeVisible();

    await page.getByLabel("Order").selectOption("price_desc");
    await expect(page.getByText("Pins do not apply in this order.")).toBeVisible();
    await expect(handle(page, "Elm")).toBeHidden();
  });

  test("a pin says why it has no effect, and which product it lets come first", async ({ page, shop }) => {
    const other = otherEditor(shop);
    await open(page, shop, [{ name: "Jackets", when: { query: "Jackets" }, pin: { Fir: 0, Elm: 40 } }]);
    await expect(cards(page).last()).toContainText("It stands at 6, because the search finds too few products.");

    await drag(page, 1, 6);
    await expectSaid(page, "Fir Jacket is pinned at 6 by “Jackets”. Ash Jacket now comes first, without a pin.");
    await expect(titles(page)).toHaveText(jackets("Ash Birch Cedar Dogwood Elm Fir"));

    await other.save({
      campaigns: [...((await other.read()).campaigns as object[]), { name: "Recall", hide: ["Cedar"] }],
    });
    await drag(page, 3, 1);
    await expect(
      page.getByText(/Cedar Jacket was pinned at 1, but does not stand there.*hidden by.*Recall/),
    ).toBeVisible();
    await press(page, "Unpin Cedar Jacket in “Jackets”");
    await expectSaid(page, "Cedar Jacket is no longer pinned");
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("a finger drags a product by its handle, and scrolls by its picture", async ({ page, shop }) => {
    await open(page, shop, []);
    const screen = await page.context().newCDPSession(page);
    const swipe = async (from: Locator, right: number, down: number) => {
      await from.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const { x, y } = await centreOf(from);
      await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
      for (let step = 1; step <= 10; step++) {
        const touchPoints = [{ x: x + (right * step) / 10, y: y + (down * step) / 10 }];
        await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
      }
    };
    const lift = () => screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });

    await swipe(handle(page, "Birch"), -170, 0);
    await expectSaid(page, "Birch Jacket is over position 1.");
    await lift();
    await expectSaid(page, "In the draft, Birch Jacket is pinned at 1 by “Results for jacket”.");
    await expect(titles(page)).toHaveText(jackets("Birch Ash Cedar Dogwood Elm Fir"));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);

    const picture = page.locator(".hit-picture").first();
    await swipe(picture, 0, -200);
    await lift();
    expect((await centreOf(picture)).y).toBeLessThan(300);
    await expect(titles(page)).toHaveText(jackets("Birch Ash Cedar Dogwood Elm Fir"));
  });

  test("the keyboard moves a product through rows of any height, beyond the screen", async ({ page, shop }) => {
    await open(page, shop, []);
    await cards(page).nth(2).locator("summary").click();

    await move(page, "Ash", [
      ["ArrowDown", 3],
      ["ArrowDown", 5],
      ["ArrowRight", 6],
      ["ArrowUp", 4],
    ]);
    await expectSaid(page, "Ash Jacket is pinned at 4");
    await move(page, "Ash", [
      ["ArrowUp", 2],
      ["ArrowLeft", 1],
    ]);
    await expectSaid(page, "Ash Jacket is pinned at 1");
  });
});
