import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { Shop } from "./shop";

/**
 * `shop` makes a store with a gateway in front, which goes when the test ends. A test also fails on an uncaught error, on
 * a breach of the content security policy, and on a request to anywhere but this machine.
 */
export const test = base.extend<{ shop: Shop }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find what a fixture needs.
  shop: async ({}, provide) => {
    const shop = new Shop();
    await provide(shop);
    await shop.close();
  },
  page: async ({ page }, provide) => {
    const faults: string[] = [];
    // Firefox counts a call to another origin that gets no answer as an error of the page, even if it is caught.
    page.on("pageerror", (error) => /CORS request did not succeed/.test(String(error)) || faults.push(String(error)));
    page.on("console", (message) => {
      if (/Content Security Policy|Trusted ?(Type|HTML|Script)/i.test(message.text())) faults.push(message.text());
    });
    await page.context().route(
      (url) => url.hostname !== "127.0.0.1",
      (route) => {
        faults.push(`request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await provide(page);
    expect(faults).toEqual([]);
  },
});

export async function expectAccessible(page: Page): Promise<void> {
  // Otherwise axe opens a second page, which in Firefox takes the focus and so closes the suggestions.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`)).toEqual([]);
}

export { expect };
