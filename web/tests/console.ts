import type { Page } from "@playwright/test";
import { expect } from "./fixtures";
import type { Shop } from "./shop";

export const ADMIN = "ada";
export const VIEWER = "vic";
export const PASSWORD = "correct horse battery";

export function addUser(shop: Shop, name: string, role: "admin" | "viewer"): void {
  shop.run(["users", "add", name, "--role", role, "--password-stdin"], PASSWORD);
}

/** Serves a shop with an admin. Without records, its store has no index. */
export async function openShop(shop: Shop, records: object[] = [], settings: object = {}): Promise<void> {
  if (records.length > 0) shop.build(records, settings);
  addUser(shop, ADMIN, "admin");
  await shop.start();
}

/** Opens a page of the console, such as `products/overview`, and logs in there by keyboard. */
export async function logIn(page: Page, shop: Shop, username = ADMIN, path = ""): Promise<void> {
  await page.goto(`${shop.address}/console/${path}`);
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("banner")).toBeVisible();
}

export async function logOut(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Log out" }).click();
  await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
}

/** Follows a link of the sidebar. */
export async function goTo(page: Page, label: string): Promise<void> {
  const link = page.getByRole("navigation", { name: "Console" }).getByRole("link", { name: label });
  await link.click();
  await expect(link).toHaveAttribute("aria-current", "page");
}
