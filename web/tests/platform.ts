import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Page } from "@playwright/test";
import type { Connection } from "../src/console/keys/snippets";
import type { Shop } from "./shop";
import { PHONE, results, test as base } from "./site";

export const SCREENS = { desktop: { width: 1280, height: 900 }, phone: PHONE };

/** The titles of the results, without those of the similar products under them. */
export const hits = (page: Page) => results(page).locator("[data-position]").getByRole("heading");

const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };

/** `host` serves what a function renders for each address, as a shop's platform would, and returns its origin. */
export const test = base.extend<{ host: (render: (url: URL) => string) => Promise<string> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find what a fixture needs.
  host: async ({}, provide) => {
    const server = createServer();
    await provide(async (render) => {
      await once(server.listen(0, "127.0.0.1"), "listening");
      const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      server.on("request", ({ url = "" }, response) => {
        const address = new URL(url, origin);
        response.setHeader("content-type", `${TYPES[extname(address.pathname)] ?? "text/html"}; charset=utf-8`);
        response.end(render(address));
      });
      return origin;
    });
    server.close().closeAllConnections();
  },
});

/** Serves a platform's export from an index that needs a key, and has a name of its own. */
export async function serveExport(shop: Shop, csv: string, settings: object): Promise<Connection> {
  const index = "outdoor";
  const files = [shop.file("export.csv", csv), "--settings", shop.file("settings.json", JSON.stringify(settings))];
  shop.run(["build", ...files, "--index", index]);
  const key = shop.run(["keys", "create", "--kind", "publishable"]);
  await shop.start();
  return { address: shop.address, key, index };
}

/** The ways in which Aisle can fail a page. */
export const OUTAGES: Record<string, (page: Page, shop: Shop) => Promise<unknown>> = {
  "is down": (_, shop) => shop.close(),
  "refuses the key": (page) =>
    page.route(/api_key=/, (route) => route.continue({ url: route.request().url().replace("pk_", "pk_0") })),
  "never answers a search": (page) => page.route(/api_key=/, () => undefined),
  "never sends its scripts": (page) => page.route("**/{results,shopify}.js", () => undefined),
};
