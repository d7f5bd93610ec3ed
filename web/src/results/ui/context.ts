import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Shop } from "../shop/shop";
import type { Search } from "../state/search";
import type { Visit } from "../state/visit";

export interface Page {
  shop: Shop;
  visit: Visit;
  search: Search;
  /** Too narrow for filters beside the products. */
  isNarrow: boolean;
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  return useContext(PageContext) as Page;
}
