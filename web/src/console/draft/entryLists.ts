import { membersOf, merge, type Merger, same } from "./merge";
import type { Referee } from "./referee";

/** How the entries of one list are told apart and merged. They have no ids. */
export interface EntryKind<T> {
  /** What no two entries share, or "" if this one has nothing of the kind. */
  nameOf: (entry: T) => string;
  /** Everything else that it says, as texts to compare. */
  factsOf: (entry: T) => string[];
  /** Two entries are versions of one only if they have more than this share of their facts in common: by default, half. */
  leastLikeness?: number;
  merger: Merger;
}

/** A list as the user saw it, and as the draft has it now. */
export interface Lists<T> {
  seen: readonly T[];
  current: readonly T[];
}

/** The kind of an object that `key` names. */
export function namedBy<T extends object>(key: keyof T & string, merger: Merger): EntryKind<T> {
  return {
    nameOf: (entry) => (entry[key] as string | undefined) ?? "",
    factsOf: (entry) => leavesOf({ ...entry, [key]: undefined }, ""),
    merger,
  };
}

/**
 * Where an entry now stands, or -1. It is known by being unchanged, or by its name. Failing that, it is the most similar
 * of the entries that are new to the user, by the Dice coefficient of their facts.
 */
export function locate<T>(kind: EntryKind<T>, { seen, current }: Lists<T>, entry: T): number {
  const { nameOf, factsOf, leastLikeness = 0.5 } = kind;
  const wasAt = placeIn(seen, entry);
  const unchanged = same(current[wasAt], entry) ? wasAt : current.findIndex((one) => same(one, entry));
  if (unchanged >= 0) return unchanged;
  const named = nameOf(entry) ? current.findIndex((one) => nameOf(one) === nameOf(entry)) : -1;
  if (named >= 0) return named;

  const identityOf = (one: T) => nameOf(one) || JSON.stringify(factsOf(one).sort());
  const [known, present] = [new Set(seen.map(identityOf)), new Set(current.map(identityOf))];
  const rivals = seen.filter((one) => !present.has(identityOf(one)));
  const likeness = (one: T, other: T) => dice(factsOf(one), factsOf(other));
  let [best, most] = [-1, leastLikeness];
  current.forEach((one, place) => {
    if (known.has(identityOf(one))) return;
    const score = likeness(entry, one);
    if (score > most && rivals.every((rival) => likeness(rival, one) <= score)) [best, most] = [place, score];
  });
  return best;
}

/**
 * Merges the change from `before` to `after` into the entry, wherever it now stands. Without `before`, adds it.
 * Throws if its name is that of another.
 */
export function withEntry<T>(
  kind: EntryKind<T>,
  lists: Lists<T>,
  [before, after]: [before: T | undefined, after: T],
  referee: Referee,
): T[] {
  const { seen, current } = lists;
  const name = kind.nameOf(after);
  const place = before === undefined ? -1 : locate(kind, lists, before);
  const theirs = current[place];
  if (before === undefined) {
    // An earlier attempt may have been saved, and its reply lost.
    const isIn = (list: readonly T[]) => list.some((one) => same(one, after));
    if (isIn(current) && !isIn(seen)) return [...current];
  } else if (theirs === undefined && !referee.prefersMine({ kind: "they removed", name: kind.nameOf(before) })) {
    return [...current];
  }
  const saved =
    theirs === undefined ? after : (merge(kind.merger, { base: before, mine: after, theirs }, referee) as T);
  const isRenamed = theirs === undefined || kind.nameOf(saved) !== kind.nameOf(theirs);
  if (name && isRenamed && current.some((one) => kind.nameOf(one) === name)) {
    throw new Error(`The name “${name}” is taken. Choose another.`);
  }
  if (theirs !== undefined) return current.with(place, saved);
  const wasAt = before === undefined ? -1 : placeIn(seen, before);
  return current.toSpliced(wasAt < 0 ? current.length : wasAt, 0, saved);
}

/** Removes an entry, but asks first if someone else has edited it. */
export function withoutEntry<T extends object>(kind: EntryKind<T>, lists: Lists<T>, entry: T, referee: Referee): T[] {
  const place = locate(kind, lists, entry);
  const theirs = lists.current[place];
  const goes =
    theirs !== undefined &&
    (same(theirs, entry) ||
      referee.prefersMine({ kind: "they changed", name: kind.nameOf(entry), before: entry, theirs }));
  return lists.current.filter((_, at) => !goes || at !== place);
}

/** Puts an entry just before or just after another, wherever the two now stand. */
export function withEntryBeside<T>(kind: EntryKind<T>, lists: Lists<T>, entry: T, side: -1 | 1, other: T): T[] {
  const [from, target] = [locate(kind, lists, entry), locate(kind, lists, other)];
  const moved = lists.current[from];
  if (moved === undefined || target < 0) {
    throw new Error("Someone else has changed this list meanwhile. Look at it again, and then move the entry.");
  }
  if (Math.sign(from - target) === side) return [...lists.current];
  return lists.current.toSpliced(from, 1).toSpliced(target, 0, moved);
}

/** Of twins, the very one. */
function placeIn<T>(list: readonly T[], entry: T): number {
  return list.includes(entry) ? list.indexOf(entry) : list.findIndex((one) => same(one, entry));
}

function leavesOf(value: unknown, path: string): string[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, path));
  if (typeof value !== "object") return [`${path}=${JSON.stringify(value)}`];
  return [...membersOf(value)].flatMap(([key, member]) => leavesOf(member, `${path}.${key}`));
}

function dice(one: string[], other: string[]): number {
  const [ours, theirs] = [new Set(one), new Set(other)];
  const total = ours.size + theirs.size;
  return total === 0 ? 1 : (2 * [...ours].filter((fact) => theirs.has(fact)).length) / total;
}
