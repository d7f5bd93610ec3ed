import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { fetchWholeFacet, type ListFacet } from "../../results/api/facets";
import { type Branch, branchesOf } from "../../results/filters/shown";
import { valueName } from "../../results/shop/names";
import { isSame, type Search, valuesOf, withValues } from "../../results/state/search";
import { Button, Notice } from "../ui";
import type { Preview } from "./results";

const SHOWN_AT_FIRST = 8;

interface Props {
  preview: Preview;
  search: Search;
  facet: ListFacet;
  onChange: (search: Search) => void;
  onCategory: (path: string[]) => void;
}

/** A facet of values, or the categories below the search's own. A long one shows its first few. */
export function ListChoices({ preview: { shop, results }, search, facet, onChange, onCategory }: Props) {
  const [isWhole, setWhole] = useState(false);
  const whole = useQuery({
    queryKey: ["playground facet", results.request_id, facet.key, facet.type],
    queryFn: ({ signal }) => fetchWholeFacet(shop, results.search, facet, "", signal),
    enabled: isWhole && facet.more === true,
    placeholderData: (earlier) => earlier,
    gcTime: 0,
  });
  const { values } = (isWhole && facet.more && whole.data) || facet;
  const all =
    facet.type === "tree" ? opened(branchesOf(shop, values)) : values.map((value) => ({ ...value, above: [] }));
  const shown = all.filter(({ selected }, place) => isWhole || selected || place < SHOWN_AT_FIRST);
  const chosen = valuesOf(search, facet.key);
  return (
    <div className="shop-choices">
      {shown.map(({ value, count, above = [] }) => {
        const text = String(value);
        const others = chosen.filter((other) => !isSame(other, text));
        const isTicked = others.length < chosen.length;
        const content = (
          <>
            <span>{valueName(shop, value)}</span> <span className="muted">{shop.number(count)}</span>
          </>
        );
        return facet.type === "tree" ? (
          <button
            key={[...above, text].join()}
            type="button"
            className="shop-choice"
            style={{ paddingInlineStart: `${String((above.length - shop.category.length) * 0.75)}rem` }}
            onClick={() => onCategory([...above, text])}
          >
            {content}
          </button>
        ) : (
          <label key={text} className="shop-choice">
            <input
              type="checkbox"
              checked={isTicked}
              onChange={() => onChange(withValues(search, facet.key, isTicked ? others : [...chosen, text]))}
            />
            {content}
          </label>
        );
      })}
      <Notice error={whole.error} />
      {(facet.more || all.length > SHOWN_AT_FIRST) && (
        <Button small variant="quiet" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {shop.say(isWhole ? "show-fewer" : "show-all")}
        </Button>
      )}
    </div>
  );
}

/** Where there is only one way on, the level below it is listed too. */
function opened(level: Branch[]): Branch[] {
  const [only] = level;
  if (!only || level.length > 1) return level;
  const above = [...(only.above ?? []), String(only.value)];
  return [only, ...opened((only.children ?? []).map((child) => ({ ...child, above })))];
}
