import { X } from "lucide-react";
import { useRef } from "react";
import { useTitles } from "../draft/catalog";
import { useSettingsSchema } from "../draft/schema";
import { Button } from "../ui";
import { ProductPicker } from "./ProductPicker";
import type { Chosen } from "./values";

interface Props {
  verb: "pin" | "hide";
  legend: string;
  chosen: Chosen[];
  onChange: (chosen: Chosen[]) => void;
}

export function ChosenProducts({ verb, legend, chosen, onChange }: Props) {
  const search = useRef<HTMLInputElement>(null);
  const lastPosition = useSettingsSchema().data?.lastPosition;
  const ids = chosen.map(({ id }) => id);
  const titleOf = useTitles(ids);
  const next = String(Math.max(0, ...chosen.map(({ position }) => Number(position) || 0)) + 1);
  const change = (changed: Chosen[]) => {
    onChange(changed);
    search.current?.focus();
  };
  return (
    <fieldset className="stack draft-group">
      <legend>{legend}</legend>
      {chosen.length > 0 && (
        <ul className="draft-rows">
          {chosen.map(({ id, position }, place) => (
            <li key={id}>
              <div className="draft-row">
                <span>{titleOf(id)}</span>
                {position !== undefined && (
                  <input
                    type="number"
                    required
                    min={1}
                    max={lastPosition}
                    aria-label={`Position of ${titleOf(id)}`}
                    value={position}
                    onChange={({ target }) => onChange(chosen.with(place, { id, position: target.value }))}
                  />
                )}
                <Button
                  small
                  variant="quiet"
                  icon={X}
                  aria-label={`Un${verb} ${titleOf(id)}`}
                  onClick={() => change(chosen.toSpliced(place, 1))}
                />
              </div>
            </li>
          ))}
        </ul>
      )}
      <ProductPicker
        ref={search}
        label={`Find a product to ${verb}`}
        except={ids}
        onPick={(id) => change([...chosen, { id, position: verb === "pin" ? next : undefined }])}
      />
    </fieldset>
  );
}
