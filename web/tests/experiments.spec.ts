import type { Page } from "@playwright/test";
import { goTo, logIn, openShop } from "./console";
import { expect, expectAccessible, test } from "./fixtures";

interface Reply {
  total: number;
  experiment?: { name: string; arm: string };
}

const VISITORS = Array.from({ length: 120 }, (_, n) => `v${String(n)}`);

test.slow();

async function confirm(page: Page, opener: string, action: string, name?: string): Promise<void> {
  await page.getByRole("button", { name: opener }).click();
  if (name) await page.getByLabel("Name").fill(name);
  await page.getByRole("dialog").getByRole("button", { name: action }).click();
}

test("what the console says of an experiment is what shoppers get", async ({ page, shop }) => {
  await openShop(shop, [{ product_id: "boot", title: "Rubber Boot" }], { currency: "EUR" });
  const headers = { "x-api-key": shop.run(["keys", "create", "--kind", "secret"]) };
  const call = async (method: string, path: string, body?: object): Promise<unknown> => {
    const response = await fetch(`${shop.address}/v1/${path}`, { method, headers, body: JSON.stringify(body) });
    expect(response.ok).toBe(true);
    return response.json();
  };
  const edit = async (change: object) => {
    const draft = (await call("GET", "indexes/products/settings")) as object;
    await call("PUT", "indexes/products/settings", { ...draft, ...change });
    await page.reload();
  };
  const search = async (q: string) => {
    const replies: Reply[] = [];
    for (const who of VISITORS) replies.push((await call("POST", "search", { q, anonymous_id: who })) as Reply);
    return replies;
  };
  /** Each pair of an arm and a number of hits that some visitor gets. */
  const outcomes = async (q: string) =>
    [...new Set((await search(q)).map((reply) => `${reply.experiment?.arm ?? "none"} ${String(reply.total)}`))].sort();
  await logIn(page, shop, undefined, "products/experiments");
  await expect(page.getByText("The draft has nothing to try")).toBeVisible();

  await test.step("what cannot be tried is refused by name", async () => {
    await edit({ retention_days: 30 });
    await confirm(page, "Try the draft…", "Start", "short");
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText(
      "Days to keep interactions: governs privacy",
    );
  });

  await test.step("starting", async () => {
    await edit({ retention_days: undefined, synonyms: [["boot", "wader", "galosh"]] });
    await confirm(page, "Try the draft…", "Start", "words");
    await expect(page.getByText("The experiment is starting for 50% of the shoppers.")).toBeVisible();
    await expect.poll(() => outcomes("wader")).toEqual(["control 0", "variant 1"]);
    await expect(page.getByRole("region", { name: "words" })).toContainText("No interactions have arrived");
    await expect(page.getByText("The draft has nothing to try")).toBeVisible();
  });

  await test.step("the verdict, and the revenue", async () => {
    const replies = await search("wader");
    const buyers = VISITORS.filter((_, n) => replies[n]?.total);
    const searches = VISITORS.map((who) => ({ type: "search", anonymous_id: who, search: { keywords: "wader" } }));
    const orders = buyers.map((who) => ({ type: "checkout", anonymous_id: who, product_ids: ["boot"], revenue: 10 }));
    await call("POST", "interactions", { data: [...searches, ...orders] });
    await call("POST", "indexes/products/builds");
    await page.reload();
    const revenue = `€${String(10 * buyers.length)}.00`;
    await expect(page.getByText("The variant is better")).toBeVisible();
    await expect(page.getByRole("row", { name: /^Variant/ })).toContainText(revenue);
    await expect(page.getByRole("row", { name: /^Variant/ })).toContainText(/100% [\d.]+% to 100%/);
    await expectAccessible(page);
    await goTo(page, "Analytics");
    await expect(page.getByRole("definition").last()).toHaveText(revenue);
    await expect(page.getByRole("table", { name: "Top searches" })).toContainText(revenue);
    await goTo(page, "Experiments");
  });

  // By now the orders have taught both arms what "wader" means, so only the other synonym tells the settings apart.
  await test.step("publishing the variant", async () => {
    await confirm(page, "Publish the variant…", "End the experiment");
    await expect(page.getByText("The variant is being published for everyone.")).toBeVisible();
    await expect.poll(() => outcomes("galosh")).toEqual(["none 1"]);
    await expect(page.getByRole("region", { name: "words" })).toBeHidden();
  });

  await test.step("keeping the control", async () => {
    await edit({ synonyms: undefined });
    await confirm(page, "Try the draft…", "Start", "without");
    await expect.poll(() => outcomes("galosh")).toEqual(["control 1", "variant 0"]);
    await confirm(page, "Keep the control…", "End the experiment");
    await expect(page.getByText("Everyone is going back to the control.")).toBeVisible();
    await expect.poll(() => outcomes("galosh")).toEqual(["none 1"]);
  });
});
