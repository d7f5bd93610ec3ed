import type { Browser, Page } from "@playwright/test";
import { addUser, goTo, logIn, openShop } from "./console";
import { otherEditor, press, RECORDS, save } from "./editing";
import { expect, expectAccessible, test } from "./fixtures";
import type { Shop } from "./shop";

test.slow();

async function secondAdmin(browser: Browser, shop: Shop, path: string): Promise<Page> {
  addUser(shop, "bea", "admin");
  const page = await browser.newPage();
  await logIn(page, shop, "bea", path);
  return page;
}

async function choose(page: Page, verb: string, words: string, title: string): Promise<void> {
  await page.getByLabel(`Find a product to ${verb}`).fill(words);
  await press(page.getByRole("dialog"), title);
}

test("two admins edit the same entries, and neither loses anything", async ({ page: ada, browser, shop }) => {
  const draft = otherEditor(shop);
  await openShop(shop, RECORDS, {
    campaigns: [{ name: "Spring", when: { query: "sofa" }, start_time: "2020-03-01" }],
    contexts: [{ name: "Default", fallback: true, facets: ["brand", "size"] }],
  });
  await logIn(ada, shop, undefined, "products/campaigns");
  const bea = await secondAdmin(browser, shop, "products/campaigns");
  const dialog = ada.getByRole("dialog");
  const both = async (act: (page: Page) => Promise<unknown>) => {
    for (const page of [ada, bea]) await act(page);
  };
  const edit = (name: string) =>
    both(async (page) => {
      await page.reload();
      await press(page, `Edit ${name}`);
    });
  const merged = { name: "March", when: { query: "sofa" }, start_time: "2020-03-08", hide: ["oak", "lamp"] };

  await test.step("each hides a product, one renames the campaign, and the other changes its date", async () => {
    await edit("Spring");
    await choose(ada, "hide", "desk", "Desk Lamp");
    await ada.getByLabel("First day").fill("2020-03-08");
    await choose(bea, "hide", "sofa", "Sofa");
    await bea.getByLabel("Name", { exact: true }).fill("March");
    await save(bea);
    await save(ada);
    await expect(ada.getByRole("status")).toContainText("combined with someone else’s changes");
    expect((await draft.read()).campaigns).toEqual([merged]);
  });

  await test.step("a true conflict is put to the second, who chooses and saves", async () => {
    await edit("March");
    await bea.getByLabel("Last day").fill("2040-01-01");
    await bea.getByLabel("Redirect to").fill("/bea");
    await save(bea);
    await ada.getByLabel("Last day").fill("2041-01-01");
    await ada.getByLabel("Redirect to").fill("/ada");
    await choose(ada, "pin", "corner", "Corner Sofa Bed");
    await press(dialog, "Save");
    await expect(dialog.getByRole("alert")).toContainText(/Last day\s*Yours: 2041-01-01\s*Theirs: 2040-01-01/);
    await expectAccessible(ada);
    await dialog.getByRole("textbox", { name: "Redirect to" }).fill("/ada-again");
    await dialog.getByRole("radio", { name: "Yours: “/ada-again”" }).check();
    await dialog.getByRole("radio", { name: "Theirs: 2040-01-01" }).check();
    await save(ada);
    expect((await draft.read()).campaigns).toEqual([
      { ...merged, end_time: "2040-01-01", redirect: "/ada-again", pin: { bed: 0 } },
    ]);
  });

  await test.step("a form outlives the removal of its campaign", async () => {
    await edit("March");
    await press(bea.getByRole("dialog"), "Cancel");
    await press(bea, "Remove March");
    await save(bea, "Remove");
    await ada.getByLabel("Redirect to").fill("/kept");
    await press(dialog, "Save");
    await expect(ada.getByText("No campaigns in the draft")).toBeAttached();
    await dialog.getByRole("radio", { name: "Bring it back, with my changes" }).check();
    await save(ada);
    expect((await draft.read()).campaigns).toMatchObject([{ ...merged, redirect: "/kept" }]);
  });

  await test.step("removing a facet that a colleague has edited says so first", async () => {
    await both((page) => goTo(page, "Facets"));
    await press(ada, "Remove Brand");
    await press(bea, "Edit Brand");
    await bea.getByLabel("Name").fill("Maker");
    await save(bea);
    await press(dialog, "Remove");
    await expect(dialog).toContainText("Name: “Maker” (before: not set)");
    await dialog.getByRole("radio", { name: "Keep their version" }).check();
    await save(ada, "Confirm");
    await expect(ada.getByRole("status")).toHaveText("The draft stays as it is");
    await expect(ada.getByRole("button", { name: "Edit Maker" })).toBeVisible();
  });

  await test.step("each adds a scope", async () => {
    for (const [page, name] of [[ada, "tarn"] as const, [bea, "fjell"] as const]) {
      await goTo(page, "Settings");
      await press(page, "Edit scopes");
      await press(page, "Add scope");
      await page.getByLabel("Name").fill(name);
      await page.getByLabel(`Condition of ${name}`).fill(`brand:${name}`);
    }
    await both(save);
    expect((await draft.read()).scopes).toEqual({ tarn: { fq: "brand:tarn" }, fjell: { fq: "brand:fjell" } });
  });
  await bea.context().close();
});

test("no key or stray click drops what was typed, and no double click acts twice", async ({ page, shop }) => {
  await openShop(shop, RECORDS);
  await logIn(page, shop, undefined, "products/keys");
  const dialog = page.getByRole("dialog");
  const question = page.getByRole("alertdialog");

  await test.step("keys", async () => {
    let made = 0;
    page.on("request", (request) => request.method() === "POST" && request.url().endsWith("/v1/keys") && made++);
    const create = dialog.getByRole("button", { name: "Create" });
    const twice = [
      () => create.dblclick(),
      () => create.evaluate((button: HTMLElement) => [button.click(), button.click()]),
      () => Promise.all([page.keyboard.press("Enter"), page.keyboard.press("Enter")]),
    ];
    for (const [before, act] of twice.entries()) {
      await press(page, "Create a key");
      await dialog.getByLabel("Name").fill("Theme");
      await page.keyboard.press("Escape");
      await press(question, "Keep editing");
      await act();
      await expect(dialog).toContainText("Copy it now");
      expect(made).toBe(before + 1);
      await save(page, "Done");
    }
  });

  await test.step("a campaign", async () => {
    await goTo(page, "Campaigns");
    await press(page, "Add campaign");
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
    await press(page, "Add campaign");
    await page.keyboard.type("Autumn");
    const picker = page.getByLabel("Find a product to hide");
    for (const focus of [picker, dialog.getByRole("button", { name: "Desk Lamp" })]) {
      await picker.fill("lamp");
      await focus.press("Escape");
      await expect(picker).toHaveValue("");
      await expect(picker).toBeFocused();
    }
    await dialog.getByLabel("Category").fill("Liv");
    for (let presses = 0; presses < 4; presses++) await page.keyboard.press("Escape");
    await page.mouse.click(2, 2);
    await page.evaluate(() => history.back());
    await press(page, "Stay");
    await expect(dialog).toHaveCount(1);
    await expect(dialog.getByLabel("Name", { exact: true })).toHaveValue("Autumn");
    await press(dialog, "Close");
    await expectAccessible(page);
    await press(question, "Discard");
    await expect(dialog).toBeHidden();
    await expect(page.getByRole("button", { name: "Add campaign" })).toBeFocused();
  });
});
