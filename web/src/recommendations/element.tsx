/** @jsxImportSource preact */
import { render } from "preact";
import { ApiError, bodyOf } from "../client";
import { cardFields } from "../results/products/fields";
import { Grid } from "../results/products/Grid";
import type { Hit } from "../results/products/offer";
import productsCss from "../results/products/products.css?inline";
import { Shop } from "../results/shop/shop";
import { EVERYTHING } from "../results/state/search";
import baseCss from "../results/ui/base.css?inline";
import { PageContext, type Shelf } from "../results/ui/context";
import { type Defaults, observed } from "../widget/attributes";
import { adoptStyles, emit } from "../widget/dom";
import { languageOf } from "../widget/language";
import { headingOf, type Model, MODELS } from "./headings";
import ownCss from "./recommendations.css?inline";

const TAG = "aisle-recommendations";
const USUAL_ROWS = 4;
const MOST_ROWS = 48;
const MOST_SEEDS = 100;

/** The `<aisle-recommendations>` element. It stays hidden unless it has products, so a failure costs the page nothing. */
class RecommendationsElement extends HTMLElement {
  static readonly observedAttributes = observed(
    ..."address key index model products category scope fq rows report heading lang locale currency card".split(" "),
  );

  private readonly shop: Shop;
  readonly #root = this.attachShadow({ mode: "open" });
  private hits: Hit[] = [];
  /** What the products are, or will be, the answer to. */
  #asked?: string;
  #pending?: AbortController;

  constructor(defaults: Defaults) {
    super();
    adoptStyles(this.#root, baseCss + productsCss + ownCss);
    this.shop = new Shop(this, defaults);
  }

  connectedCallback(): void {
    this.shop.warnOfSecretKey();
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    this.#pending?.abort();
    this.#asked = undefined;
  }

  attributeChangedCallback(): void {
    this.shop.reporter.heedConsent();
    // Later, so that several changes make one call.
    queueMicrotask(() => this.isConnected && void this.#update());
  }

  private get model(): Model | undefined {
    const named = this.shop.get("model") || (this.shop.get("products") === undefined ? "for_you" : "similar");
    return MODELS.find((model) => model === named.replace("-", "_"));
  }

  /** A JSON list, since an id may hold a comma, or else ids between commas. */
  private get seeds(): string[] {
    const text = this.shop.get("products")?.trim() ?? "";
    const ids = text.startsWith("[") ? idsOfJson(text) : text.split(",");
    return ids.flatMap((id) => id.trim() || []).slice(0, MOST_SEEDS);
  }

  async #update(): Promise<void> {
    const { shop } = this;
    const asked = shop.identity + JSON.stringify([shop.get("model"), shop.get("products")]);
    this.#render();
    if (asked === this.#asked) return;
    this.#asked = asked;
    this.#pending?.abort();
    const { signal } = (this.#pending = new AbortController());
    try {
      const hits = await this.#fetchHits(signal);
      if (signal.aborted) return;
      this.hits = hits;
      this.#render();
      emit(this, TAG, { model: this.model, products: hits });
    } catch (failure) {
      if (signal.aborted) return;
      this.hits = [];
      this.#render();
      const { status, message } = failure instanceof ApiError ? failure : { status: 0, message: String(failure) };
      if (emit(this, "aisle-error", { status, message })) console.warn(`Aisle: ${message}`);
    }
  }

  async #fetchHits(signal: AbortSignal): Promise<Hit[]> {
    const { shop, model, seeds } = this;
    if (!model) throw new ApiError(0, [`model must be one of ${MODELS.join(", ")}`]);
    // An empty cart has nothing to go with.
    if (seeds.length === 0 && (model === "similar" || model === "bought_together")) return [];
    const body = {
      engine_id: shop.index,
      model,
      product_ids: seeds,
      rows: shop.count("rows", USUAL_ROWS, MOST_ROWS),
      category: shop.category.length > 0 ? shop.category : undefined,
      scope: shop.get("scope") || undefined,
      fq: shop.get("fq") || undefined,
      fl: cardFields(shop, []),
      // The other models give everybody the same list.
      anonymous_id: model === "for_you" ? shop.reporter.visitor : undefined,
    };
    const reply = await bodyOf(shop.client.POST("/v1/recommendations", { body, signal }));
    shop.told = reply;
    const linked = reply.products.filter(({ url }) => shop.pageAddress(url));
    if (linked.length < reply.products.length) console.warn("Aisle: products without a url are not recommended.");
    return linked;
  }

  #render(): void {
    const { shop, hits, model } = this;
    shop.words.speak(shop.language, shop.address, () => this.#render());
    if (shop.words.isLoading) return;
    const heading = shop.get("heading") ?? (model && headingOf(model, languageOf(shop.language)));
    const shelf: Shelf = {
      shop,
      search: EVERYTHING,
      visit: {
        // Not a click, which would count as a choice after the shopper's last search.
        reportClick: (id) => shop.reporter.send({ type: "recommendation_click", product_ids: [id] }),
      },
    };
    this.toggleAttribute("shown", hits.length > 0);
    render(
      <PageContext.Provider value={shelf}>
        <section class="page" aria-label={heading || undefined}>
          {heading && <h2 part="heading">{heading}</h2>}
          <Grid hits={hits} start={0} />
        </section>
      </PageContext.Provider>,
      this.#root,
    );
  }
}

function idsOfJson(list: string): string[] {
  try {
    return (JSON.parse(list) as unknown[]).map(String);
  } catch {
    throw new ApiError(0, [`products must be ids between commas, or a JSON list such as ["a", "b"], not ${list}`]);
  }
}

/** Registers the element, once. */
export function defineRecommendations(defaults: Defaults): void {
  if (customElements.get(TAG)) return;
  customElements.define(
    TAG,
    class extends RecommendationsElement {
      constructor() {
        super(defaults);
      }
    },
  );
}
