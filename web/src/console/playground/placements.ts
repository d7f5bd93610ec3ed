import type { Results } from "../../results/api/fetchResults";
import { productKey } from "../draft/catalog";
import { same, unlessEmpty } from "../draft/merge";
import type { Campaign, Edit, When } from "../draft/settings";
import { describeWhen, queriesOf } from "../draft/when";
import { pinsAfter } from "./arrangement";
import { nameOf, type Outcome, standingPins } from "./report";
import type { Trial } from "./trial";

/** A product to pin or to hide. */
export interface Product {
  /** The id to store. */
  id: string;
  /** Every id that a campaign may name it by. */
  ids: string[];
  title: string;
}

/** One that is not listed, as a hidden one is not, comes from beyond the end. */
export function placeOf({ ids }: Product, { products }: Results): number {
  const place = products.findIndex((hit) => ids.includes(productKey(hit)));
  return place < 0 ? Infinity : place;
}

/**
 * Pins a product in the campaign for exactly this search, so that no other search changes. That campaign moves before any
 * whose pins are in the way. A pin of a campaign with a schedule or tags moves within it, and so still ends with it.
 */
export function pinning(trial: Trial, results: Results, product: Product, to: number): Edit {
  const standing = standingPins(results);
  const from = placeOf(product, results);
  const held = standing.get(from);
  const after = pinsAfter([...standing.keys()], from, to);
  return editing((campaigns) => {
    const holder = held && find(campaigns, held.campaign);
    const own = holder && (isOccasional(holder) || isFor(holder, trial)) ? holder : ownOf(campaigns, trial, results);
    const pins = new Map([[held?.id ?? product.id, to]]);
    for (const pin of standing.values()) {
      const wanted = after.get(pin.placed) ?? pin.placed;
      const staysAtTheEnd = pin.placed < pin.asked && wanted > to;
      // The engine pushes a weaker campaign's pin down by itself, but never up.
      const needsWriting = find(campaigns, pin.campaign) === own ? wanted !== pin.asked : wanted < pin.asked;
      if (pin !== held && needsWriting && !staysAtTheEnd) pins.set(pin.id, wanted);
    }
    const rivals = [...standing.values()]
      .filter(({ id, placed }) => pins.has(id) || [...pins.values()].includes(placed))
      .map(({ campaign }) => find(campaigns, campaign));
    const pin = joined(pins, pinsWithout(own, [...product.ids, ...pins.keys()]));
    const first = campaigns.findIndex((campaign) => campaign === own || rivals.includes(campaign));
    return campaigns
      .filter((campaign) => campaign !== own)
      .toSpliced(first < 0 ? campaigns.length : first, 0, { ...own, pin });
  });
}

export function unpinning(holder: Outcome, id: string): Edit {
  return editing((campaigns) => {
    const campaign = find(campaigns, holder);
    return replacing(campaigns, campaign, { pin: unlessEmpty(Object.fromEntries(pinsWithout(campaign, [id]))) });
  });
}

export function hiding(trial: Trial, results: Results, { id, ids }: Product): Edit {
  return editing((campaigns) => {
    const own = ownOf(campaigns, trial, results);
    return replacing(campaigns.includes(own) ? campaigns : [...campaigns, own], own, {
      pin: unlessEmpty(Object.fromEntries(pinsWithout(own, ids))),
      hide: [...new Set([...(own.hide ?? []), id])],
    });
  });
}

export function unhiding(holders: Outcome[], id: string): Edit {
  return editing((campaigns) =>
    holders
      .map((holder) => find(campaigns, holder))
      .reduce(
        (list, campaign) =>
          replacing(list, campaign, { hide: unlessEmpty((campaign.hide ?? []).filter((one) => String(one) !== id)) }),
        campaigns,
      ),
  );
}

/** The searches that a condition holds for, to stand within a sentence. */
export function reachOf(when: When | undefined): string {
  return describeWhen(when).replace(/^./, (first) => first.toLowerCase());
}

export function whenOf({ q, category, scope }: Trial): When {
  return { query: q === "*" ? undefined : unlessEmpty(lower(q)), category, scope };
}

function editing(change: (campaigns: Campaign[]) => Campaign[]): Edit {
  return (settings) => ({ ...settings, campaigns: unlessEmpty(change(settings.campaigns ?? [])) });
}

/** A campaign that is left with nothing to do goes. */
function replacing(campaigns: Campaign[], campaign: Campaign, change: Campaign): Campaign[] {
  const changed = { ...campaign, ...change };
  const isIdle = !unlessEmpty({ ...changed, name: undefined, when: undefined });
  return campaigns.flatMap((one) => (one !== campaign ? [one] : isIdle ? [] : [changed]));
}

/** One of the `others` that wants the position of a `firm` pin, as a hidden product's may, gets the next free one. */
function joined(firm: Map<string, number>, others: [string, number][]): Record<string, number> {
  const all = new Map([...firm, ...others]);
  for (const [id, asked] of others.filter(([, position]) => [...firm.values()].includes(position))) {
    let free = asked;
    while ([...all.values()].includes(free)) free++;
    all.set(id, free);
  }
  return Object.fromEntries(all);
}

function pinsWithout(campaign: Campaign, ids: string[]): [string, number][] {
  return Object.entries(campaign.pin ?? {}).filter(([id]) => !ids.includes(id));
}

/** The campaign that the engine reported on, though someone else may have moved it since. */
function lookUp(campaigns: Campaign[], { name = "", position }: Outcome): Campaign | undefined {
  const candidates = [...campaigns.slice(position, position + 1), ...(name ? campaigns : [])];
  return candidates.find((campaign) => (campaign.name ?? "") === name);
}

function find(campaigns: Campaign[], outcome: Outcome): Campaign {
  const found = lookUp(campaigns, outcome);
  if (found) return found;
  throw new Error(`Someone else has just renamed or removed ${nameOf(outcome)}, so this was not saved. Try again.`);
}

/** The campaign for exactly this search, or a new one. Whether its query is this one in another form is the engine's word. */
function ownOf(campaigns: Campaign[], trial: Trial, { campaign_report = [] }: Results): Campaign {
  const applied = campaign_report.flatMap((outcome) => (outcome.applied ? (lookUp(campaigns, outcome) ?? []) : []));
  const when = whenOf(trial);
  const existing = [...applied, ...campaigns.filter((campaign) => same(campaign.when ?? {}, when))].find(
    (campaign) => isFor(campaign, trial) && !isOccasional(campaign),
  );
  if (existing) return existing;
  const subject = [when.query, trial.category?.at(-1), trial.scope].filter(Boolean).join(" in ") || "every search";
  const base = `Results for ${subject}`.replace(/(?<=^.{100}).+/su, "");
  let name = base;
  for (let number = 2; campaigns.some((other) => other.name === name); number++) name = `${base} (${String(number)})`;
  return { name, when: unlessEmpty(when) };
}

/** Whether a campaign that applies to a search has a condition that is neither wider nor of another kind. */
function isFor({ when }: Campaign, trial: Trial): boolean {
  const shape = (one?: When) => [queriesOf(one).length, one?.category?.length ?? 0, one?.scope, one?.contains];
  return same(shape(when), shape(whenOf(trial)));
}

function isOccasional({ start_time, end_time, tags = [] }: Campaign): boolean {
  return Boolean(start_time ?? end_time) || tags.length > 0;
}

function lower(text: string): string {
  return text.trim().replace(/\s+/g, " ").toLowerCase();
}
