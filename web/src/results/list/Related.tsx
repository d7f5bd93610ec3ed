/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import type { Results } from "../api/fetchResults";
import { Grid } from "../products/Grid";
import { EVERYTHING, type Search, withQuery } from "../state/search";
import { usePage } from "../ui/context";
import { Link } from "../ui/Link";

const MOST_PRODUCTS = 8;

/** Other ways on from a search. */
export function Related({ results: { search, total, reformulations = {} } }: { results: Results }) {
  const { shop } = usePage();
  const { reduced_queries = [], related_queries = [], related_products = [], related_brands } = reformulations;
  // An empty page shows the reduced queries with their products.
  const queries = new Map(
    [...(total > 0 ? reduced_queries : []), ...related_queries].map(({ query, total }) => [query, total]),
  );
  return (
    <>
      <ChipList
        title={shop.say("related")}
        chips={[...queries].map(([text, count]) => ({ text, count, to: withQuery(search, text) }))}
      />
      <ChipList
        title={shop.say("brands-like", related_brands?.source)}
        chips={related_brands?.brands.map((text) => ({ text, to: withQuery(EVERYTHING, text) })) ?? []}
      />
      {related_products.length > 0 && (
        <Aside title={shop.say("also")}>
          <Grid hits={related_products.slice(0, MOST_PRODUCTS)} />
        </Aside>
      )}
    </>
  );
}

export function ChipList({ title, chips }: { title: string; chips: { text: string; count?: number; to: Search }[] }) {
  const { shop } = usePage();
  if (chips.length === 0) return null;
  return (
    <Aside title={title}>
      <ul class="chips">
        {chips.map(({ text, count, to }) => (
          <li key={text}>
            <Link class="chip" part="chip" to={to} searches>
              {text} {count !== undefined && <span class="count">{shop.number(count)}</span>}
            </Link>
          </li>
        ))}
      </ul>
    </Aside>
  );
}

export function Aside({ title, children }: { title: ComponentChildren; children: ComponentChildren }) {
  return (
    <div class="aside" part="related">
      <h2>{title}</h2>
      {children}
    </div>
  );
}
