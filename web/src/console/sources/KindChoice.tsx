import "./sources.css";
import { type KindName, KINDS } from "./kinds";

interface Props {
  chosen: KindName;
  /** A file of updates needs a catalog to patch. */
  offersUpdates: boolean;
  onChange: (chosen: KindName) => void;
}

export function KindChoice({ chosen, offersUpdates, onChange }: Props) {
  const names = (Object.keys(KINDS) as KindName[]).filter((name) => offersUpdates || name !== "stock");
  return (
    <fieldset className="source-kinds" aria-label="What to connect">
      {names.map((name) => (
        <label key={name} className="check">
          <input type="radio" name="kind" checked={name === chosen} onChange={() => onChange(name)} />
          <span>
            <strong>{KINDS[name].label}</strong>
            <span className="muted small">{KINDS[name].summary}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
