import { type Lists, locate, namedBy, withEntry, withEntryBeside, withoutEntry } from "../draft/entryLists";
import { byKey, type Merger, same, type Sides, unlessEmpty } from "../draft/merge";
import type { MergingEdit, Referee } from "../draft/referee";
import type { Context, FacetOptions } from "../draft/settings";
import { WHEN } from "../draft/when";

export type Facet = string | FacetOptions;

/** A fallback has no condition, so a condition that wins makes it an ordinary context. */
const contextMerger: Merger = (sides, referee, path) => {
  const merged = (byKey({ when: WHEN })(sides, referee, path) ?? {}) as Context;
  const { mine, theirs } = sides as Sides<Context>;
  return merged.when && mine.fallback !== theirs.fallback ? { ...merged, fallback: undefined } : merged;
};

/** Ranges that win bring their type with them, since no other can have them. */
const facetMerger: Merger = (sides, referee, path) => {
  const merged = byKey()(sides, referee, path) as FacetOptions;
  return merged.ranges && merged.type ? { ...merged, type: "range" } : merged;
};

const CONTEXT = namedBy<Context>("name", contextMerger);
const FACET = {
  ...namedBy<FacetOptions>("field", facetMerger),
  // A facet is known by its field or by what shoppers read. Two that only share a type or a size are not the same.
  factsOf: ({ field, name }: FacetOptions) => [name ?? field],
};

export function optionsOf(facet: Facet): FacetOptions {
  return typeof facet === "string" ? { field: facet } : facet;
}

/** Saves a context. If it becomes the fallback, no other stays one. */
export function savingContext(before: Context | undefined, after: Context): MergingEdit {
  return editingContexts((lists, referee) => {
    const contexts = withEntry(CONTEXT, lists, [before, after], referee);
    const saved = contexts.find((context) => !lists.current.includes(context));
    if (!saved?.fallback || before?.fallback) return contexts;
    return contexts.map((context) => (context === saved ? context : { ...context, fallback: undefined }));
  });
}

export function removingContext(context: Context): MergingEdit {
  return editingContexts((lists, referee) => withoutEntry(CONTEXT, lists, context, referee));
}

/** A facet that someone else has just added on the same field is merged with this one. */
export function savingFacet(context: Context | undefined, before: Facet | undefined, after: FacetOptions): MergingEdit {
  return editingFacets(context, (lists, referee) => {
    const isIn = (facets: readonly FacetOptions[]) => facets.some(({ field }) => field === after.field);
    const base = before === undefined ? undefined : optionsOf(before);
    if (after.field !== base?.field && isIn(lists.current) && isIn(lists.seen)) {
      throw new Error(`There is already a facet on “${after.field}” here. Edit that one instead.`);
    }
    return withEntry(
      FACET,
      lists,
      [base ?? (isIn(lists.current) ? { field: after.field } : undefined), after],
      referee,
    );
  });
}

export function movingFacet(context: Context, facet: Facet, side: -1 | 1, other: Facet): MergingEdit {
  return editingFacets(context, (lists) => withEntryBeside(FACET, lists, optionsOf(facet), side, optionsOf(other)));
}

export function removingFacet(context: Context, facet: Facet): MergingEdit {
  const edit = editingFacets(context, (lists, referee) => withoutEntry(FACET, lists, optionsOf(facet), referee));
  return (settings, referee) => {
    const lists = { seen: referee.seen.contexts ?? [], current: settings.contexts ?? [] };
    return locate(CONTEXT, lists, context) < 0 ? settings : edit(settings, referee);
  };
}

function editingContexts(change: (lists: Lists<Context>, referee: Referee) => Context[]): MergingEdit {
  return (settings, referee) => {
    const lists = { seen: referee.seen.contexts ?? [], current: settings.contexts ?? [] };
    return { ...settings, contexts: unlessEmpty(change(lists, referee)) };
  };
}

/** With no context given, edits the fallback, which is made if there is none. */
function editingFacets(
  seen: Context | undefined,
  change: (lists: Lists<FacetOptions>, referee: Referee) => FacetOptions[],
): MergingEdit {
  return editingContexts((lists, referee) => {
    const found = seen ? lists.current[locate(CONTEXT, lists, seen)] : lists.current.find(({ fallback }) => fallback);
    const context = found ?? seen;
    const facetsOf = (one?: Context) => (one?.facets ?? []).map(optionsOf);
    const written = (facet: FacetOptions) =>
      context?.facets?.find((stored) => same(optionsOf(stored), facet)) ??
      (same(facet, { field: facet.field }) ? facet.field : facet);
    const facets = change({ seen: facetsOf(seen), current: facetsOf(context) }, referee).map(written);
    const edited = { ...(context ?? { name: "Default", fallback: true }), facets };
    return withEntry(CONTEXT, lists, [context, edited], referee);
  });
}
