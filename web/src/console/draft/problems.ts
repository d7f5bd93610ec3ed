import { useValidation } from "../indexes";
import { useDraft } from "./draft";
import { labelWithinEntry, splitFinding, textAt } from "./wording";

export interface Problem {
  /** Such as `campaigns[2].boost_fq`. */
  path: string;
  /** What the form calls the field that it concerns. */
  label: string;
  text: string;
  /** The setting cannot have its effect on this catalog, but the draft can be published. */
  isWarning: boolean;
}

/** What keeps the draft from being published, and then the warnings. */
export function useProblems(): Problem[] {
  const { problems = [], warnings = [] } = useValidation().data ?? {};
  const draft = useDraft().data;
  const read = (detail: string, isWarning: boolean) => {
    const [path, text] = splitFinding(detail);
    return { path, label: labelWithinEntry(path, draft), text: textAt(path, text, draft), isWarning };
  };
  return [...problems.map(({ detail }) => read(detail, false)), ...warnings.map(({ detail }) => read(detail, true))];
}

/** The problems of whole settings, such as `private_fields`. */
export function ofSettings(problems: Problem[], ...keys: string[]): Problem[] {
  return problems.filter((problem) => keys.some((key) => under([problem], key).length > 0));
}

/** Orders entries: those that keep the draft from being published first, and then those with a warning. */
export function byProblems(one: { problems: Problem[] }, other: { problems: Problem[] }): number {
  const blocking = (problems: Problem[]) => problems.filter(({ isWarning }) => !isWarning).length;
  return blocking(other.problems) - blocking(one.problems) || other.problems.length - one.problems.length;
}

/** The problems at a path or below it, with what is left of their paths. */
export function under(problems: Problem[], path: string): Problem[] {
  return problems
    .filter((problem) => problem.path === path || [".", "["].some((next) => problem.path.startsWith(path + next)))
    .map((problem) => ({ ...problem, path: problem.path.slice(path.length).replace(/^\./, "") }));
}
