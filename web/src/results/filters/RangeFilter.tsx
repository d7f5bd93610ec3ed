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
  const applied = writeRange(chosen);
  const textOf = (end: number | string = "") =>
    typeof end === "number" ? shop.number(end, { useGrouping: false, numberingSystem: "latn" }) : end;
  const [typed, setTyped] = useState({ over: "..", from: "", to: "" });
  const [from, to] = [typed.from, typed.to].map((text) => (isDate ? text : plainNumber(text, shop.number(1.5)[1])));
  const range = readRange(writeRange({ from, to })) ?? {};
  const wanted = writeRange(range);
  // What was typed stays as it is until the address has another range. The fields stay mounted, and so keep the focus.
  if (typed.over !== applied) {
    setTyped(
      wanted === applied
        ? { ...typed, over: applied }
        : { over: applied, from: textOf(chosen.from), to: textOf(chosen.to) },
    );
  }
  const [isEdited, setEdited] = useState(false);
  const apply = () => {
    setEdited(false);
    if (isEdited && wanted !== applied) visit.go(withRange(visit.search, facet.key, range));
  };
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
        setTyped({ ...typed, [side]: currentTarget.value });
        setEdited(true);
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
