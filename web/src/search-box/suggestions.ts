import { bodyOf, type Schemas } from "../client";
import { pageAddress, webAddress } from "../shared/address";
import { isRefusal } from "../widget/client";
import { formatPrice } from "../widget/price";
import { Destination } from "./destination";
import type { Settings } from "./settings";

type Completion = Schemas["Completion"];

export interface Suggestion {
  kind: "query" | "category" | "product";
  text: string;
  markup: string;
  /** Where choosing it leads. */
  url: string;
  hits?: number;
  product?: Completion["product"];
  /** A product's place among the suggested ones, from 1. */
  position?: number;
  /** Whether it leads to a product's own page, and not to the results. */
  hasPage?: boolean;
  picture?: string;
  price?: string;
}

const MOST_QUERIES = 3;
const MOST_CATEGORIES = 2;

/** Patterns, because naming a field that the shop keeps private would be refused. */
const PRODUCT_FIELDS = ["url*", "cover_image*", "sale_price*", "availability*"];

/** Fetches the suggestions for what has been typed. */
export class Suggester {
  #offersCategories = true;

  constructor(private readonly settings: Settings) {}

  async suggest(typed: string, visitor: string | undefined, signal: AbortSignal): Promise<Suggestion[]> {
    const { settings } = this;
    const { completions, currency, base_url } = await this.#complete(typed, visitor, signal);
    const { title = [], categories = [], queries = [], historical_queries: past = [] } = completions;
    const destination = new Destination(settings);
    const site = settings.isInStorefront ? base_url : location.href;
    const seen = new Set([typed.trim().toLowerCase()]);
    const isNew = ({ text }: Completion) => !seen.has(text.toLowerCase()) && seen.add(text.toLowerCase());
    return [
      ...[...past, ...queries]
        .filter(isNew)
        .slice(0, MOST_QUERIES)
        .map((query) => suggestion("query", query, destination.query(query.text))),
      ...categories
        .slice(0, MOST_CATEGORIES)
        .map((category) => suggestion("category", category, destination.category(category.text))),
      ...title.slice(0, settings.products).map((completion, place) => {
        const { product_id = "", url, cover_image, sale_price, availability } = completion.product ?? {};
        const page = pageAddress(url, site);
        return {
          ...suggestion("product", completion, page ?? destination.product(product_id, completion.text, typed.trim())),
          position: place + 1,
          hasPage: page !== undefined,
          picture: webAddress(cover_image, site),
          // The suggested variant is one in stock, if the product has any.
          price:
            availability === "OUT_OF_STOCK"
              ? settings.label("sold-out")
              : sale_price === undefined
                ? undefined
                : formatPrice(sale_price, settings.get("currency") || currency || "", settings.locale),
        };
      }),
    ];
  }

  async #complete(q: string, visitor: string | undefined, signal: AbortSignal): Promise<Schemas["CompletionReply"]> {
    const { client, index, products } = this.settings;
    const ask = (...more: string[]) => {
      const query = {
        q,
        completion_fields: ["title", "queries", "historical_queries", ...more],
        rows: Math.max(products, MOST_QUERIES + 1),
        fl: PRODUCT_FIELDS,
        anonymous_id: visitor,
        engine_id: index,
        scope: this.settings.get("scope") || undefined,
        fq: this.settings.get("fq") || undefined,
      };
      return bodyOf(client.GET("/v1/autocomplete", { params: { query }, signal }));
    };
    if (!this.#offersCategories) return ask();
    try {
      return await ask("categories");
    } catch (failure) {
      if (!isRefusal(failure)) throw failure;
      const reply = await ask();
      this.#offersCategories = false; // The index keeps them from shoppers.
      return reply;
    }
  }
}

function suggestion(kind: Suggestion["kind"], completion: Completion, url: string): Suggestion {
  const { text, text_with_markups: markup, hits, product } = completion;
  return { kind, text, markup, url, hits, product };
}
