/** @jsxImportSource preact */
import { render } from "preact";
import { ApiError } from "../client";
import { type Defaults, observed } from "../widget/attributes";
import { adoptStyles, emit } from "../widget/dom";
import { RESULTS_TAG, type ResultsPage } from "../widget/results-page";
import type { Results } from "./api/fetchResults";
import filtersCss from "./filters/filters.css?inline";
import listCss from "./list/list.css?inline";
import { Page, titleOf } from "./list/Page";
import productsCss from "./products/products.css?inline";
import { NARROWING, Shop } from "./shop/shop";
import type { Step } from "./state/history";
import { Visit } from "./state/visit";
import { backgroundBehind } from "./ui/background";
import baseCss from "./ui/base.css?inline";
import { PageContext } from "./ui/context";

/** Under this width, in pixels, the filters are in a sheet. */
const NARROW = 760;

/** How long scrolling must pause before the place is noted. Safari limits how often the history may be written. */
const SCROLL_MS = 200;

/** The `detail` of the event `aisle-results`. */
export interface Shown {
  query: string;
  title: string;
  total: number;
  page: number;
  /** That of each campaign that applied. */
  user_data: unknown[];
  reply: Results;
}

/** The `detail` of the event `aisle-error`. The status is 0 if the API did not answer. */
export interface Failed {
  status: number;
  message: string;
}

/** The `<aisle-results>` element: it shows a visit, and looks after the scroll position and the focus. */
export class ResultsElement extends HTMLElement implements ResultsPage {
  static readonly observedAttributes = observed(
    ...NARROWING,
    "report",
    "heading",
    "lang",
    "locale",
    "currency",
    "card",
  );

  readonly shop: Shop;
  private readonly visit: Visit;
  private readonly root = this.attachShadow({ mode: "open" });
  readonly #ground = adoptStyles(this.root, "");
  readonly #resizing = new ResizeObserver(
    () => this.#isNarrow === this.clientWidth < NARROW || requestAnimationFrame(() => this.#render()),
  );
  #connection?: AbortController;
  #isNarrow = false;

  constructor(defaults: Defaults) {
    super();
    adoptStyles(this.root, baseCss + listCss + filtersCss + productsCss);
    this.shop = new Shop(this, defaults);
    this.visit = new Visit(this.shop, {
      changed: () => this.#render(),
      shown: (results, before, step) => this.#onShown(results, before, step),
      failed: (failure) => this.#onFailure(failure),
    });
  }

  get takesSearches(): boolean {
    return this.shop.category.length === 0 && !this.shop.categoryName;
  }

  open(address: string): void {
    this.visit.open(address);
  }

  connectedCallback(): void {
    const { signal } = (this.#connection = new AbortController());
    let scrolling: number | undefined;
    const onScroll = () => {
      clearTimeout(scrolling);
      scrolling = setTimeout(() => signal.aborted || this.visit.remember(), SCROLL_MS);
    };
    addEventListener("scroll", onScroll, { signal });
    addEventListener("popstate", () => this.visit.followHistory(), { signal });
    // The second half of a double click would land on whatever the first half brought up. A shop's own
    // card may have a button that counts clicks.
    const onClick = (event: MouseEvent) => {
      if (event.detail < 2 || (event.target as Element).matches("button, button *, input")) return;
      event.preventDefault();
      event.stopPropagation();
    };
    this.addEventListener("click", onClick, { signal, capture: true });
    this.#resizing.observe(this);
    this.shop.warnOfSecretKey();
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#resizing.disconnect();
    this.visit.stop();
  }

  attributeChangedCallback(): void {
    this.shop.reporter.heedConsent();
    // Later, so that several changes make one search.
    queueMicrotask(() => this.#connection && this.visit.follow());
  }

  #render(): void {
    const { shop, visit, root } = this;
    shop.words.speak(shop.language, shop.address, () => this.#connection && this.#render());
    if (shop.words.isLoading) return;
    const hadFocus = this.matches(":focus-within");
    const held = root.activeElement?.matches(".side input") ? root.activeElement : undefined;
    const heldAt = held?.getBoundingClientRect().top ?? 0;
    const isNarrow = (this.#isNarrow = this.clientWidth < NARROW);
    this.#ground.replaceSync(`:host{--_page-background:${backgroundBehind(this)}}`);
    render(
      <PageContext.Provider value={{ shop, visit, search: visit.search, isNarrow }}>
        <Page />
      </PageContext.Provider>,
      root,
    );
    // A filter that was just ticked stays under the shopper's hand, although the facets above it change.
    if (held?.isConnected) scrollBy({ top: held.getBoundingClientRect().top - heldAt, behavior: "instant" });
    // A link that leads to other results may go with the old ones, and must not leave the keyboard nowhere.
    if (hadFocus && !this.matches(":focus-within")) this.#focusOn("dialog .dialog-body", ".products");
  }

  #onShown(results: Results, before: Results | undefined, step: Step | undefined): void {
    const { search, total, user_data = [] } = results;
    emit(this, "aisle-results", {
      query: search.q,
      title: titleOf(this.shop, search, results),
      total,
      page: search.page,
      user_data,
      reply: results,
    } satisfies Shown);
    if (step?.scroll !== undefined) {
      scrollTo({ top: step.scroll, behavior: "instant" });
      if (document.activeElement === document.body) this.#focusOn(`[data-position="${step.leftBy}"]`);
    } else if (before) {
      if (before.search.page !== search.page && this.root.activeElement?.closest("nav")) this.#focusOn(".products");
      const keepsPlace = this.root.activeElement?.matches(".side input");
      if (!keepsPlace && this.getBoundingClientRect().top < 0) this.scrollIntoView({ behavior: "instant" });
    }
  }

  #onFailure(failure: unknown): void {
    const { status, message } = failure instanceof ApiError ? failure : { status: 0, message: String(failure) };
    if (emit(this, "aisle-error", { status, message } satisfies Failed)) console.warn(`Aisle: ${message}`);
  }

  /** Focuses what the first selector that finds anything finds. Of a card, that is its link. */
  #focusOn(...selectors: string[]): void {
    const found = selectors.map((selector) => this.root.querySelector<HTMLElement>(selector)).find(Boolean);
    const card = found?.matches("li") ? (found.querySelector("slot")?.assignedElements()[0] ?? found) : undefined;
    (card ? card.querySelector("a") : found)?.focus({ preventScroll: true });
  }
}

/** Registers the element, once. */
export function defineResults(defaults: Defaults): void {
  if (customElements.get(RESULTS_TAG)) return;
  customElements.define(
    RESULTS_TAG,
    class extends ResultsElement {
      constructor() {
        super(defaults);
      }
    },
  );
}
