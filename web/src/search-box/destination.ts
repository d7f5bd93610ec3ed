import { webAddress } from "../shared/address";
import { PARAMETER_PREFIX, RESULTS_TAG, type ResultsPage } from "../widget/results-page";
import type { Settings } from "./settings";

/** The page that a box's searches lead to: its `action`, or else this page if it shows results, or else the storefront. */
export class Destination {
  /** The results element of this page, if this is that page. */
  readonly here?: ResultsPage;
  readonly isStorefront: boolean;
  /** Whether Aisle shows the results there, and so reports the searches. A shop's own page may not. */
  readonly isAisles: boolean;
  readonly param: string;
  private readonly page: URL;

  constructor(private readonly settings: Settings) {
    const action = webAddress(settings.get("action"));
    const results = [...document.querySelectorAll<ResultsPage>(RESULTS_TAG)].find((element) => element.takesSearches);
    const page = (this.page = new URL(action ?? (results ? location.href : settings.address)));
    this.here = page.origin + page.pathname === location.origin + location.pathname ? results : undefined;
    this.isStorefront = !action && (!results || settings.isInStorefront);
    // A theme whose field alone is taken over keeps its own results.
    const isThemes = !this.here && settings.get("field") !== undefined && settings.get("grid") === undefined;
    this.isAisles = this.isStorefront || (customElements.get(RESULTS_TAG) !== undefined && !isThemes);
    this.param = (!this.isStorefront && settings.get("param")) || "q";
    if (action) return;

    page.hash = "";
    if (this.isStorefront) {
      page.search = "";
      const { key, index, language } = settings;
      const lang = /^en\b/i.test(language ?? "en") ? undefined : language;
      for (const [name, value] of Object.entries({ key, index, lang })) if (value) page.searchParams.set(name, value);
    }
    for (const name of [...page.searchParams.keys()]) {
      if (name.startsWith(PARAMETER_PREFIX)) page.searchParams.delete(name);
    }
  }

  query(text: string): string {
    return this.#with({ [this.param]: text });
  }

  /** A shop's page also gets the name as the query, which its own search can answer if Aisle does not. */
  category(name: string): string {
    if (this.isStorefront) return this.#with({ "f.categories": name });
    const own = this.settings.get("category-param");
    if (own || !this.isAisles) return this.#with({ [own || this.param]: name });
    return this.#with({ [this.param]: name, [`${PARAMETER_PREFIX}f.categories`]: name });
  }

  /** For a product without a page: its details over the results of what was typed, or else a search for its title. */
  product(id: string, title: string, typed: string): string {
    if (!this.isAisles) return this.query(title);
    return this.#with({ [this.param]: typed, [`${this.isStorefront ? "" : PARAMETER_PREFIX}product`]: id });
  }

  #with(parameters: Record<string, string>): string {
    const url = new URL(this.page);
    for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
    return url.href;
  }
}
