import type { SortName } from "../schemas";
import { formatList, parseList } from "../draft/lists";
import { unlessEmpty } from "../draft/merge";
import { pagePath } from "../session";

/** The search that is being tried. */
export interface Trial {
  q: string;
  category?: string[];
  scope?: string;
  sort?: SortName;
}

export function trialOf(parameters: URLSearchParams): Trial {
  return {
    q: (parameters.get("q") ?? "").trim(),
    category: unlessEmpty(parseList(parameters.get("category") ?? "", ">")),
    scope: unlessEmpty(parameters.get("scope") ?? ""),
    sort: unlessEmpty(parameters.get("sort") ?? "") as SortName | undefined, // The API refuses an unknown one.
  };
}

export function playgroundPath(index: string, { q, category, scope = "" }: Trial): string {
  const given = Object.entries({ q, category: formatList(category, ">"), scope }).filter(([, value]) => value);
  return pagePath(index, `playground?${new URLSearchParams(given).toString()}`);
}
