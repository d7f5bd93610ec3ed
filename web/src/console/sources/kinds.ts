import type { Source, SourceRequest } from "./sources";

type Credential = keyof NonNullable<SourceRequest["credentials"]>;

/** One way to log in to a shop. */
export interface Login {
  label: string;
  /** Where to find its values. */
  where: string;
  fields: { name: Credential; label: string; placeholder?: string; isSecret?: boolean }[];
}

export interface Kind {
  label: string;
  summary: string;
  request: Pick<SourceRequest, "kind" | "role">;
  address: { label: string; placeholder: string; hint: string };
  logins: [Login, ...Login[]];
  webhooks?: { where: string; topics: string[]; secret: string };
}

const BASIC: Login = {
  label: "Username and password",
  where: "Only if the address asks for a username and a password. Otherwise leave both empty.",
  fields: [
    { name: "username", label: "Username at the address" },
    { name: "password", label: "Password at the address", isSecret: true },
  ],
};

const SCOPES = "read_products and read_metaobjects";

/** What can be connected. A new source is named after its key. */
export const KINDS = {
  shopify: {
    label: "Shopify",
    summary: "Through an app of your own.",
    request: { kind: "shopify" },
    address: {
      label: "Shop address",
      placeholder: "my-shop.myshopify.com",
      hint: "Your myshopify.com address, or the address of any page of your Shopify admin.",
    },
    logins: [
      {
        label: "A client ID and secret",
        where:
          `In Shopify’s Dev Dashboard, create an app with the scopes ${SCOPES}, release it, and install it in your shop. ` +
          "The app’s Settings show both values.",
        fields: [
          { name: "client_id", label: "Client ID" },
          { name: "client_secret", label: "Client secret", isSecret: true },
        ],
      },
      {
        label: "An access token, of an app made before 2026",
        where: `Shopify showed it once, when the custom app was installed. The app needs the scopes ${SCOPES}.`,
        fields: [{ name: "access_token", label: "Admin API access token", placeholder: "shpat_…", isSecret: true }],
      },
    ],
    webhooks: {
      where: "In your Shopify admin, open Settings, Notifications, Webhooks. Create one in JSON for each event:",
      topics: ["Product creation", "Product update", "Product deletion", "Inventory level update"],
      secret: "Shopify shows it under the list of webhooks, as the key that they are signed with.",
    },
  },
  woocommerce: {
    label: "WooCommerce",
    summary: "Through its REST API.",
    request: { kind: "woocommerce" },
    address: { label: "Shop address", placeholder: "https://shop.example", hint: "The address of your home page." },
    logins: [
      {
        label: "A key",
        where: "In WordPress, open WooCommerce, Settings, Advanced, REST API, and add a key with the permission Read.",
        fields: [
          { name: "username", label: "Consumer key", placeholder: "ck_…" },
          { name: "password", label: "Consumer secret", placeholder: "cs_…", isSecret: true },
        ],
      },
    ],
    webhooks: {
      where: "In WordPress, open WooCommerce, Settings, Advanced, Webhooks. Add an active one for each topic:",
      topics: ["Product created", "Product updated", "Product deleted", "Product restored"],
      secret: "Make up a long one, and enter the same here and as each webhook’s Secret.",
    },
  },
  feed: {
    label: "Feed at an address",
    summary: "Any other shop’s product file.",
    request: { kind: "url" },
    address: {
      label: "Feed address",
      placeholder: "https://shop.example/products.xml",
      hint: "A link that downloads your whole catalog: a Google Merchant feed, a platform’s export or a spreadsheet.",
    },
    logins: [BASIC],
  },
  stock: {
    label: "Stock or price file",
    summary: "Changes only the columns it has.",
    request: { kind: "url", role: "update" },
    address: {
      label: "File address",
      placeholder: "https://shop.example/stock.csv",
      hint: "A link that downloads a table of ids, SKUs or barcodes, with quantities or prices.",
    },
    logins: [BASIC],
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export function kindOf({ kind, role }: Source): Kind {
  if (kind !== "url") return KINDS[kind];
  return role === "update" ? KINDS.stock : KINDS.feed;
}
