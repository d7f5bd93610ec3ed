import type { Referee } from "./referee";

/** Whether two JSON values are equal, whatever the order of their members. */
export function same(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return (one ?? null) === (other ?? null);
  const [ours, theirs] = [membersOf(one), membersOf(other)];
  return [...ours.keys(), ...theirs.keys()].every((key) => same(ours.get(key), theirs.get(key)));
}

/** The value, or nothing if it is blank or has no members, so that its key is left out of the document. */
export function unlessEmpty<T extends object | string>(value: T): T | undefined {
  return Object.values(value).some((member) => member !== undefined) ? value : undefined;
}

/** As a map, in which a key such as `constructor` is as good as any. */
export function membersOf(value: unknown): Map<string, unknown> {
  return new Map(Object.entries(value ?? {}));
}

export function changedKeys(before: unknown, after: unknown): string[] {
  const [old, changed] = [membersOf(before), membersOf(after)];
  return [...new Set([...old.keys(), ...changed.keys()])].filter((key) => !same(old.get(key), changed.get(key)));
}

/**
 * Takes from a form only what the user changed in it, so that the rest keeps its spelling and its unknown keys. The
 * same goes for the members of the `nested` objects.
 */
export function overlay<T extends object>(original: T, opened: T, submitted: T, ...nested: (keyof T & string)[]): T {
  const changes = changedKeys(opened, submitted).map((key) => {
    const [was, shown, entered] = [original, opened, submitted].map((side) => membersOf(side).get(key));
    const isNested = nested.some((one) => one === key);
    return [key, isNested ? unlessEmpty(overlay(was ?? {}, shown ?? {}, entered ?? {})) : entered];
  });
  return { ...original, ...(Object.fromEntries(changes) as Partial<T>) };
}

/** A value as the user saw it, as they want it, and as the draft has it now. */
export interface Sides<T = unknown> {
  base: T;
  mine: T;
  theirs: T;
}

/** How to combine a value that both sides have changed, and not in the same way. */
export type Merger = (sides: Sides, referee: Referee, path: string[]) => unknown;

/** A three-way merge. What only one side has changed is taken as it is. */
export function merge<T>(merger: Merger, sides: Sides<T>, referee: Referee, path: string[] = []): T {
  const { base, mine, theirs } = sides;
  if (same(mine, base) || same(mine, theirs)) return theirs;
  if (same(theirs, base)) return mine;
  referee.notes.add("It was combined with someone else’s changes.");
  return merger(sides, referee, path) as T;
}

/** One side wins, and the user says which. */
export const whole: Merger = ({ mine, theirs }, referee, path) =>
  referee.prefersMine({ kind: "both changed", path, mine, theirs }) ? mine : theirs;

/** A list whose order means nothing, or a lone item: it gains and loses what either side added and removed. */
export const asSet: Merger = ({ base, mine, theirs }) => {
  const [before, wanted, current] = [itemsOf(base), itemsOf(mine), itemsOf(theirs)];
  const kept = [...current].filter((item) => wanted.has(item) || !before.has(item));
  return unlessEmpty([...kept, ...[...wanted].filter((item) => !before.has(item) && !current.has(item))]);
};

/** A set that limits something, so that having none means "everything", which no merge may bring about or undo. */
export const asLimit: Merger = (sides, referee, path) =>
  (sides.mine && sides.theirs ? asSet(sides, referee, path) : undefined) ?? whole(sides, referee, path);

/** An object, member by member. A member without a merger is taken whole. */
export function byKey(mergers: Record<string, Merger> = {}): Merger {
  const mergerOf = new Map(Object.entries(mergers));
  return (sides, referee, path) => {
    const [base, mine, theirs] = [membersOf(sides.base), membersOf(sides.mine), membersOf(sides.theirs)];
    const members = [...new Set([...theirs.keys(), ...mine.keys()])].map((key) => {
      const member = { base: base.get(key), mine: mine.get(key), theirs: theirs.get(key) };
      return [key, merge(mergerOf.get(key) ?? whole, member, referee, [...path, key])] as const;
    });
    return unlessEmpty(Object.fromEntries(members.filter(([, value]) => value !== undefined)));
  };
}

/** As texts, since an id may be stored as a number. */
function itemsOf(value: unknown): Set<string> {
  return new Set([value ?? []].flat().map(String));
}
