/** @jsxImportSource preact */
import { withoutNarrowing } from "../state/search";
import { usePage } from "../ui/context";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { Icon } from "../ui/Icon";
import { Filters } from "./Filters";
import type { Facet } from "./shown";

/** The filters where the page is narrow. */
export function FilterSheet({ facets }: { facets: Facet[] }) {
  const { shop, visit, search } = usePage();
  const chosen = search.filters.length + Math.sign(search.category.length);
  const total = visit.state === "ready" ? visit.results?.total : undefined;
  const clear = () => {
    visit.typed.clear();
    visit.go(withoutNarrowing(search));
  };
  const footer = (
    <>
      <button class="button" part="button" type="button" onClick={clear}>
        {shop.say("clear-all")}
      </button>
      <button class="button primary" part="button primary" type="submit">
        <span>{total === undefined ? shop.say("searching") : shop.say("show", total)}</span>
      </button>
    </>
  );
  return (
    <>
      <button class="button" part="button" type="button" aria-haspopup="dialog" onClick={() => visit.openFilters()}>
        <Icon name="filters" /> {shop.say("filters")}
        {chosen > 0 && ` (${chosen})`}
      </button>
      {visit.areFiltersOpen && (
        <Dialog title={shop.say("filters")} footer={footer}>
          {visit.state === "failed" && <Failure retry={() => visit.retry()} />}
          <Filters facets={facets} />
        </Dialog>
      )}
    </>
  );
}
