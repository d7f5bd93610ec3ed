import type { Results } from "../../results/api/fetchResults";

/** What the engine says of one campaign in one search. */
export type Outcome = NonNullable<Results["campaign_report"]>[number];

/** A pin that has its place in the list. */
export interface StandingPin {
  id: string;
  asked: number;
  placed: number;
  detail?: string;
  campaign: Outcome;
}

/** By position. */
export function standingPins({ campaign_report = [] }: Results): Map<number, StandingPin> {
  const pins = new Map<number, StandingPin>();
  for (const campaign of campaign_report) {
    for (const { product_id: id, asked, placed, detail } of campaign.pins) {
      if (placed !== undefined) pins.set(placed, { id, asked, placed, detail, campaign });
    }
  }
  return pins;
}

/** The campaigns that hide a product, by the id that they name. */
export function hiddenProducts({ campaign_report = [] }: Results): Map<string, Outcome[]> {
  const hidden = new Map<string, Outcome[]>();
  for (const campaign of campaign_report) {
    for (const id of campaign.hidden) hidden.set(id, [...(hidden.get(id) ?? []), campaign]);
  }
  return hidden;
}

export function nameOf({ name, position }: Outcome): string {
  return name ? `“${name}”` : `campaign ${String(position + 1)}`;
}

/** Where a pin stands and, if its campaign asks for another position, why. */
export function describePin({ asked, placed, detail = "", campaign }: StandingPin): string {
  if (asked === placed) return `Pinned at ${String(placed + 1)} by ${nameOf(campaign)}.`;
  return `Pinned by ${nameOf(campaign)}, which asks for ${String(asked + 1)}. ${detail}`;
}
