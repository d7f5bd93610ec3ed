/** @jsxImportSource preact */
import type { Choice } from "../api/facets";
import { isSame, withCategory } from "../state/search";
import { usePage } from "../ui/context";
import { Link } from "../ui/Link";
import type { Branch } from "./shown";

/** One level of the tree. It is open along the chosen path, and wherever there is only one way on. */
export function CategoryTree({ nodes, isOpen }: { nodes: Branch[]; isOpen: boolean }) {
  const { shop, search } = usePage();
  return (
    <ul class="tree">
      {nodes.map((node) => {
        const { value, count, above = [], children = [] } = node;
        const path = [...above, String(value)];
        const isOnPath = path.every((name, depth) => isSame(name, search.category[depth] ?? ""));
        const isChosen =
          search.category.length > 0 ? isOnPath && path.length === search.category.length : node.selected;
        return (
          <li key={path.join()}>
            <Link class="choice" part="choice" to={withCategory(search, path)} current={isChosen ? "true" : undefined}>
              <span>{String(value)}</span> <span class="count">{shop.number(count)}</span>
            </Link>
            {(isOpen || isOnPath || nodes.length === 1 || holdsSelected(node)) && children.length > 0 && (
              <CategoryTree nodes={children.map((child) => ({ ...child, above: path }))} isOpen={isOpen} />
            )}
          </li>
        );
      })}
    </ul>
  );
}

export function holdsSelected({ selected, children = [] }: Choice): boolean {
  return selected || children.some(holdsSelected);
}
