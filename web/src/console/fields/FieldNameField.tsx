import type { ComponentProps } from "react";
import { SuggestField } from "../draft/SuggestField";

interface Props extends Omit<ComponentProps<typeof SuggestField>, "suggestions"> {
  /** The ones to offer. Any other name can be typed. */
  fields?: { name: string; label?: string }[];
  value: string;
}

/** A catalog may have thousands of fields, and a form many of these inputs. */
const MOST_OFFERED = 100;

/** Asks for a field's name, and offers those whose name or label holds what has been typed. */
export function FieldNameField({ fields = [], ...input }: Props) {
  const typed = input.value.trim().toLowerCase();
  const offered = fields
    .filter(({ name, label = "" }) => `${name} ${label}`.toLowerCase().includes(typed))
    .slice(0, MOST_OFFERED);
  return <SuggestField {...input} suggestions={offered.map(({ name, label }) => ({ value: name, label }))} />;
}
