import type { Shown } from "../results/element";
import { BOX_TAG } from "../search-box/element";

/** Keeps the words in the search boxes, and in the theme's fields, those of the results, as after Back. */
export function keepFieldsInStep(themeFields?: string): void {
  let last: string | undefined;
  document.addEventListener("aisle-results", (event) => {
    const { query } = (event as CustomEvent<Shown>).detail;
    const isFirst = last === undefined;
    if (query === last) return;
    last = query;
    for (const field of document.querySelectorAll<HTMLInputElement>([BOX_TAG, themeFields ?? []].flat().join())) {
      // The shopper may have begun to type before the first results came.
      if (!(isFirst && field.matches(":focus-within"))) field.value = query;
    }
  });
}
