import type { SortName } from "../../shared/requests";
import { ChevronDown } from "lucide-react";
import { useIsPhone } from "../page/useIsPhone";
import { useShop } from "../shop/shop";
import { SORTS } from "../state/sorts";
import { useSearch } from "../state/useSearch";

export function SortMenu() {
  const { sorts } = useShop();
  const { search, go } = useSearch();
  const isPhone = useIsPhone();
  return (
    <div className="sort">
      <label htmlFor="sort" className={isPhone ? "visually-hidden" : undefined}>
        Sort by
      </label>
      <select
        id="sort"
        value={search.sort}
        onChange={({ target }) => go({ ...search, sort: target.value as SortName, page: 1 })}
      >
        {SORTS.filter((sort) => sorts.includes(sort) || sort.value === search.sort).map(({ value, name }) => (
          <option key={value} value={value}>
            {value === "relevance" && search.q === "" ? "Recommended" : name}
          </option>
        ))}
      </select>
      <ChevronDown size={16} />
    </div>
  );
}
