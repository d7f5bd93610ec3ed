import { goTo, logIn, openShop } from "./console";
import { expect, expectAccessible, test } from "./fixtures";

test("what shoppers retyped becomes a synonym", async ({ page, shop }) => {
  const visits = ["a", "b", "c"].flatMap((anonymous_id) =>
    [
      { type: "search", search: { keywords: "red divano", total: 0 } },
      { type: "search", search: { keywords: "red sofa", total: 1 } },
      { type: "click", product_ids: ["oak"] },
    ].map((event) => JSON.stringify({ ...event, anonymous_id })),
  );
  shop.build([{ product_id: "oak", title: "Red Sofa" }]);
  shop.run(["interactions", shop.file("visits.jsonl", visits.join("\n"))]);
  shop.run(["build"]);
  await openShop(shop);
  await logIn(page, shop);
  await goTo(page, "Dictionaries");

  await expect(page.getByText("3 shoppers, of whom 3 first found nothing")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Dismiss divano and sofa" }).click();
  await page.reload();
  await expect(page.getByRole("region", { name: "Suggested synonyms" })).not.toContainText("divano");
  await page.getByRole("button", { name: "Show 1 dismissed" }).click();
  await page.getByRole("button", { name: "Add divano and sofa as synonyms" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();

  await expect(page.getByRole("button", { name: "Edit divano, sofa" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Suggested synonyms" })).toContainText("Synonym not published");
});
