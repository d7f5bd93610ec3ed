import { expect, expectAccessible } from "./fixtures";
import { test } from "./site";

const product = (id: string, title: string, category: string, more: object = {}) => ({
  product_id: id,
  title,
  categories: [[category]],
  sale_price: 40,
  url: `/products/${id}`,
  ...more,
});
const RECORDS = [
  product("dome", "Dome Tent", "Tents"),
  product("tunnel", "Tunnel Tent <b>2</b>", "Tents"),
  product("ridge", "Ridge Tent", "Tents", { availability: "OUT_OF_STOCK" }),
  product("a,1", "Steel Pegs", "Spares"),
  ...Array.from({ length: 12 }, (_, n) => product(`mug-${n}`, `Mug ${n}`, "Mugs")),
];

test("a product page and a cart show recommendations, or nothing at all", async ({ page, shop, site, reported }) => {
  const orders = Array.from({ length: 40 }, (_, n) =>
    JSON.stringify({
      type: "checkout",
      anonymous_id: `v${n}`,
      product_ids: n < 8 ? ["dome", "a,1"] : [`mug-${n % 12}`],
    }),
  );
  shop.build(RECORDS);
  shop.run(["interactions", shop.file("orders.jsonl", orders.join("\n"))]);
  shop.run(["build"]);
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();
  const script = `<script src="${shop.address}/recommendations.js" data-key="${key}" data-report defer></script>`;
  const element = page.locator("aisle-recommendations");
  const set = (name: string, value: string) =>
    element.evaluate((tag, pair) => tag.setAttribute(pair.name, pair.value), { name, value });

  await test.step("similar products, without the product itself or a sold-out one", async () => {
    await page.goto(site.page(`${script}<aisle-recommendations products="dome" rows="1"></aisle-recommendations>`));
    await expect(page.getByRole("region", { name: "Similar products" }).getByRole("link")).toHaveText([
      "Tunnel Tent <b>2</b>",
    ]);
    await expectAccessible(page);
  });

  await test.step("two lists keep apart, and a broken list of ids is named", async () => {
    const lists = ["dome", "mug-1", "[dome]"].map(
      (ids) => `<aisle-recommendations products="${ids}"></aisle-recommendations>`,
    );
    const warning = page.waitForEvent("console", (message) => message.type() === "warning");
    await page.goto(site.page(script + lists.join("")));
    expect((await warning).text()).toMatch(/products must be .* not \[dome\]/);
    await expect(page.getByRole("region")).toHaveCount(2);
    const gap = await element.evaluateAll(
      ([upper, lower]) => (lower?.getBoundingClientRect().top ?? 0) - (upper?.getBoundingClientRect().bottom ?? 0),
    );
    expect(gap).toBeGreaterThan(16);
  });

  await test.step("a cart that changes, in the page's language", async () => {
    const cart = `<aisle-recommendations model="bought_together" products=""></aisle-recommendations>`;
    await page.goto(site.page(script + cart, { lang: "de" }));
    await expect(element).toBeHidden();
    await set("products", '["a,1"]');
    await expect(page.getByRole("region", { name: "Oft zusammen gekauft" }).getByRole("link").first()).toHaveText(
      "Dome Tent",
    );
  });

  await test.step("a refusal hides it", async () => {
    await set("fq", "no such (");
    await expect(element).toBeHidden();
    await set("fq", "");
  });

  await test.step("a click is no choice after a search", async () => {
    await element.getByRole("link", { name: "Dome Tent" }).click();
    await expect(page).toHaveURL(`${site.address}/products/dome`);
    await expect.poll(() => reported).toMatchObject([{ type: "recommendation_click", product_ids: ["dome"] }]);
  });
});
