/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import { fetchWholeFacet, holdsSizes, type ListFacet, matching } from "../api/facets";
import { valueName } from "../shop/names";
import { listOf } from "../state/search";
import { usePage } from "../ui/context";
import { Failure } from "../ui/Failure";
import { useCall } from "../ui/useCall";
import { CategoryTree, holdsSelected } from "./CategoryTree";
import { branchesOf } from "./shown";
import { Terms } from "./Terms";

const SHOWN_AT_FIRST = { values: 8, sizes: 16 };
const TYPING_MS = 150;

/** A facet of values or categories. A long one shows its first few, and can be searched and shown whole. */
export function ListFilter({ facet, name }: { facet: ListFacet; name: string }) {
  const { shop, visit } = usePage();
  const [isWhole, setWhole] = useState(false);
  const [query, setQuery] = useState("");
  const isOpen = isWhole || query.trim() !== "";
  const counted = visit.results?.search ?? visit.search;
  const key = facet.more && isOpen ? shop.identity + listOf(counted) + query : undefined;
  const call = useCall(key, (signal) => fetchWholeFacet(shop, counted, facet, query, signal), query ? TYPING_MS : 0);
  const source = (key && call.value) || facet;

  const isTree = facet.type === "tree";
  const areSizes = holdsSizes(facet.key);
  const all = isTree ? branchesOf(shop, source.values) : source.values;
  const isFound = key !== undefined && call.isCurrent && !isTree;
  const found = isFound || !query.trim() ? all : matching(all, query, ({ value }) => valueName(shop, value));
  const few = SHOWN_AT_FIRST[areSizes ? "sizes" : "values"];
  // A button for one or two more would take as much room as they do.
  const isLong = facet.more || all.length > few + 2;
  // Of sizes, the first few would all be small ones.
  const first = (areSizes ? found.toSorted((one, other) => other.count - one.count) : found).slice(0, few);
  const shown = isOpen || !isLong ? found : found.filter((choice) => first.includes(choice) || holdsSelected(choice));
  return (
    <>
      {(facet.more || all.length >= 2 * few || query !== "") && (
        <input
          type="search"
          class="find"
          part="input"
          maxLength={100}
          aria-label={shop.say("find", name)}
          placeholder={shop.say("find", name)}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
      )}
      <div class={`${areSizes ? "sizes" : ""} ${isOpen ? "whole" : ""}`}>
        {isTree ? (
          <CategoryTree nodes={shown} isOpen={query.trim() !== ""} />
        ) : (
          <Terms field={facet.key} values={shown} />
        )}
      </div>
      {call.hasFailed && <Failure retry={call.retry} />}
      <p class="hint" aria-live="polite">
        {key && !call.isCurrent
          ? shop.say("searching")
          : shown.length === 0
            ? shop.say("no-values")
            : key && source.more && shop.say("more-values")}
      </p>
      {isLong && !query.trim() && (
        <button class="link" type="button" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {isWhole ? shop.say("show-fewer") : shop.say("show-all") + (facet.more ? "" : ` (${all.length})`)}
        </button>
      )}
    </>
  );
}
