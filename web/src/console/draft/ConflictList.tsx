import { useEffect, useId, useRef } from "react";
import { Notice } from "../ui";
import { useTitles } from "./catalog";
import { productsOf, questionOf } from "./questions";
import { type Choices, type Conflict, keyOf } from "./referee";

interface Props {
  /** The list takes the focus whenever this changes. */
  attempt: unknown;
  conflicts: Conflict[];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** Asks, for each conflict, whose version is to stay. */
export function ConflictList({ attempt, conflicts, choices, onChange }: Props) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const titleOf = useTitles(conflicts.flatMap(productsOf));
  useEffect(() => {
    list.current?.focus({ preventScroll: true });
    list.current?.scrollIntoView({ block: "nearest" });
  }, [attempt]);
  return (
    <div ref={list} className="stack conflicts" role="alert" tabIndex={-1}>
      <Notice tone="warning" title="Someone else has changed this too">
        Nothing has been saved yet. Choose what is to stay. All other changes, yours and theirs, are kept.
      </Notice>
      {conflicts.map((conflict, place) => {
        const key = keyOf(conflict);
        const question = questionOf(conflict, titleOf);
        return (
          <fieldset key={key}>
            <legend>{question.subject}</legend>
            {question.details?.map((detail) => (
              <p key={detail} className="muted">
                {detail}
              </p>
            ))}
            {(["mine", "theirs"] as const).map((side) => (
              <label key={side} className="check">
                <input
                  type="radio"
                  required
                  name={`${id}-${String(place)}`}
                  checked={choices.get(key) === side}
                  onChange={() => onChange(new Map(choices).set(key, side))}
                />
                {question[side]}
              </label>
            ))}
          </fieldset>
        );
      })}
    </div>
  );
}
