import type { Schemas } from "../../client";
import { fetchResults, type Results } from "../api/fetchResults";
import type { Shop } from "../shop/shop";
import { amendStep, currentStep, pushStep, type Step } from "./history";
import { EVERYTHING, isNarrowed, lastPage, listOf, type Range, type Search, withRange } from "./search";
import { Seen } from "./seen";

/** Hears what happens in a visit. */
export interface Watcher {
  /** Something that is shown has changed. */
  changed(): void;
  /** New results are on the page. `step` is given if the shopper came back to them. */
  shown(results: Results, before: Results | undefined, step: Step | undefined): void;
  failed(failure: unknown): void;
}

/** A shopper's way through the results: it keeps the address, the history and the hits in step. */
export class Visit {
  search = EVERYTHING;
  /** The last results. They stay while the next ones load, so that the filters keep their place and the focus. */
  results?: Results;
  pages = 1;
  /** The ranges that have been typed, by field. The next choice applies them too. */
  readonly typed = new Map<string, Range>();
  state: "loading" | "ready" | "failed" = "loading";
  readonly #seen = new Seen();
  /** The step that the shopper came back to, until its results are shown. */
  #returning?: Step;
  /** The query that the shown results came of. */
  #keywords?: string;
  #pending?: AbortController;
  /** What the results are, or will be, the answer to. */
  #asked?: string;
  #isUnreported = false;
  /** The search on the page, while it waits for consent. A consent manager may speak later than the results come. */
  #unsent?: Schemas["Interaction"];
  /** The last search that was reported. */
  #reported: [keywords?: string, id?: string] = [];
  /** Its id, while its own ranking is on the page. */
  #searchId?: string;
  #searchUnderFilters = "";

  constructor(
    private readonly shop: Shop,
    private readonly watcher: Watcher,
  ) {}

  get areFiltersOpen(): boolean {
    return currentStep()?.opened === "filters";
  }

  /** Shows what the address says: at first, and when an attribute has changed. */
  follow(): void {
    const step = currentStep();
    if (!step) {
      const { q, product } = this.shop.addresses.read();
      // A product that was picked in the box has been reported there. A link to a fragment changes no search.
      this.#isUnreported = !product && q !== this.search.q;
      amendStep({ keywords: q });
    }
    this.#seen.adopt(step?.seen);
    this.#returning = step;
    this.#reportSearch();
    this.#update();
  }

  /** Shows the step that Back or Forward led to. */
  followHistory(): void {
    this.typed.clear();
    this.follow();
  }

  stop(): void {
    this.#pending?.abort();
    this.#asked = undefined;
  }

  retry(): void {
    this.stop();
    this.#update();
  }

  /** Makes a new search, which begins a new visit to its list. */
  open(address: string): void {
    const isRepeated = address === location.href;
    this.#step(address, {});
    const search = this.shop.addresses.read();
    if (!search.product) this.#seen.forget(this.#keyOf(search));
    this.#isUnreported = !search.product && (!isRepeated || this.#isUnreported);
    amendStep({ keywords: search.q, opened: search.product ? "product" : undefined });
    this.retry();
  }

  /** Goes to another part of this search: a page, an order, a filter or a product. */
  go(wanted: Search): void {
    const search = wanted.page === 1 && !wanted.product ? this.#withTyped(wanted) : wanted;
    const address = this.shop.addresses.of(search);
    if (this.areFiltersOpen) amendStep({}, address);
    else this.#step(address, { keywords: currentStep()?.keywords, opened: search.product ? "product" : undefined });
    this.#update();
  }

  applyTyped(): void {
    if (this.typed.size > 0) this.go({ ...this.search, page: 1 });
  }

  /** The sheet is a step of the history, so that Back closes it. All choices in it make one step. */
  openFilters(): void {
    this.remember();
    this.#searchUnderFilters = location.href;
    pushStep({ ...currentStep(), opened: "filters" }, location.href);
    this.#update();
  }

  /** Takes back the step that opened the dialog, unless that would undo a choice. */
  closeDialog(): void {
    if (this.areFiltersOpen) this.applyTyped();
    const { opened } = currentStep() ?? {};
    const isUnchanged = opened === "filters" ? location.href === this.#searchUnderFilters : opened === "product";
    if (isUnchanged) return history.back();
    amendStep({ opened: undefined }, this.shop.addresses.of({ ...this.search, product: undefined }));
    this.#update();
  }

  /** Notes where the shopper is, for when they come back. */
  remember(leftBy?: number): void {
    if (this.state === "ready") amendStep({ scroll: scrollY, seen: this.#seen.lists, ...(leftBy ? { leftBy } : {}) });
  }

  reportClick(id: string, position: number | undefined): void {
    const keywords = this.#keywords;
    this.shop.reporter.send({
      type: "click",
      product_ids: [id],
      position,
      search_id: position ? this.#searchId : undefined,
      search: keywords ? { keywords } : undefined,
    });
  }

  /** A search is reported with its first page. A later page of the same ranking is an impression of that search. */
  #reportList({ search, total, request_id }: Results, product_ids: string[], isPlain: boolean): void {
    const { shop } = this;
    const keywords = search.q;
    const isRanking = !isNarrowed(search) && search.sort === EVERYTHING.sort;
    if (this.#isUnreported) {
      const shown = isRanking && { product_ids };
      this.#reported = isPlain ? [keywords, request_id] : [];
      this.#unsent = isPlain
        ? { type: "search", search_id: request_id, search: { keywords, total }, ...shown }
        : undefined;
    }
    const search_id = (this.#searchId = isRanking && keywords === this.#reported[0] ? this.#reported[1] : undefined);
    this.#isUnreported = false;
    this.#reportSearch();
    if (search_id && search.page > 1 && !this.#returning) {
      const position = (search.page - 1) * shop.rows + 1;
      shop.reporter.send({ type: "impression", search_id, search: { keywords }, product_ids, position });
    }
  }

  #reportSearch(): void {
    if (!this.#unsent || !this.shop.reporter.isOn) return;
    this.shop.reporter.send(this.#unsent);
    this.#unsent = undefined;
  }

  #withTyped(search: Search): Search {
    const typed = [...this.typed];
    this.typed.clear();
    return typed.reduce((result, [field, range]) => withRange(result, field, range), search);
  }

  #step(address: string, step: Step): void {
    this.remember();
    this.typed.clear();
    this.#returning = undefined;
    if (address !== location.href) pushStep({ ...step, scroll: scrollY, seen: this.#seen.lists }, address);
  }

  #keyOf(search: Search): string {
    return this.shop.identity + listOf(search);
  }

  #update(): void {
    const search = (this.search = this.shop.addresses.read());
    const asked = this.#keyOf(search) + search.page;
    if (asked !== this.#asked) {
      this.#asked = asked;
      this.state = "loading";
      void this.#load({ ...search, product: undefined });
    }
    this.watcher.changed();
  }

  async #load(search: Search): Promise<void> {
    this.#pending?.abort();
    const { signal } = (this.#pending = new AbortController());
    if (search.page > 1 && this.#seen.lists.length === 0) await this.#seen.askOtherTabs();
    let results: Results;
    try {
      results = await fetchResults(
        this.shop,
        search,
        this.#seen.window(this.#keyOf(search), search.page, this.shop.rows),
        signal,
      );
    } catch (failure) {
      if (signal.aborted) return;
      this.state = "failed";
      this.watcher.changed();
      return this.watcher.failed(failure);
    }
    await this.shop.words.ready;
    if (!signal.aborted) this.#take(results, search);
  }

  #take(results: Results, search: Search): void {
    const { addresses, rows } = this.shop;
    const list = this.#keyOf(search);
    if (!results.timed_out && this.#seen.vacate(list, results.product_existence)) return void this.#load(search);
    const pages = lastPage(rows, results.total && results.total + this.#seen.vacancies(list));
    // A page whose products have all left begins the visit anew.
    if (results.products.length === 0 && this.#seen.vacancies(list) > 0) {
      this.#seen.forget(list);
      return void this.#load(search);
    }
    // The address loses what the index refused, and a page past the end becomes the last.
    const answered = { ...results.search, page: Math.min(search.page, pages) };
    if (addresses.of(answered) !== addresses.of(search)) {
      amendStep({}, addresses.of({ ...answered, product: this.search.product }));
      return this.#update();
    }

    const before = this.results;
    this.results = results;
    this.state = "ready";
    this.pages = pages;
    const ids = results.products.map((hit) => hit.product_group_id ?? hit.product_id);
    this.#seen.add(list, search.page, rows, ids);
    amendStep({ seen: this.#seen.lists });

    const isPlain = search.q !== "" && !isNarrowed(search) && search.page === 1;
    this.#reportList(results, ids, isPlain);
    this.watcher.changed();
    this.#keywords = currentStep()?.keywords;
    this.watcher.shown(results, before, this.#returning);
    this.#returning = undefined;

    // Replaced, or going back would only redirect again.
    const redirect =
      isPlain && search.sort === EVERYTHING.sort && !this.search.product && this.shop.pageAddress(results.redirect);
    if (redirect && redirect !== location.href) location.replace(redirect);
  }
}
