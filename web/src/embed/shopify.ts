// The script `shopify.js`, which joins Aisle to the theme Dawn, or to one that is built on it.

import type { Shown } from "../results/element";
import { Attributes } from "../widget/attributes";
import { Reporter } from "../widget/reporting";
import { RESULTS_TAG } from "../widget/results-page";

/** How long suggestions may take before Shopify is asked for its own, and for how long it is then asked instead. */
const PATIENCE_MS = 3000;
const PAUSE_MS = 30_000;

/** Shopify's usual fields, and those in which the results page would find a product too. */
const FIELDS = "title,product_type,variants.title,vendor,tag,variants.sku,variants.barcode";

/** What Aisle uses of Dawn's `<predictive-search>`. */
interface Dropdown extends HTMLElement {
  getQuery(): string;
  getSearchResults(term: string): void;
  setLiveRegionLoadingState(): void;
  renderSearchResults(html: string): void;
}

interface Shopify {
  loadFeatures?(features: { name: string; version: string }[], done: (failure?: unknown) => void): void;
  customerPrivacy?: { analyticsProcessingAllowed(): boolean };
}

// The settings are those of the tag that loads `results.js`, which stands before this script's.
const tag = document.getElementById("aisle-js") as HTMLScriptElement;
const told = new Attributes(tag, (name) => (name === "address" ? new URL(".", tag.src).href : undefined));
const reporter = new Reporter(told);

followConsent();
reportChoices();
void customElements.whenDefined("predictive-search").then((type) => feed(type.prototype as Dropdown));
void customElements.whenDefined("facet-filters-form").then(quietFilters);
document.addEventListener("aisle-results", (event) => {
  for (const field of document.querySelectorAll<HTMLInputElement>(".search__input:not(:focus)")) {
    field.value = (event as CustomEvent<Shown>).detail.query;
  }
});

/** Reports as Shopify's Customer Privacy API allows, unless the tag says `data-report` itself. */
function followConsent(): void {
  const shopify = (window as { Shopify?: Shopify }).Shopify;
  if (tag.dataset.report !== undefined) return;
  const follow = () => (tag.dataset.report = String(shopify?.customerPrivacy?.analyticsProcessingAllowed() === true));
  if (shopify?.customerPrivacy) follow();
  else shopify?.loadFeatures?.([{ name: "consent-tracking-api", version: "0.1" }], (failure) => failure || follow());
  document.addEventListener("visitorConsentCollected", follow);
}

function feed(dropdown: Dropdown): void {
  const methods = ["getQuery", "getSearchResults", "setLiveRegionLoadingState", "renderSearchResults"];
  if (!methods.every((name) => name in dropdown)) return;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on each element.
  const askShopify = dropdown.getSearchResults;
  let pausedUntil = 0;
  dropdown.getSearchResults = function (term) {
    if (Date.now() < pausedUntil) return askShopify.call(this, term);
    this.setLiveRegionLoadingState();
    this.removeAttribute("results"); // Or else Dawn would reopen the old list when the shopper comes back to the field.
    // Replies may come out of order, or after the shopper has left the field.
    const isWanted = () => this.getQuery() === term && this.matches(":focus-within");
    fetchSection(term).then(
      (html) => isWanted() && this.renderSearchResults(html),
      (failure: unknown) => {
        console.warn(`Aisle: ${String(failure)}`);
        pausedUntil = Date.now() + PAUSE_MS;
        if (isWanted()) askShopify.call(this, term);
      },
    );
  };
}

async function fetchSection(q: string): Promise<string> {
  const root = (told.get("root") ?? "").replace(/\/$/, "");
  const url = new URL(`.${root}/search/suggest`, told.address);
  const parameters = {
    q,
    section_id: "predictive-search",
    "resources[options][fields]": FIELDS,
    show: told.get("show"),
    currency: told.get("currency"),
    locale: told.locale,
    engine_id: told.index ?? "products",
    anonymous_id: reporter.visitor,
    api_key: told.key,
  };
  for (const [name, value] of Object.entries(parameters)) if (value !== undefined) url.searchParams.set(name, value);
  const response = await fetch(url, { credentials: "omit", signal: AbortSignal.timeout(PATIENCE_MS) });
  const text = await response.text();
  const section = new DOMParser().parseFromString(text, "text/html").querySelector(".shopify-section");
  if (!response.ok || !section) throw new Error(text);
  return section.innerHTML;
}

/** A suggested product is a search and a click. Any other search is reported by its results. */
function reportChoices(): void {
  const onClick = ({ target, button }: MouseEvent) => {
    const link = target instanceof Element ? target.closest<HTMLElement>("[data-aisle-product]") : null;
    const dropdown = link?.closest<Dropdown>("predictive-search");
    if (!link?.dataset.aisleProduct || !dropdown || button > 1) return;
    const position = [...dropdown.querySelectorAll("[data-aisle-product]")].indexOf(link) + 1;
    reporter.sendSuggested(dropdown.getQuery(), link.dataset.aisleProduct, position);
  };
  document.addEventListener("click", onClick);
  document.addEventListener("auxclick", onClick);
}

/** Dawn takes every step through the history for one of its own filters, and would fetch its hidden grid again. */
function quietFilters(type: CustomElementConstructor): void {
  const filters = type as { renderPage?: (...args: unknown[]) => void };
  const { renderPage } = filters;
  filters.renderPage = (...args) => {
    if (!document.querySelector(RESULTS_TAG)) renderPage?.apply(type, args);
  };
}
