import type { ChangeEvent, ReactNode } from "react";
import { usePublishedShop } from "../draft/catalog";
import { Field } from "../ui";
import { type Entry, isPrice } from "./form";

interface Props {
  entry: Entry;
  isPrivate: boolean;
  onChange: (text: string) => void;
  /** Stands below the field. */
  children?: ReactNode;
}

export function EntryField({ entry, isPrivate, onChange, children }: Props) {
  const { label, kind, text } = entry;
  const { currency } = usePublishedShop();
  const hint = isPrice(entry) && currency ? `In ${currency}.` : entry.hint;
  const bound = {
    value: text,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>) =>
      onChange(event.target.value),
  };
  return (
    <div className={kind === "long" ? "product-field-wide" : undefined}>
      <Field label={label} hint={isPrivate ? `Private: shoppers do not see it. ${hint ?? ""}` : hint}>
        {kind === "availability" ? (
          <select {...bound} value={text || "IN_STOCK"}>
            <option value="IN_STOCK">In stock</option>
            <option value="OUT_OF_STOCK">Out of stock</option>
            <option value="PRE_ORDER">Pre-order</option>
          </select>
        ) : kind === "long" || kind === "list" || kind === "paths" ? (
          <textarea {...bound} rows={3} />
        ) : (
          <input {...bound} autoFocus={kind === "any"} />
        )}
      </Field>
      {children}
    </div>
  );
}
