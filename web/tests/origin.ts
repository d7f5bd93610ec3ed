import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { test as base } from "./fixtures";

/**
 * A shop that Aisle pulls from: files at their paths, simple products as WooCommerce's REST API lists them, and
 * `/bulk.jsonl` as the result of any bulk operation of Shopify's.
 */
export class Origin {
  address = "";
  /** By path and query. */
  readonly files = new Map<string, string>();
  products: object[] = [];
  /** As `name:password`, or Shopify's `id:secret`. With it, any other login is refused. */
  login?: string;
  private held?: Promise<void>;
  private readonly server = createServer((request, response) => void this.answer(request, response));

  async start(): Promise<void> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.address = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** Answers nothing until the returned function is called. */
  hold(): () => void {
    let release = () => {};
    this.held = new Promise((resolve) => (release = resolve));
    return release;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url = "", headers } = request;
    await this.held;
    const { pathname } = new URL(url, this.address);
    const file = this.files.get(url);
    if (pathname === "/admin/oauth/access_token") {
      const form = new URLSearchParams(await text(request));
      if (`${form.get("client_id")}:${form.get("client_secret")}` === this.login) json(response, { access_token: "t" });
      else response.writeHead(400).end('{"error": "invalid_client"}');
    } else if (pathname.endsWith("/graphql.json")) {
      // One reply with the answers to all three queries of a pull.
      const bulkOperation = {
        id: "gid://shopify/BulkOperation/1",
        status: "COMPLETED",
        url: `${this.address}/bulk.jsonl`,
      };
      const currentAppInstallation = { accessScopes: [{ handle: "read_products" }] };
      json(response, { data: { currentAppInstallation, bulkOperationRunQuery: { bulkOperation }, bulkOperation } });
    } else if (this.login && url !== "/bulk.jsonl" && headers.authorization !== `Basic ${btoa(this.login)}`) {
      response.writeHead(401, { "www-authenticate": 'Basic realm="shop"' }).end();
    } else if (pathname.startsWith("/wp-json/")) {
      const list = pathname === "/wp-json/wc/v3/products" ? this.products : [];
      const paging = { "x-wp-total": list.length, "x-wp-totalpages": Math.min(list.length, 1) };
      json(response, list, paging);
    } else {
      response.writeHead(file === undefined ? 404 : 200).end(file);
    }
  }
}

function json(response: ServerResponse, body: object, headers = {}): void {
  response.writeHead(200, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
}

export const test = base.extend<{ origin: Origin }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find what a fixture needs.
  origin: async ({}, provide) => {
    const origin = new Origin();
    await origin.start();
    await provide(origin);
    origin.close();
  },
});
