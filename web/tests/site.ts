import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Locator, Page } from "@playwright/test";
import { expect, test as base } from "./fixtures";
import type { Shop } from "./shop";

interface Look {
  lang?: string;
  css?: string;
  js?: string;
}

/** A shop's own site on another origin, under a policy that allows only its own files, and Aisle's script and API. */
export class Site {
  address = "";
  private content = "";
  private look: Look = {};
  private readonly server = createServer(({ url = "" }, response) => this.answer(url, response));

  constructor(private readonly shop: Shop) {}

  async start(): Promise<void> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.address = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** Serves this content at every path but those of the products, and returns the site's address. */
  page(content: string, look: Look = {}): string {
    this.content = content;
    this.look = look;
    return this.address;
  }

  /** The tag that loads `/results.js`. */
  script(attributes = ""): string {
    return `<script src="${this.shop.address}/results.js" ${attributes} defer></script>`;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private answer(url: string, response: ServerResponse): void {
    const { lang = "en", css = "", js = "" } = this.look;
    const { address } = this.shop;
    const send = (type: string, body: string | Buffer) =>
      response
        .writeHead(200, {
          "content-type": type,
          "cache-control": "no-store",
          "content-security-policy": `default-src 'none'; script-src 'self' ${address}; connect-src ${address}; style-src 'self'; img-src 'self' ${address}; form-action 'self'; require-trusted-types-for 'script'`,
        })
        .end(body);
    if (url.endsWith(".svg")) send("image/svg+xml", readFileSync("src/shared/icon.svg"));
    else if (url === "/site.css") send("text/css", css);
    else if (url === "/site.js") send("text/javascript", js);
    else {
      const head = `<meta name="viewport" content="width=device-width"><title>A shop</title><link rel="stylesheet" href="/site.css"><script src="/site.js" defer></script>`;
      const body = /^\/(products|pages)\//.test(url) ? "<p>A page of the shop</p>" : this.content;
      send(
        "text/html; charset=utf-8",
        `<!doctype html><html lang="${lang}">${head}<main><h1>A shop</h1>${body}</main></html>`,
      );
    }
  }
}

/** `reported` collects the interactions that Aisle accepted from any page. */
export const test = base.extend<{ site: Site; reported: Record<string, unknown>[] }>({
  site: async ({ shop }, provide) => {
    const site = new Site(shop);
    await site.start();
    await provide(site);
    site.close();
  },
  reported: async ({ page }, provide) => {
    const reported: Record<string, unknown>[] = [];
    // Firefox does not show the body of an intercepted request, so the page repeats it in the address.
    await page.context().addInitScript(() => {
      const send = window.fetch;
      window.fetch = (url, init) =>
        send(
          String(url).includes("/v1/interactions?") ? `${url}&sent=${encodeURIComponent(String(init?.body))}` : url,
          init,
        );
    });
    await page.context().route("**/v1/interactions*", async (route) => {
      const [url, sent = ""] = route.request().url().split("&sent=");
      const postData = decodeURIComponent(sent);
      const response = await route.fetch({ url, postData });
      if (response.ok()) reported.push(...JSON.parse(postData).data);
      await route.fulfill({ response });
    });
    await provide(reported);
    await page.context().unrouteAll({ behavior: "ignoreErrors" });
  },
});

export const PHONE = { width: 390, height: 800 };

export const results = (page: Page) => page.locator("aisle-results");
export const cards = (page: Page) => results(page).getByRole("heading", { level: 3 });
export const count = (page: Page) => results(page).locator('[part="count"]');
export const card = (page: Page, title: string) => results(page).locator('[part="card"]').filter({ hasText: title });
export const facet = (page: Page, name: string) => results(page).getByRole("group", { name, exact: true });

export async function search(page: Page, words: string): Promise<void> {
  await page.getByRole("combobox").first().fill(words);
  await page.keyboard.press("Enter");
}

export async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 120; presses++) {
    if (await target.evaluate((element) => element.matches(":focus"))) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`the keyboard does not reach ${target}`);
}
