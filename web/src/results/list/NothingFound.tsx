/** @jsxImportSource preact */
import { fetchWholeFacet } from "../api/facets";
import type { Results } from "../api/fetchResults";
import { branchesOf } from "../filters/shown";
import { Grid } from "../products/Grid";
import { EVERYTHING, isNarrowed, withoutNarrowing, withQuery } from "../state/search";
import { usePage } from "../ui/context";
import { Link } from "../ui/Link";
import { useCall } from "../ui/useCall";
import { Aside, ChipList } from "./Related";

const MOST_CATEGORIES = 12;

/** Ways on from an empty page: fewer filters, fewer words, or a category. */
export function NothingFound({ results: { search, reformulations } }: { results: Results }) {
  const { shop } = usePage();
  const narrowed = isNarrowed(search);
  const { value: tree } = useCall(shop.identity, (signal) =>
    fetchWholeFacet(shop, EVERYTHING, { key: "categories", type: "tree", values: [] }, "", signal),
  );
  const categories = branchesOf(shop, tree?.values ?? []).slice(0, MOST_CATEGORIES);
  return (
    <>
      <div class="message" part="message">
        <p>{shop.say(narrowed ? "too-narrow" : search.q ? "not-found" : "no-values")}</p>
        <Link class="button" part="button" to={narrowed ? withoutNarrowing(search) : EVERYTHING}>
          {shop.say(narrowed ? "clear-all" : "all-products")}
        </Link>
      </div>
      {reformulations?.reduced_queries?.slice(0, 3).map(({ query, total, products }) => (
        <Aside
          key={query}
          title={
            <Link to={withQuery(search, query)} searches>
              {shop.say("results", query)} ({shop.number(total)})
            </Link>
          }
        >
          <Grid hits={products.slice(0, 4)} />
        </Aside>
      ))}
      <ChipList
        title={shop.say("by-category")}
        chips={categories.map(({ value, count, above = [] }) => ({
          text: String(value),
          count,
          to: { ...EVERYTHING, category: [...above, String(value)] },
        }))}
      />
    </>
  );
}
