import { type ChangeEvent, useState } from "react";
import { same } from "./merge";

type TextKey<Values> = { [Key in keyof Values]: Values[Key] extends string ? Key : never }[keyof Values];

export interface Form<Values> {
  opened: Values;
  values: Values;
  /** Whether the values differ from those that it opened with. */
  changed: boolean;
  set: (change: Partial<Values>) => void;
  /** The properties that tie a field to one of the texts. */
  bind: (key: TextKey<Values>) => { value: string; onChange: (event: ChangeEvent<{ value: string }>) => void };
}

/** What the user has typed. It starts from `initial`, and no later reply changes it. */
export function useForm<Values extends object>(initial: Values): Form<Values> {
  const [opened] = useState(initial);
  const [values, setValues] = useState(initial);
  const set = (change: Partial<Values>) => setValues((earlier) => ({ ...earlier, ...change }));
  return {
    opened,
    values,
    changed: !same(opened, values),
    set,
    bind: (key) => ({
      value: values[key] as string,
      onChange: ({ target }) => set({ [key]: target.value } as Partial<Values>),
    }),
  };
}
