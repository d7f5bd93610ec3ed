/** @jsxImportSource preact */
import type { Results } from "../api/fetchResults";
import { Chips } from "../filters/Chips";
import { FilterSheet } from "../filters/FilterSheet";
import { Filters } from "../filters/Filters";
import { shownFacets } from "../filters/shown";
import { Details } from "../products/Details";
import { Grid } from "../products/Grid";
import type { Shop } from "../shop/shop";
import { type Search, valuesOf } from "../state/search";
import { usePage } from "../ui/context";
import { Failure } from "../ui/Failure";
import { Banners } from "./Banners";
import { NothingFound } from "./NothingFound";
import { Notices } from "./Notices";
import { Paging } from "./Paging";
import { Related } from "./Related";
import { SortMenu } from "./SortMenu";

/** All that the element shows. */
export function Page() {
  const { shop, visit, search, isNarrow } = usePage();
  const { results, state } = visit;
  const current = state === "ready" ? results : undefined;
  const facets = shownFacets(shop, results?.facets ?? [], search);
  const level = shop.get("heading");
  const Heading = level === "1" ? "h1" : level === "3" ? "h3" : "h2";
  const skip = ({ currentTarget }: Event) =>
    (currentTarget as Element).closest(".body")?.querySelector<HTMLElement>(".products")?.focus();
  return (
    <div class={isNarrow ? `page narrow ${state}` : `page ${state}`}>
      <div class="head" part="head">
        <div>
          {level !== "none" && (
            <Heading class="heading" part="heading">
              {titleOf(shop, search, current)}
            </Heading>
          )}
          <p role="status" part="count">
            {current ? shop.say("total", current.total) : state === "loading" && shop.say("searching")}
          </p>
        </div>
        <div class="tools">
          {isNarrow && (facets.length > 0 || visit.areFiltersOpen) && <FilterSheet facets={facets} />}
          {!!results?.total && <SortMenu offered={results.sorts} />}
        </div>
      </div>
      <div class="body">
        {!isNarrow && facets.length > 0 && (
          <section class="side" part="filters" aria-label={shop.say("filters")}>
            <button class="link skip" type="button" onClick={skip}>
              {shop.say("skip")}
            </button>
            <h2 class="unseen">{shop.say("filters")}</h2>
            <Filters facets={facets} />
          </section>
        )}
        <section
          class="products"
          part="products"
          aria-label={shop.say("products")}
          aria-busy={state === "loading"}
          tabIndex={-1}
        >
          <h2 class="unseen">{shop.say("products")}</h2>
          {results && state !== "failed" && <Notices results={results} />}
          <Chips />
          {state === "failed" ? (
            <Failure retry={() => visit.retry()} />
          ) : results ? (
            <Hits results={results} />
          ) : (
            <Placeholders />
          )}
        </section>
      </div>
      {search.product && <Details key={search.product} id={search.product} />}
    </div>
  );
}

function Hits({ results }: { results: Results }) {
  return (
    <div class="hits">
      <Banners results={results} />
      {results.total > 0 ? <Grid hits={results.products} start={results.start} /> : <NothingFound results={results} />}
      <Paging />
      <Related results={results} />
    </div>
  );
}

function Placeholders() {
  return (
    <div class="grid pictured placeholders">
      {Array.from({ length: 8 }, (_, place) => (
        <div key={place} />
      ))}
    </div>
  );
}

export function titleOf(shop: Shop, search: Search, results: Results | undefined): string {
  const { auto_spelling_correction, corrected_query } = results?.spellcheck ?? {};
  if (search.q)
    return shop.say(
      results?.total === 0 ? "no-results" : "results",
      (auto_spelling_correction && corrected_query) || search.q,
    );
  return (
    search.category.at(-1) ||
    valuesOf(search, "categories").join(", ") ||
    shop.categoryName ||
    shop.category.at(-1) ||
    shop.say("all-products")
  );
}
