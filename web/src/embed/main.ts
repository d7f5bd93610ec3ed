import { defineResults } from "../results/element";
import { BOX_TAG, defineSearchBox } from "../search-box/element";
import { webAddress } from "../shared/address";
import { RESULTS_TAG, type ResultsPage } from "../widget/results-page";
import { ScriptTag, whenParsed } from "../widget/script";
import { takeOverFields } from "./field";
import { takeOverGrid } from "./grid";
import { keepFieldsInStep } from "./query";

const script = new ScriptTag();
const told = script.defaults;

// Only now, so that an element finds its template among its children.
whenParsed(() => {
  const [field, grid] = ["field", "grid"].map(selectorOf);
  defineResults(told);
  defineSearchBox(told);
  keepFieldsInStep(field);
  const tellResults = () => document.querySelector<ResultsPage>(RESULTS_TAG)?.attributeChangedCallback();
  new MutationObserver(tellResults).observe(script.element, { attributes: true });
  if (field) takeOverFields(field, told);
  if (grid && isListPage()) takeOverGrid(grid);
  if (told("field") === undefined && told("grid") === undefined) placeElements();
});

/** A theme may use one grid for searches and for all its categories, of which Aisle knows only those that it is told. */
function isListPage(): boolean {
  const isNarrowed = ["category", "category-name", "scope", "fq"].some((name) => told(name) !== undefined);
  return (
    isNarrowed ||
    new URLSearchParams(location.search).has(told("param") || "q") ||
    !!document.querySelector(RESULTS_TAG)
  );
}

function selectorOf(name: string): string | undefined {
  const selector = told(name)?.trim();
  if (!selector || CSS.supports(`selector(:not(${selector}))`)) return selector;
  console.error(`Aisle: data-${name} is not a CSS selector: ${selector}`);
  return undefined;
}

/** A page without elements of its own gets a box, unless it is a category's, and results, unless searches lead away. */
function placeElements(): void {
  if (document.querySelector(`${BOX_TAG}, ${RESULTS_TAG}`)) return;
  const isCategory = told("category") || told("category-name");
  const leadsAway = new URL(webAddress(told("action")) ?? location.href).pathname !== location.pathname;
  const tags = isCategory ? [RESULTS_TAG] : leadsAway ? [BOX_TAG] : [BOX_TAG, RESULTS_TAG];
  const elements = tags.map((tag) => document.createElement(tag));
  elements[1]?.style.setProperty("margin-top", "1.5em");
  script.place(...elements);
}
