import { Facts } from "../draft/Facts";
import type { Campaign } from "../draft/settings";
import { sortInWords } from "../draft/sorts";
import { type Chosen, valuesOf } from "./values";

const MOST_NAMED = 5;

/** What a campaign does. `titleOf` must know the ids that `namedIn` gives. */
export function CampaignFacts({ campaign, titleOf }: { campaign: Campaign; titleOf: (id: string) => string }) {
  const values = valuesOf(campaign);
  const code = (text: string) => text && <code>{text}</code>;
  const list = (chosen: Chosen[]) =>
    chosen
      .slice(0, MOST_NAMED)
      .map(({ id, position }) => titleOf(id) + (position ? ` at ${position}` : ""))
      .concat(chosen.length > MOST_NAMED ? `and ${String(chosen.length - MOST_NAMED)} more` : [])
      .join(", ");
  return (
    <Facts
      facts={[
        ["Shows only", code(values.fq)],
        ["Order", campaign.sort && sortInWords(campaign.sort)],
        ["Pins", list(values.pins)],
        ["Boosts", code(values.boost)],
        ["To positions", values.boost && values.positions],
        ["Buries", code(values.bury)],
        ["Hides", list(values.hidden)],
        ["Banner", values.bannerTitle || values.bannerText || values.bannerImage],
        ["Redirects to", values.redirect],
        ["Data for your site", code(values.userData && JSON.stringify(campaign.user_data).slice(0, 200))],
      ]}
    />
  );
}

export function namedIn(campaign: Campaign): string[] {
  const { pins, hidden } = valuesOf(campaign);
  return [...pins.slice(0, MOST_NAMED), ...hidden.slice(0, MOST_NAMED)].map(({ id }) => id);
}
