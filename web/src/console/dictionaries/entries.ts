import { type EntryKind, type Lists, withEntry, withoutEntry } from "../draft/entryLists";
import { formatList, parseList } from "../draft/lists";
import { asLimit, byKey, unlessEmpty, whole } from "../draft/merge";
import type { MergingEdit, Referee } from "../draft/referee";
import type { Settings } from "../draft/settings";
import type { Kind } from "./kinds";

/** An entry of any dictionary. Its head is empty unless the dictionary is stored by key. */
export interface Entry {
  head: string;
  words: string[];
}

export function entriesOf(settings: Settings, kind: Kind): Entry[] {
  if (kind.shape === "groups" || kind.shape === "words") {
    return (settings[kind.key] ?? []).map((words) => ({ head: "", words: [words].flat() }));
  }
  const stored: Record<string, string | string[]> = settings[kind.key] ?? {};
  return Object.entries(stored).map(([head, words]) => ({ head, words: [words].flat() }));
}

export function wordsText(kind: Kind, entry: Entry): string {
  return kind.shape === "pairs" ? entry.words.join("") : formatList(entry.words);
}

/** The entries that a form's two fields stand for. Throws if they stand for none. */
export function parseEntries(kind: Kind, head: string, text: string): Entry[] {
  const words = kind.shape === "pairs" ? [text.trim()].filter(Boolean) : [...new Set(parseList(text))];
  if (words.length === 0 || (kind.head && head.trim() === "")) throw new Error("Enter a word in each field.");
  if (kind.shape === "groups" && words.length < 2)
    throw new Error("Enter at least two words, with commas between them.");
  return kind.shape === "words" ? words.map((word) => ({ head: "", words: [word] })) : [{ head: head.trim(), words }];
}

/** Merges the first of `entered` into `before`, and adds the others. One that someone else has just added is merged too. */
export function savingEntries(kind: Kind, before: Entry | undefined, entered: Entry[]): MergingEdit {
  return editing(kind, ({ seen, current }, referee) => {
    const own = before && identity(before);
    const listed = new Set(seen.map(identity).filter((one) => one !== own));
    const present = new Set(current.map(identity));
    const [first, ...more] = entered.filter((entry) => !listed.has(identity(entry)) || !present.has(identity(entry)));
    if (!first) {
      const name = entered.map(({ head, words }) => head || words.join(", ")).join(", ");
      throw new Error(`“${name}” is already listed. Edit that entry instead.`);
    }
    const entryKind = entryKindOf(kind);
    const add = (entries: readonly Entry[], entry: Entry) => {
      const twin = entries.find((one) => identity(one) === identity(entry));
      if (twin && !kind.head) return [...entries];
      const base = twin && { head: twin.head, words: [] };
      return withEntry(
        entryKind,
        { seen, current: entries },
        [base, { ...entry, head: twin?.head ?? entry.head }],
        referee,
      );
    };
    const saved = before ? withEntry(entryKind, { seen, current }, [before, first], referee) : add(current, first);
    return more.reduce(add, saved);
  });
}

export function removingEntry(kind: Kind, entry: Entry): MergingEdit {
  return editing(kind, (lists, referee) => withoutEntry(entryKindOf(kind), lists, entry, referee));
}

function editing(kind: Kind, change: (lists: Lists<Entry>, referee: Referee) => Entry[]): MergingEdit {
  return (settings, referee) => {
    const entries = change({ seen: entriesOf(referee.seen, kind), current: entriesOf(settings, kind) }, referee);
    return { ...settings, [kind.key]: unlessEmpty(stored(kind, entries)) };
  };
}

function entryKindOf({ shape }: Kind): EntryKind<Entry> {
  return {
    nameOf: ({ head }) => head,
    factsOf: ({ words }) => words.map((word) => word.toLowerCase()),
    // One word of two is enough to know a group by, since a word has no reason to stand in two groups.
    leastLikeness: shape === "groups" ? 0 : undefined,
    merger: byKey({ words: shape === "groups" || shape === "lists" ? asLimit : whole }),
  };
}

function identity({ head, words }: Entry): string {
  return head.toLowerCase() || JSON.stringify(words.map((word) => word.toLowerCase()).sort());
}

function stored(kind: Kind, entries: Entry[]): object {
  const value = ({ words }: Entry) => (kind.shape === "groups" || kind.shape === "lists" ? words : words[0]);
  return kind.head ? Object.fromEntries(entries.map((entry) => [entry.head, value(entry)])) : entries.map(value);
}
