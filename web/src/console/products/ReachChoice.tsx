import { useId } from "react";
import { count } from "../format";
import type { Reach } from "./reach";

interface Props {
  /** For screen readers: what the choice is about. */
  label: string;
  variants: number;
  reach: Reach;
  onChange: (reach: Reach) => void;
}

export function ReachChoice({ label, variants, reach, onChange }: Props) {
  const name = useId();
  const option = (value: Reach, text: string) => (
    <label className="check">
      <input type="radio" name={name} checked={reach === value} onChange={() => onChange(value)} />
      {text}
    </label>
  );
  return (
    <fieldset className="reach-choice">
      <legend className="visually-hidden">{label}</legend>
      {option("variant", "Only this variant")}
      {option("product", `All ${count(variants, "variant")}`)}
    </fieldset>
  );
}
