/** What the search box knows of the results element, which another script may bring. */
export const RESULTS_TAG = "aisle-results";

/** Begins the element's parameters in a shop's own pages, where `page` or `product` would mean something else. */
export const PARAMETER_PREFIX = "aisle-";

/** Begins the fragment in which the box hands a consenting shopper's id to the storefront. */
export const VISITOR_FRAGMENT = "#visitor=";

export interface ResultsPage extends HTMLElement {
  /** False on a category's page, which cannot show the results of just any search. */
  readonly takesSearches: boolean;
  /** Shows an address of this page, without loading the page again. */
  open(address: string): void;
  attributeChangedCallback(): void;
}
