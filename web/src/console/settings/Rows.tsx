import "./settings.css";
import { Plus, X } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "../ui";

export interface Row {
  name: string;
  value: string;
}

interface Props {
  noun: string;
  rows: Row[];
  onChange: (rows: Row[]) => void;
  /** The one or two fields of a row. */
  children: (row: Row, change: (part: Partial<Row>) => void) => ReactNode;
}

/** Pairs of a name and a value, in a form. */
export function Rows({ noun, rows, onChange, children }: Props) {
  const add = useRef<HTMLButtonElement>(null);
  const append = () => {
    // Focus that came a frame later could take the cursor out of a field that is being typed in.
    flushSync(() => onChange([...rows, { name: "", value: "" }]));
    add.current?.previousElementSibling?.querySelector("input")?.focus();
  };
  const remove = (place: number) => {
    onChange(rows.toSpliced(place, 1));
    add.current?.focus();
  };
  return (
    <div className="setting-rows">
      {rows.map((row, place) => (
        <div key={place}>
          {children(row, (part) => onChange(rows.with(place, { ...row, ...part })))}
          <Button variant="quiet" icon={X} aria-label={`Remove ${row.name || noun}`} onClick={() => remove(place)} />
        </div>
      ))}
      <Button ref={add} icon={Plus} onClick={append}>
        Add {noun}
      </Button>
    </div>
  );
}
