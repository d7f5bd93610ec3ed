import type { Form } from "../draft/form";
import { asLimit, asSet, byKey, changedKeys, membersOf, merge, same, whole } from "../draft/merge";
import type { MergingEdit } from "../draft/referee";
import type { Settings } from "../draft/settings";

export interface DialogProps {
  /** The draft as it was when the dialog opened. */
  settings: Settings;
  onClose: () => void;
}

const MERGERS = new Map([
  ["private_fields", asSet],
  ["public_fields", asSet],
  ["live_fields", asSet],
  ["allowed_filters", asLimit],
  ["searchable", byKey()],
  ["scopes", byKey()],
  ["columns", byKey()],
]);

/** Merges the keys that the user changed in a form, and no other. The form shows a default for a key that the draft lacks. */
export function editOf<Values>(
  seen: Settings,
  { opened, values }: Pick<Form<Values>, "opened" | "values">,
  read: (values: Values) => Settings,
): MergingEdit {
  return (current, referee) => {
    const [shown, entered] = [read(opened), read(values)];
    const changes = changedKeys(shown, entered).map((key) => {
      const [stored, base, mine, now] = [seen, shown, entered, current].map((side) => membersOf(side).get(key));
      const theirs = same(now, stored) ? base : now;
      return [key, merge(MERGERS.get(key) ?? whole, { base, mine, theirs }, referee, [key])];
    });
    return { ...current, ...(Object.fromEntries(changes) as Settings) };
  };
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
