/** @jsxImportSource preact */
import type { Choice } from "../api/facets";
import { holdsColors } from "../shop/colors";
import { folded } from "../shop/folding";
import { valueName } from "../shop/names";
import { isSame, valuesOf, withValues } from "../state/search";
import { usePage } from "../ui/context";
import { Swatch } from "../ui/Swatch";

/** As the engine groups spellings, near enough to tell which of the chosen values a facet's entry stands for. */
function letters(text: string): string {
  return folded(text).replace(/[^\p{L}\d]/gu, "");
}

export function Terms({ field, values }: { field: string; values: Choice[] }) {
  const { shop, visit, search } = usePage();
  const chosen = valuesOf(search, field);
  const counted = valuesOf(visit.results?.search ?? search, field);
  // The address may spell a value otherwise than the facet does. Only the engine knows, and marks the entry as selected.
  const unlisted = counted.filter((text) => !values.some(({ value }) => isSame(text, String(value))));
  const spellingsOf = ({ value, selected }: Choice) => {
    const text = String(value);
    const near = unlisted.filter((other) => letters(other) === letters(text));
    const others = !selected || counted.some((other) => isSame(other, text)) ? [] : near.length > 0 ? near : unlisted;
    return chosen.filter((other) => isSame(other, text) || others.includes(other));
  };
  return (
    <>
      {values.map((choice) => {
        const text = String(choice.value);
        const spellings = spellingsOf(choice);
        const toggled = spellings.length > 0 ? chosen.filter((other) => !spellings.includes(other)) : [...chosen, text];
        return (
          <label class="choice" part="choice" key={text}>
            <input
              type="checkbox"
              checked={spellings.length > 0}
              onChange={() => visit.go(withValues(search, field, toggled))}
            />
            {holdsColors(field) && <Swatch name={text} />}
            <span>{valueName(shop, choice.value)}</span> <span class="count">{shop.number(choice.count)}</span>
          </label>
        );
      })}
    </>
  );
}
