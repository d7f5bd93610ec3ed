import { bodyOf } from "../client";
import { emit } from "../widget/dom";
import type { Reporter } from "../widget/reporting";
import { VISITOR_FRAGMENT } from "../widget/results-page";
import { Destination } from "./destination";
import type { Settings } from "./settings";
import type { Suggestion } from "./suggestions";

/** How long leaving the page may wait for the number of hits that a search is reported with. */
const COUNT_MS = 400;

/** The `detail` of the events `aisle-search` and `aisle-select`. */
export interface Choice {
  query: string;
  url: string;
  category?: string;
  product?: Suggestion["product"];
  position?: number;
}

/** Turns what a shopper chooses into an event, a report and a new page. */
export class Chooser {
  constructor(
    private readonly settings: Settings,
    private readonly reporter: Reporter,
  ) {}

  /** Without a suggestion, the words as typed were chosen. `elsewhere` says that the browser opens the link itself. */
  async choose(typed: string, suggestion: Suggestion | undefined, elsewhere: boolean): Promise<void> {
    const { settings, reporter } = this;
    const { kind = "query", text = "", product, position, hits, hasPage }: Partial<Suggestion> = suggestion ?? {};
    const destination = new Destination(settings);
    const query = (kind === "query" && text) || typed;
    const url = suggestion?.url ?? destination.query(query);
    const detail: Choice = { query, url, product, position, category: kind === "category" ? text : undefined };
    const follows = elsewhere || emit(settings.element, kind === "query" ? "aisle-search" : "aisle-select", detail);

    // Picking a category is browsing, and no search. Aisle's own results report the searches that reach them.
    if (product) {
      reporter.sendSuggested(query, product.product_id, position);
    } else if (kind === "query" && reporter.isOn && !(follows && destination.isAisles)) {
      reporter.send({ type: "search", search: { keywords: query, total: hits ?? (await this.#count(query)) } });
    }

    if (!follows || elsewhere) return;
    if (destination.here && !hasPage) return destination.here.open(url);
    // The id is added only now, so that no link that can be copied carries the shopper's consent.
    const visitor = destination.isStorefront && !hasPage && reporter.visitor;
    location.assign(visitor ? url + VISITOR_FRAGMENT + encodeURIComponent(visitor) : url);
  }

  /** Undefined if the API is slow or down, which must not hold up the search. */
  #count(q: string): Promise<number | undefined> {
    const { client, index } = this.settings;
    const query = { q, rows: 0, engine_id: index };
    return bodyOf(client.GET("/v1/search", { params: { query }, signal: AbortSignal.timeout(COUNT_MS) })).then(
      ({ total }) => total,
      () => undefined,
    );
  }
}
