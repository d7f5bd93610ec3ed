import { adoptStyles } from "../widget/dom";
import { RESULTS_TAG } from "../widget/results-page";

/** How long the first results may take before the theme's own come back. */
const PATIENCE_MS = 4000;

/** Shows Aisle's results in place of all that matches the selector, unless the first search fails. */
export function takeOverGrid(selector: string): void {
  const first = document.querySelector(selector);
  if (!first) return;
  const placed = document.querySelector(RESULTS_TAG);
  const results = placed ?? document.createElement(RESULTS_TAG);
  // A rule, so that what the theme's script renders again stays hidden too.
  const themes = `:is(${selector}):not(${RESULTS_TAG}, ${RESULTS_TAG} *, :has(${RESULTS_TAG}))`;
  const hiding = adoptStyles(document, `${themes}{display:none!important}`);

  const giveBack = () => {
    clearTimeout(timer);
    hiding.disabled = true;
    results.remove();
  };
  const timer = setTimeout(giveBack, PATIENCE_MS);
  results.addEventListener("aisle-error", giveBack);
  results.addEventListener("aisle-results", () => {
    clearTimeout(timer);
    results.removeEventListener("aisle-error", giveBack);
  });
  if (!placed) first.before(results);
}
