/** @jsxImportSource preact */
import type { Results } from "../api/fetchResults";
import { fieldName, rangeName, valueName } from "../shop/names";
import type { Shop } from "../shop/shop";
import { type Search, withoutNarrowing, withQuery, withRange, withValues } from "../state/search";
import { usePage } from "../ui/context";
import { Icon } from "../ui/Icon";
import { Link } from "../ui/Link";

interface Chip {
  text: string;
  without: Search;
}

/** All that narrows the hits, each with a link that takes it away: what was read out of the query, and what was chosen. */
export function Chips() {
  const { shop, visit, search } = usePage();
  const { results } = visit;
  const nameOf = (field: string) => fieldName(shop, field, results?.facets?.find(({ key }) => key === field)?.name);
  const chosen = search.filters.flatMap((filter): Chip | Chip[] => {
    const { field } = filter;
    if ("range" in filter)
      return {
        text: `${nameOf(field)}: ${rangeName(shop, field, filter.range)}`,
        without: withRange(search, field, {}),
      };
    return filter.values.map((value) => ({
      text: `${nameOf(field)}: ${valueName(shop, value)}`,
      without: withValues(
        search,
        field,
        filter.values.filter((other) => other !== value),
      ),
    }));
  });
  if (search.category.length > 0) {
    chosen.unshift({
      text: search.category.slice(shop.category.length).join(" › "),
      without: { ...search, category: [], page: 1 },
    });
  }
  const chips = [...(results?.search.q === search.q ? understood(shop, results, search, nameOf) : []), ...chosen];
  if (chips.length === 0) return null;
  return (
    <ul class="chips" part="chips" aria-label={shop.say("active-filters")} onClickCapture={() => visit.typed.clear()}>
      {chips.map(({ text, without }) => (
        <li key={text}>
          <Link class="chip chosen" part="chip" to={without} label={shop.say("remove", text)}>
            {text} <Icon name="cross" />
          </Link>
        </li>
      ))}
      {chosen.length > 1 && (
        <li>
          <Link class="link" to={withoutNarrowing(search)}>
            {shop.say("clear-all")}
          </Link>
        </li>
      )}
    </ul>
  );
}

function understood(
  shop: Shop,
  { interpretation, spellcheck }: Results,
  search: Search,
  nameOf: (field: string) => string,
): Chip[] {
  const queries = [search.q, (spellcheck?.auto_spelling_correction && spellcheck.corrected_query) || ""];
  return (interpretation?.parts ?? [])
    .filter(({ kind, applied = true }) => kind !== "ignored" && applied)
    .map(({ text, field, values, from, to, words }) => {
      const without = withQuery(search, withoutPhrase(queries.find((query) => query.includes(text)) ?? search.q, text));
      if (!field) return { text: shop.say("without", words ?? text), without };
      if (!values && from === undefined && to === undefined) return { text: shop.say("on-sale"), without };
      const listed = values && values.slice(0, 3).join(", ") + (values.length > 3 ? "…" : "");
      return { text: `${nameOf(field)}: ${listed ?? rangeName(shop, field, { from, to })}`, without };
    });
}

/** Takes a phrase out where it stands as whole words, so that the size `m` does not take a letter of `mens`. */
function withoutPhrase(query: string, phrase: string): string {
  const spaced = ` ${query} `;
  const rest = spaced.includes(` ${phrase} `) ? spaced.replace(` ${phrase} `, " ") : spaced.replace(phrase, " ");
  return rest.replaceAll(/\s+/g, " ").trim();
}
