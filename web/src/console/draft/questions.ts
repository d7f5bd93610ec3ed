import { describeTime } from "../campaigns/schedule";
import { formatRanges } from "../facets/ranges";
import { TYPES } from "../facets/types";
import { some } from "../format";
import { ACCESS } from "../settings/access";
import { changedKeys, membersOf } from "./merge";
import type { Conflict } from "./referee";
import type { FacetOptions } from "./settings";
import { SORTS } from "./sorts";
import { partInWords } from "./wording";

type TitleOf = (id: string) => string;

/** A conflict in words, with the two answers. */
export interface Question {
  subject: string;
  details?: string[];
  mine: string;
  theirs: string;
}

/** The objects whose members have labels of their own, and those whose keys the user chose. */
const NESTED = new Set(["when", "banner"]);
const KEYED = new Set(["scopes", "columns", "searchable"]);

const CHOICES: Record<string, ReadonlyMap<string, string> | undefined> = {
  type: TYPES,
  sort: new Map(Object.entries(SORTS)),
  access: new Map(Object.entries(ACCESS)),
};

export function questionOf(conflict: Conflict, titleOf: TitleOf): Question {
  switch (conflict.kind) {
    case "both changed": {
      const { path, mine, theirs } = conflict;
      return {
        subject: labelOf(path, titleOf),
        mine: `Yours: ${inWords(path, mine, titleOf)}`,
        theirs: `Theirs: ${inWords(path, theirs, titleOf)}`,
      };
    }
    case "pinned and hidden": {
      const [mine, theirs] = conflict.mine === "pin" ? ["pinned", "hidden"] : ["hidden", "pinned"];
      return { subject: titleOf(conflict.product), mine: `Yours: ${mine}`, theirs: `Theirs: ${theirs}` };
    }
    case "they removed":
      return {
        subject: `They have removed ${nameOf(conflict)}`,
        mine: "Bring it back, with my changes",
        theirs: "Leave it removed, and drop my changes",
      };
    case "they changed":
      return {
        subject: `They have edited ${nameOf(conflict)}`,
        details: changesOf([], conflict.before, conflict.theirs, titleOf),
        mine: "Remove it all the same",
        theirs: "Keep their version",
      };
  }
}

/** The ids whose titles the question needs. */
export function productsOf(conflict: Conflict): string[] {
  if (conflict.kind === "pinned and hidden") return [conflict.product];
  if (conflict.kind === "both changed") return conflict.path[0] === "pin" ? conflict.path.slice(1) : [];
  if (conflict.kind === "they removed") return [];
  return [conflict.before, conflict.theirs]
    .map(membersOf)
    .flatMap((entry) => [...membersOf(entry.get("pin")).keys(), ...[entry.get("hide") ?? []].flat().map(String)]);
}

function nameOf({ name }: { name: string }): string {
  return name ? `“${name}”` : "this entry";
}

function changesOf(path: string[], before: unknown, after: unknown, titleOf: TitleOf): string[] {
  return changedKeys(before, after).flatMap((key) => {
    const [at, was, is] = [[...path, key], membersOf(before).get(key), membersOf(after).get(key)];
    if (path.length === 0 && (NESTED.has(key) || key === "pin")) return changesOf(at, was, is, titleOf);
    return `${labelOf(at, titleOf)}: ${inWords(at, is, titleOf)} (before: ${inWords(at, was, titleOf)})`;
  });
}

function labelOf(path: string[], titleOf: TitleOf): string {
  const [first = "", key] = path;
  if (key !== undefined && first === "pin") return `Pin of ${titleOf(key)}`;
  return key !== undefined && KEYED.has(first) ? `${partInWords(first)}, “${key}”` : partInWords(path.join("."));
}

function inWords(path: string[], value: unknown, titleOf: TitleOf): string {
  const [first = ""] = path;
  if (value === undefined || value === null) return first === "pin" ? "not pinned" : "not set";
  if (first === "user_data") return JSON.stringify(value);
  if (first === "pin") return `position ${String(Number(value) + 1)}`;
  if (first === "ranges") return formatRanges(value as FacetOptions["ranges"]);
  if (first === "scopes") return inWords([], membersOf(value).get("fq"), titleOf);
  if (Array.isArray(value)) {
    if (value.length === 0) return "none";
    if (path.at(-1) === "category") return value.join(" › ");
    if (first === "boost_positions") return value.map((position) => Number(position) + 1).join(", ");
    return some(value.map((item) => (first === "hide" ? titleOf(String(item)) : inWords([], item, titleOf))));
  }
  if (typeof value === "boolean") return value ? "on" : "off";
  if (typeof value === "number") return String(value);
  if (typeof value !== "string")
    return [...membersOf(value).values()].map((part) => inWords([], part, titleOf)).join(" ");
  if (first === "start_time" || first === "end_time") return describeTime(value);
  return CHOICES[first]?.get(value) ?? `“${value}”`;
}
