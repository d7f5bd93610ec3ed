/** @jsxImportSource preact */
import { type Sort, SORTS } from "../state/search";
import { usePage } from "../ui/context";
import { Icon } from "../ui/Icon";

export function SortMenu({ offered = [] }: { offered?: string[] }) {
  const { shop, visit, search, isNarrow } = usePage();
  return (
    <div class="sort">
      <label for="sort" class={isNarrow ? "unseen" : undefined}>
        {shop.say("sort")}
      </label>
      <select
        id="sort"
        part="sort"
        value={search.sort}
        onChange={({ currentTarget }) => visit.go({ ...search, sort: currentTarget.value as Sort, page: 1 })}
      >
        {SORTS.filter((sort) => offered.includes(sort) || sort === search.sort).map((sort) => (
          <option key={sort} value={sort}>
            {shop.say(sort === "relevance" && !search.q ? "sort-recommended" : `sort-${sort}`)}
          </option>
        ))}
      </select>
      <Icon name="down" />
    </div>
  );
}
