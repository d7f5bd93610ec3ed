import { goTo, logIn, openShop } from "./console";
import { otherEditor, press, RECORDS, save } from "./editing";
import { expect, expectAccessible, test } from "./fixtures";

test.slow();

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
    await expect(page.locator("main ol > li")).toContainText(["Bulb type", "Maker"]);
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
    await expect(dialog.getByRole("alert")).toContainText("Redirect to: must begin with /");
    await expectAccessible(page);
    await dialog.getByLabel("Redirect to").fill("/spring");
    await other.save({ campaigns: [{ ...spring, tags: ["theirs"] }] });
    await save(page);
    await expect(page.getByRole("region", { name: "Spring" })).toContainText(/Bury: .*never closed.*Desk Lamp at 2/);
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
      {
        name: "All other searches",
        fallback: true,
        auto_facets: true,
        facets: ["custom_attributes.bulb_type", { field: "brand", name: "Maker" }],
      },
      { name: "Sofas", when: { category: ["Living", "Sofas"] }, auto_facets: true },
    ],
    campaigns: [{ ...spring, tags: ["theirs"], bury_fq: "brand:(Tarn", pin: { lamp: 1 }, redirect: "/spring" }],
  });
});
