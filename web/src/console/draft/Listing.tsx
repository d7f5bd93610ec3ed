import { SearchX } from "lucide-react";
import { type ReactNode, useDeferredValue, useState } from "react";
import { formatNumber } from "../format";
import { Button, Empty, Field } from "../ui";
import { fold } from "./lookalikes";

const STEP = 50;

interface Props<Item> {
  label: string;
  items: Item[];
  textOf: (item: Item) => string;
  children: (shown: Item[]) => ReactNode;
}

/** A list that may be long: all of it is searched, and a part of it drawn. */
export function Listing<Item>({ label, items, textOf, children }: Props<Item>) {
  const [typed, setTyped] = useState("");
  const [most, setMost] = useState(STEP);
  const needle = fold(useDeferredValue(typed).trim());
  const found = needle ? items.filter((item) => fold(textOf(item)).includes(needle)) : items;
  return (
    <>
      <div className="spread listing-search">
        <Field label={label} hideLabel>
          <input type="search" placeholder={label} value={typed} onChange={({ target }) => setTyped(target.value)} />
        </Field>
        <p className="muted small" aria-live="polite">
          Showing {formatNumber(Math.min(most, found.length))} of {formatNumber(found.length)}
        </p>
      </div>
      {found.length > 0 ? children(found.slice(0, most)) : <Empty icon={SearchX} title="Nothing matches that" />}
      {found.length > most && <Button onClick={() => setMost(most + STEP)}>Show more</Button>}
    </>
  );
}
