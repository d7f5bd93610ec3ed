import type { Hit, ProductRecord } from "../schemas";
import { stateOf } from "../campaigns/schedule";
import { productKey } from "../draft/catalog";
import { placeOf } from "../campaigns/edits";
import { same, unlessEmpty } from "../draft/merge";
import type { Campaign, Edit, When } from "../draft/settings";
import { queriesOf } from "../draft/when";
import type { Trial } from "./trial";

function idsOf(record: ProductRecord): string[] {
  return [productKey(record), record.product_id];
}

/** Whether a campaign acts on a trial. Of the inflections that the engine knows, this knows only the English plural. */
export function applies(campaign: Campaign, trial: Trial, corrected = trial.q): boolean {
  const fold = (query: string) => lower(query).replace(/e?s\b|e\b/g, "");
  const { when } = campaign;
  const queries = queriesOf(when).map(fold);
  return (
    stateOf(campaign) === "Running" &&
    (queries.length === 0 || queries.includes(fold(trial.q)) || queries.includes(fold(corrected))) &&
    (when?.category ?? []).every((name, level) => lower(name) === lower(trial.category?.[level] ?? "")) &&
    (!when?.scope || when.scope === trial.scope)
  );
}

/** The campaign that pinned a hit: the one that the hit names, or else an unnamed one among those that are `active`. */
export function pinnerOf(hit: Hit, campaigns: Campaign[], active: Campaign[]): Campaign | undefined {
  if (!hit._explanation?.groups.includes("pinned")) return undefined;
  const named = campaigns.filter(({ name }) => name && hit._boosted_rules?.includes(name));
  return [...named, ...active].find(({ pin }) => idsOf(hit).some((id) => Object.hasOwn(pin ?? {}, id)));
}

/** Pins a product. Pins that are in its way move down. */
export function pinning(trial: Trial, record: ProductRecord, position: number, holder?: Campaign): Edit {
  return editing(holder ?? trial, (campaign) => {
    let taken = position;
    const others = pinsWithout(campaign, record)
      .sort(([, one], [, other]) => one - other)
      .map(([id, at]): [string, number] => [id, at >= position && at <= taken ? ++taken : at]);
    return { ...campaign, pin: Object.fromEntries([...others, [productKey(record), position] as const]) };
  });
}

export function unpinning(holder: Campaign, record: ProductRecord): Edit {
  return editing(holder, (campaign) => ({
    ...campaign,
    pin: unlessEmpty(Object.fromEntries(pinsWithout(campaign, record))),
  }));
}

export function hiding(trial: Trial, record: ProductRecord): Edit {
  return editing(trial, (campaign) => ({
    ...campaign,
    pin: unlessEmpty(Object.fromEntries(pinsWithout(campaign, record))),
    hide: [...new Set([...(campaign.hide ?? []), productKey(record)])],
  }));
}

export function unhiding(holder: Campaign, id: string): Edit {
  return editing(holder, (campaign) => ({
    ...campaign,
    hide: unlessEmpty((campaign.hide ?? []).filter((hidden) => String(hidden) !== id)),
  }));
}

function pinsWithout(campaign: Campaign, record: ProductRecord): [string, number][] {
  return Object.entries(campaign.pin ?? {}).filter(([id]) => !idsOf(record).includes(id));
}

/** Changes a campaign, or the one that is for exactly this trial. That is made when needed, and goes once it does nothing. */
function editing(target: Campaign | Trial, change: (campaign: Campaign) => Campaign): Edit {
  return (settings) => {
    const campaigns = settings.campaigns ?? [];
    const place = "q" in target ? campaigns.findIndex((one) => isFor(one, target)) : placeOf(campaigns, target);
    const changed = change(campaigns[place] ?? ("q" in target ? campaignFor(target, campaigns) : target));
    const isIdle = !unlessEmpty({ ...changed, name: undefined, when: undefined });
    const edited = campaigns.toSpliced(place < 0 ? campaigns.length : place, 1, ...(isIdle ? [] : [changed]));
    return { ...settings, campaigns: unlessEmpty(edited) };
  };
}

export function whenOf({ q, category, scope }: Trial): When {
  return { query: q === "*" ? undefined : unlessEmpty(lower(q)), category, scope };
}

/** One with a schedule or tags serves another purpose, and would take the pin with it. */
function isFor(campaign: Campaign, trial: Trial): boolean {
  const plain = (when?: When) => [queriesOf(when).map(lower), (when?.category ?? []).map(lower), when?.scope];
  return (
    same(plain(campaign.when), plain(whenOf(trial))) &&
    !campaign.start_time &&
    !campaign.end_time &&
    !campaign.tags?.length
  );
}

function campaignFor(trial: Trial, others: Campaign[]): Campaign {
  const when = whenOf(trial);
  const subject = [when.query, trial.category?.at(-1), trial.scope].filter(Boolean).join(" in ") || "every search";
  const base = `Results for ${subject}`.replace(/(?<=^.{100}).+/su, "");
  let name = base;
  for (let number = 2; others.some((other) => other.name === name); number++) name = `${base} (${String(number)})`;
  return { name, when: unlessEmpty(when) };
}

function lower(text: string): string {
  return text.trim().replace(/\s+/g, " ").toLowerCase();
}
