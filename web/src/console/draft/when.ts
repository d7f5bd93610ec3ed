import { formatList, parseList } from "./lists";
import { asLimit, byKey, unlessEmpty } from "./merge";
import type { When } from "./settings";

/** A condition as its fields hold it. */
export interface WhenText {
  queries: string;
  contains: string;
  category: string;
  scope: string;
}

/** How two people's edits of a condition are merged. */
export const WHEN = byKey({ query: asLimit, contains: asLimit });

export function queriesOf(when: When | undefined): string[] {
  return [when?.query ?? []].flat();
}

function containedIn(when: When | undefined): string[] {
  return [when?.contains ?? []].flat();
}

/** A search that meets the condition. */
export function exampleOf(when: When | undefined): { q: string; category?: string[]; scope?: string } {
  return { q: queriesOf(when)[0] ?? containedIn(when)[0] ?? "", category: when?.category, scope: when?.scope };
}

export function whenText(when: When | undefined): WhenText {
  return {
    queries: formatList(queriesOf(when)),
    contains: formatList(containedIn(when)),
    category: formatList(when?.category, ">"),
    scope: when?.scope ?? "",
  };
}

export function parseWhen(text: WhenText): When | undefined {
  const oneOrMore = (items: string[]) => (items.length > 1 ? items : items[0]);
  return unlessEmpty({
    query: oneOrMore(parseList(text.queries)),
    contains: oneOrMore(parseList(text.contains)),
    category: unlessEmpty(parseList(text.category.replaceAll("›", ">"), ">")),
    scope: unlessEmpty(text.scope),
  });
}

export function describeWhen(when: When | undefined): string {
  const any = (texts: string[]) => texts.map((text) => `“${text}”`).join(" or ");
  const parts = [
    queriesOf(when).length > 0 && `for ${any(queriesOf(when))}`,
    containedIn(when).length > 0 && `that contain ${any(containedIn(when))}`,
    when?.category?.length && `in ${when.category.join(" › ")}`,
    when?.scope && `within the scope ${when.scope}`,
  ].filter(Boolean);
  return parts.length === 0 ? "Every search" : `Searches ${parts.join(", ")}`;
}
