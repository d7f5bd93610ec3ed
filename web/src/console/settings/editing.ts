import type { Form } from "../draft/form";
import { merge, overlay } from "../draft/merge";
import type { Edit, Settings } from "../draft/settings";

export interface DialogProps {
  /** The draft as it was when the dialog opened. */
  settings: Settings;
  onClose: () => void;
}

/** Saves the keys that the user changed in a form, and no other. */
export function editOf<Values>(
  seen: Settings,
  { opened, values }: Form<Values>,
  read: (values: Values) => Settings,
): Edit {
  return (current) => merge(current, seen, overlay(seen, read(opened), read(values)));
}

/** Like `Object.fromEntries`, but a name that occurs twice is refused. */
export function byName<Value>(entries: [string, Value][]): Record<string, Value> {
  const twice = entries.find(([name], place) => entries.findIndex(([other]) => other === name) < place);
  if (twice) throw new Error(`“${twice[0]}” is listed twice. Remove one.`);
  return Object.fromEntries(entries);
}

/** A list of names without spaces around them, repeats or empty ones. */
export function tidy(names: string[]): string[] {
  return [...new Set(names.map((name) => name.trim()))].filter(Boolean);
}
