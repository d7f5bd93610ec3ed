import { type Lists, locate, namedBy, withEntry, withEntryBeside, withoutEntry } from "../draft/entryLists";
import { byKey, type Merger, same, type Sides, unlessEmpty } from "../draft/merge";
import type { MergingEdit, Referee } from "../draft/referee";
import type { Context, FacetOptions } from "../draft/settings";
import { WHEN } from "../draft/when";

export type Facet = string | FacetOptions;

/** It gives the searches that no context is for what they get in a shop without contexts. */
const AUTOMATIC: Context = { name: "All other searches", fallback: true, auto_facets: true };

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

/** A context that lists no facet gets the automatic ones, as the searches do that have no context. */
export function hasAutomaticFacets(context: Context | undefined): boolean {
  return context?.auto_facets === true || !context?.facets?.length;
}

/** Saves a context. If it becomes the fallback, no other stays one. */
export function savingContext(before: Context | undefined, after: Context): MergingEdit {
  return editingContexts((lists, referee) => {
    const contexts = withEntry(CONTEXT, lists, [before, after], referee);
    const saved = contexts.find((context) => !lists.current.includes(context));
    if (!saved?.fallback || before?.fallback) return withFallback(contexts);
    return contexts.map((context) => (context === saved ? context : { ...context, fallback: undefined }));
  });
}

export function removingContext(context: Context): MergingEdit {
  return editingContexts((lists, referee) => withFallback(withoutEntry(CONTEXT, lists, context, referee)));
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

/** Lists these facets too, and turns the automatic ones off. */
export function listingFacets(context: Context | undefined, facets: FacetOptions[]): MergingEdit {
  const add = ({ current }: Lists<FacetOptions>) => [
    ...current,
    ...facets.filter(({ field }) => current.every((listed) => listed.field !== field)),
  ];
  return editingFacets(context, add, { auto_facets: undefined });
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

/** Contexts cannot be published without a fallback. */
function withFallback(contexts: Context[]): Context[] {
  if (contexts.length === 0 || contexts.some(({ fallback }) => fallback)) return contexts;
  const isTaken = contexts.some(({ name }) => name === AUTOMATIC.name);
  return [{ ...AUTOMATIC, name: isTaken ? "Fallback" : AUTOMATIC.name }, ...contexts];
}

function editingContexts(change: (lists: Lists<Context>, referee: Referee) => Context[]): MergingEdit {
  return (settings, referee) => {
    const lists = { seen: referee.seen.contexts ?? [], current: settings.contexts ?? [] };
    return { ...settings, contexts: unlessEmpty(change(lists, referee)) };
  };
}

/** With no context given, edits the fallback, which is made if there is none. Automatic facets stay, unless `also` says otherwise. */
function editingFacets(
  seen: Context | undefined,
  change: (lists: Lists<FacetOptions>, referee: Referee) => FacetOptions[],
  also: Context = {},
): MergingEdit {
  return editingContexts((lists, referee) => {
    const found = seen ? lists.current[locate(CONTEXT, lists, seen)] : lists.current.find(({ fallback }) => fallback);
    const context = found ?? seen;
    const facetsOf = (one?: Context) => (one?.facets ?? []).map(optionsOf);
    const written = (facet: FacetOptions) =>
      context?.facets?.find((stored) => same(optionsOf(stored), facet)) ??
      (same(facet, { field: facet.field }) ? facet.field : facet);
    const facets = change({ seen: facetsOf(seen), current: facetsOf(context) }, referee).map(written);
    const auto_facets = hasAutomaticFacets(context) || context?.auto_facets;
    const edited = { ...(context ?? AUTOMATIC), facets, auto_facets, ...also };
    return withEntry(CONTEXT, lists, [context, edited], referee);
  });
}
