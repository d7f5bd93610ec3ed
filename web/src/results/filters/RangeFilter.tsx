/** @jsxImportSource preact */
import { useEffect, useState } from "preact/hooks";
import type { Schemas } from "../../client";
import { rangeName } from "../shop/names";
import { readRange, writeRange } from "../state/address";
import { type Range, rangeOf, withRange } from "../state/search";
import { usePage } from "../ui/context";

interface Props {
  facet: Schemas["RangeFacet"];
  name: string;
}

/** In the sheet, a range applies once typing pauses, so that the button's count is that of what has been typed. */
const TYPING_MS = 600;

export function RangeFilter({ facet, name }: Props) {
  const { shop, visit, search } = usePage();
  if (!facet.ranges || facet.key === "created_at") return <Ends facet={facet} name={name} />;
  const chosen = writeRange(rangeOf(search, facet.key) ?? {});
  return facet.ranges.map(({ from, to, count }) => {
    const range = { from, to, excludesTo: to !== undefined } as Range;
    const isChosen = writeRange(range) === chosen;
    return (
      (count > 0 || isChosen) && (
        <label class="choice" part="choice" key={writeRange(range)}>
          <input
            type="checkbox"
            checked={isChosen}
            onChange={() => visit.go(withRange(search, facet.key, isChosen ? {} : range))}
          />
          <span>{rangeName(shop, facet.key, range)}</span> <span class="count">{shop.number(count)}</span>
        </label>
      )
    );
  });
}

function Ends({ facet, name }: Props) {
  const { shop, visit, search, isNarrow } = usePage();
  const isDate = facet.key === "created_at";
  const chosen = rangeOf(search, facet.key) ?? {};
  const textOf = (end: number | string = "") =>
    typeof end === "number" ? shop.number(end, { useGrouping: false, numberingSystem: "latn" }) : end;
  const rangeIn = ({ from, to }: { from: string; to: string }) => {
    const read = (text: string) => (isDate ? text : plainNumber(text, shop.number(1.5)[1]));
    return readRange(writeRange({ from: read(from), to: read(to) })) ?? {};
  };
  const [texts, setTexts] = useState({ from: "", to: "" });
  const isEdited = visit.typed.has(facet.key);
  // What was typed stays as it is spelled, for as long as it waits to be applied or is what the address says.
  const typed =
    isEdited || writeRange(rangeIn(texts)) === writeRange(chosen)
      ? texts
      : { from: textOf(chosen.from), to: textOf(chosen.to) };
  const apply = () => visit.applyTyped();
  useEffect(() => {
    const timer = isNarrow && isEdited ? setTimeout(apply, TYPING_MS) : undefined;
    return () => clearTimeout(timer);
  });
  const end = (side: "from" | "to", hint: number) => (
    <input
      {...(isDate ? { type: "date" } : { type: "text", inputMode: "decimal" })}
      part="input"
      aria-label={shop.say(`range-${side}`, name)}
      placeholder={Number.isNaN(hint) ? undefined : textOf(hint)}
      value={typed[side]}
      onInput={({ currentTarget }) => {
        const edited = { ...typed, [side]: currentTarget.value };
        visit.typed.set(facet.key, rangeIn(edited));
        setTexts(edited);
      }}
    />
  );
  const onSubmit = (event: Event) => {
    event.preventDefault();
    apply();
  };
  return (
    <form class={isDate ? "ends dates" : "ends"} onSubmit={onSubmit}>
      {end("from", Math.floor(Number(facet.min)))}
      <span aria-hidden="true">–</span>
      {end("to", Math.ceil(Number(facet.max)))}
      <button class="button" part="button" aria-label={`${shop.say("apply")} ${name}`}>
        {shop.say("apply")}
      </button>
    </form>
  );
}

/** Reads `€ 19,90`, `1.200,50` and `1,200`. A sign before just three digits groups thousands, unless it is the locale's point. */
function plainNumber(text: string, point = "."): string {
  const [, whole = "", sign, fraction = ""] =
    /^(.*?)(?:([.,])(\d*))?$/.exec(text.replace(/[^\d.,-]/g, "").replace(/[.,]?-$/, "")) ?? [];
  const groups = fraction.length === 3 && sign !== point && !/^-?0?$/.test(whole);
  return whole.replace(/[.,]/g, "") + (fraction && (groups ? fraction : `.${fraction}`));
}
