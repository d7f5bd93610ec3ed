import { type Lists, locate, namedBy, withEntry, withEntryBeside, withoutEntry } from "../draft/entryLists";
import { asSet, byKey, type Merger, type Sides, unlessEmpty } from "../draft/merge";
import type { MergingEdit, Referee } from "../draft/referee";
import type { Campaign } from "../draft/settings";
import { WHEN } from "../draft/when";

const MEMBERS = byKey({ when: WHEN, tags: asSet, hide: asSet, pin: byKey(), banner: byKey() });

const campaignMerger: Merger = (sides, referee, path) => {
  const merged = (MEMBERS(sides, referee, path) ?? {}) as Campaign;
  return withPinsApart(pinnedOrHidden(merged, sides as Sides<Campaign>, referee), sides as Sides<Campaign>, referee);
};

const CAMPAIGN = namedBy<Campaign>("name", campaignMerger);

export function savingCampaign(before: Campaign | undefined, after: Campaign): MergingEdit {
  return editing((lists, referee) => withEntry(CAMPAIGN, lists, [before, after], referee));
}

export function removingCampaign(campaign: Campaign): MergingEdit {
  return editing((lists, referee) => withoutEntry(CAMPAIGN, lists, campaign, referee));
}

export function movingCampaign(campaign: Campaign, side: -1 | 1, other: Campaign): MergingEdit {
  return editing((lists) => withEntryBeside(CAMPAIGN, lists, campaign, side, other));
}

/** Where a campaign now stands, even if someone else has moved, edited or merely renamed it. Throws if it is gone. */
export function placeOf(campaigns: Campaign[], seen: Campaign): number {
  const place = locate({ ...CAMPAIGN, leastLikeness: 0.99 }, { seen: [seen], current: campaigns }, seen);
  if (place < 0) throw new Error("Someone else has changed that campaign meanwhile. Look again, and try once more.");
  return place;
}

function editing(change: (lists: Lists<Campaign>, referee: Referee) => Campaign[]): MergingEdit {
  return (settings, referee) => {
    const lists = { seen: referee.seen.campaigns ?? [], current: settings.campaigns ?? [] };
    return { ...settings, campaigns: unlessEmpty(change(lists, referee)) };
  };
}

/** Asks about each product that one side pins and the other hides. */
function pinnedOrHidden(merged: Campaign, { mine, theirs }: Sides<Campaign>, referee: Referee): Campaign {
  const pins = (campaign: Campaign, id: string) => Object.hasOwn(campaign.pin ?? {}, id);
  const both = (campaign: Campaign) => (campaign.hide ?? []).map(String).filter((id) => pins(campaign, id));
  const meant = new Set([...both(mine), ...both(theirs)]);
  return both(merged)
    .filter((id) => !meant.has(id))
    .reduce((campaign, product) => {
      const isMyPin = pins(mine, product);
      const staysPinned =
        isMyPin === referee.prefersMine({ kind: "pinned and hidden", product, mine: isMyPin ? "pin" : "hide" });
      const otherPins = Object.entries(campaign.pin ?? {}).filter(([id]) => id !== product);
      return staysPinned
        ? { ...campaign, hide: unlessEmpty((campaign.hide ?? []).filter((id) => String(id) !== product)) }
        : { ...campaign, pin: unlessEmpty(Object.fromEntries(otherPins)) };
    }, merged);
}

/** A pin of mine whose position the other side has taken meanwhile gets the next free one. */
function withPinsApart(merged: Campaign, sides: Sides<Campaign>, referee: Referee): Campaign {
  const pinsOf = (campaign: Campaign) => new Map(Object.entries(campaign.pin ?? {}));
  const [pins, mine, theirs] = [pinsOf(merged), pinsOf(sides.mine), pinsOf(sides.theirs)];
  const taken = new Set(
    [...pins].filter(([id, position]) => mine.get(id) !== position).map(([, position]) => position),
  );
  const displaced = [...pins].filter(([id, position]) => theirs.get(id) !== position && taken.has(position));
  for (const [id, asked] of displaced.sort(([, one], [, other]) => one - other)) {
    const used = new Set(pins.values());
    let free = asked;
    while (used.has(free)) free++;
    pins.set(id, free);
    referee.notes.add(`They have taken position ${String(asked + 1)}, so your pin is at ${String(free + 1)}.`);
  }
  return displaced.length === 0 ? merged : { ...merged, pin: Object.fromEntries(pins) };
}
