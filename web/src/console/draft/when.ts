import { formatList, parseList } from "./lists";
import { asLimit, byKey, unlessEmpty } from "./merge";
import type { When } from "./settings";

/** A condition as its fields hold it. */
export interface WhenText {
  queries: string;
  category: string;
  scope: string;
}

/** How two people's edits of a condition are merged. */
export const WHEN = byKey({ query: asLimit, contains: asLimit });

export function queriesOf(when: When | undefined): string[] {
  return [when?.query ?? []].flat();
}

export function whenText(when: When | undefined): WhenText {
  return { queries: formatList(queriesOf(when)), category: formatList(when?.category, ">"), scope: when?.scope ?? "" };
}

export function parseWhen(text: WhenText): When | undefined {
  const queries = parseList(text.queries);
  return unlessEmpty({
    query: queries.length > 1 ? queries : queries[0],
    category: unlessEmpty(parseList(text.category, ">")),
    scope: unlessEmpty(text.scope),
  });
}

export function describeWhen(when: When | undefined): string {
  const queries = queriesOf(when).map((query) => `“${query}”`);
  const parts = [
    queries.length > 0 && `for ${queries.join(" or ")}`,
    when?.category?.length && `in ${when.category.join(" › ")}`,
    when?.scope && `within the scope ${when.scope}`,
  ].filter(Boolean);
  return parts.length === 0 ? "Every search" : `Searches ${parts.join(", ")}`;
}
