import type { Page } from "@playwright/test";
import { addUser, ADMIN, goTo, logIn, logOut, openShop, PASSWORD, VIEWER } from "./console";
import { expect, expectAccessible, test } from "./fixtures";

/** Does to the stored access token what eight hours would. */
async function expireAccessToken(page: Page): Promise<void> {
  await page.evaluate(() => {
    const login = JSON.parse(localStorage.getItem("aisle.login.1") ?? "");
    login.tokens.access = login.tokens.access.slice(0, -8) + "AAAAAAAA";
    localStorage.setItem("aisle.login.1", JSON.stringify(login));
  });
}

async function typeLogin(page: Page, password: string): Promise<void> {
  await expect(page.getByLabel("Username")).toBeFocused();
  await page.keyboard.type(ADMIN);
  await page.keyboard.press("Tab");
  await page.keyboard.type(`${password}\n`);
}

test("a login keeps the user on their page, and what they typed outlives the session", async ({ page, shop }) => {
  test.slow();
  addUser(shop, VIEWER, "viewer");
  await openShop(shop, [{ product_id: "mug", title: "Enamel Mug" }]);
  const password = page.getByLabel("Password", { exact: true });

  await test.step("the login leaves the address as it is, whatever it names", async () => {
    const path = "products/products?q=mug&next=//example.com&redirect=/%5Cexample.com&to=javascript:alert(1)#rows";
    await page.goto(`${shop.address}/console/${path}`);
    await typeLogin(page, "wrong");
    await expect(page.getByRole("alert")).toHaveText("The username or the password is wrong.");
    await expectAccessible(page);
    await password.fill(PASSWORD);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("link", { name: "Enamel Mug" })).toBeVisible();
    expect(page.url()).toBe(`${shop.address}/console/${path}`);
  });

  await test.step("no path leads off the site", async () => {
    for (const path of ["%2F%2Fexample.com/keys", "%5Cexample.com/overview", "login?next=//example.com"]) {
      await page.goto(`${shop.address}/console/${path}`);
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
      const links = await page.locator("a").evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).href));
      expect([page.url(), ...links].filter((link) => !link.startsWith(`${shop.address}/console/`))).toEqual([]);
    }
  });

  await test.step("tabs and parallel calls renew a token once", async () => {
    const other = await page.context().newPage();
    await other.goto(`${shop.address}/console/products/overview`);
    await expect(other.getByRole("heading", { name: "Last build" })).toBeVisible();
    let renewals = 0;
    page.context().on("request", (request) => (renewals += Number(request.url().endsWith("/refresh-tokens"))));
    await expireAccessToken(page);
    await Promise.all([goTo(page, "Products"), goTo(other, "Publications")]);
    await expect(page.getByRole("link", { name: "Enamel Mug" })).toBeVisible();
    await expect(other.getByRole("table", { name: "Publications" })).toBeVisible();
    expect(renewals).toBe(1);
    await other.close();
  });

  await test.step("a save that meets the end of the session goes through after the login", async () => {
    await page.goto(`${shop.address}/console/products/products/edit?id=mug`);
    await page.getByLabel("Brand").fill("Tarn");
    addUser(shop, ADMIN, "admin");
    await expireAccessToken(page);
    await page.keyboard.press("Enter");
    await expect(password).toBeFocused();
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog", { name: "Your session has ended" })).toBeVisible();
    await expectAccessible(page);
    await password.fill(PASSWORD);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("definition").filter({ hasText: "Tarn" })).toBeVisible();
  });

  await test.step("a viewer is offered nothing that changes", async () => {
    await logOut(page);
    await logIn(page, shop, VIEWER);
    const changing = /Upload|Build|Add a|Edit|Delete|Create|Revoke|Publish…|Discard|Reactivate|recovery/;
    for (const [path, loaded] of [
      ["overview", "Last build"],
      ["products", "Enamel Mug"],
      ["products/view?id=mug", "Tarn"],
      ["publications", "Edited Enamel Mug"],
      ["keys", "No keys yet"],
      ["products/edit?id=mug", "This page is for admins"],
    ] as const) {
      await page.goto(`${shop.address}/console/products/${path}`);
      await expect(page.getByText(loaded, { exact: false }).first()).toBeVisible();
      await expect(page.locator("a, button").filter({ hasText: changing })).toHaveCount(0);
    }
  });

  await test.step("the throttle's wait counts down, and the device token is sent", async () => {
    await logOut(page);
    const errors = [{ detail: "username => too many logins have failed; try again in 2 seconds" }];
    await page.route("**/access-tokens", (route) => route.fulfill({ status: 429, json: { errors } }), { times: 1 });
    const attempt = page.waitForRequest("**/access-tokens");
    await typeLogin(page, PASSWORD);
    await expect(page.getByRole("button", { name: /Try again in \d second/ })).toBeDisabled();
    expect((await attempt).postDataJSON().data.attributes.deviceToken).toBeTruthy();
    await page.getByRole("button", { name: "Log in" }).click();
    await expect(page.getByRole("heading", { name: "Edit a product" })).toBeVisible();
  });
});
