import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Shop } from "../shop/shop";
import type { Search } from "../state/search";
import type { Visit } from "../state/visit";

/** What a grid of cards needs. Recommendations have no visit to remember, and no details to open. */
export interface Shelf {
  shop: Shop;
  visit: Pick<Visit, "reportClick"> & Partial<Pick<Visit, "results" | "remember" | "go">>;
  search: Search;
}

export interface Page extends Shelf {
  visit: Visit;
  /** Too narrow for filters beside the products. */
  isNarrow: boolean;
}

export const PageContext = createContext<Page | Shelf | undefined>(undefined);

export function usePage(): Page {
  return useContext(PageContext) as Page;
}

export const useShelf: () => Shelf = usePage;
