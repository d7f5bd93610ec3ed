import { formatList, parseList } from "../draft/lists";
import { unlessEmpty } from "../draft/merge";
import type { Campaign } from "../draft/settings";
import { parseWhen, whenText } from "../draft/when";
import { momentOf, timeOf } from "./schedule";

export interface Chosen {
  id: string;
  /** Only a pin has one. */
  position?: string;
}

export type Values = ReturnType<typeof valuesOf>;

export function valuesOf(campaign: Campaign) {
  const [start, end] = [momentOf(campaign.start_time), momentOf(campaign.end_time)];
  return {
    name: campaign.name ?? "",
    ...whenText(campaign.when),
    tags: formatList(campaign.tags),
    // Until the user chooses, it follows the other fields. A stored campaign with tags keeps what it does.
    taggedOnly: campaign.tagged_only ?? (campaign.tags?.length ? false : undefined),
    startDate: start.date,
    startTime: start.time,
    endDate: end.date,
    endTime: end.time,
    boost: campaign.boost_fq ?? "",
    positions: (campaign.boost_positions ?? []).map((position) => position + 1).join(", "),
    bury: campaign.bury_fq ?? "",
    pins: Object.entries(campaign.pin ?? {})
      .sort(([, one], [, other]) => one - other)
      .map(([id, position]): Chosen => ({ id, position: String(position + 1) })),
    hidden: (campaign.hide ?? []).map((id): Chosen => ({ id: String(id) })),
    redirect: campaign.redirect ?? "",
    fq: campaign.fq ?? "",
    sort: (campaign.sort ?? "") as string,
    bannerTitle: campaign.banner?.title ?? "",
    bannerText: campaign.banner?.text ?? "",
    bannerImage: campaign.banner?.image ?? "",
    bannerUrl: campaign.banner?.url ?? "",
    userData: campaign.user_data === undefined ? "" : JSON.stringify(campaign.user_data, null, 2),
  };
}

/** The keys that say who gets the campaign. Tags with no condition mean the tags alone. */
export function audienceOf(values: Values): Campaign {
  const [when, tags] = [parseWhen(values), unlessEmpty(parseList(values.tags))];
  return { when, tags, tagged_only: (values.taggedOnly ?? (tags && !when)) || undefined };
}

export function campaignOf(values: Values, lastPosition = Infinity): Campaign {
  const counted = (text = "") => parsePosition(text, lastPosition);
  return {
    name: values.name.trim(),
    ...audienceOf(values),
    start_time: timeOf({ date: values.startDate, time: values.startTime }),
    end_time: timeOf({ date: values.endDate, time: values.endTime }),
    boost_fq: unlessEmpty(values.boost.trim()),
    boost_positions: unlessEmpty(parseList(values.positions).map(counted)),
    bury_fq: unlessEmpty(values.bury.trim()),
    pin: unlessEmpty(Object.fromEntries(values.pins.map(({ id, position }) => [id, counted(position)]))),
    hide: unlessEmpty(values.hidden.map(({ id }) => id)),
    redirect: unlessEmpty(values.redirect.trim()),
    fq: unlessEmpty(values.fq.trim()),
    sort: unlessEmpty(values.sort) as Campaign["sort"],
    banner: unlessEmpty({
      title: unlessEmpty(values.bannerTitle.trim()),
      text: unlessEmpty(values.bannerText.trim()),
      image: unlessEmpty(values.bannerImage.trim()),
      url: unlessEmpty(values.bannerUrl.trim()),
    }),
    user_data: parseData(values.userData),
  };
}

function parseData(text: string): unknown {
  try {
    return text.trim() === "" ? undefined : JSON.parse(text);
  } catch (cause) {
    throw new Error('Data for your site must be JSON, such as {"theme": "spring"}. A text stands in quotes.', {
      cause,
    });
  }
}

/** The API counts positions from 0, and people from 1. */
function parsePosition(text: string, last: number): number {
  const position = Number(text);
  if (!Number.isInteger(position) || position < 1 || position > last) {
    throw new Error(`“${text}” is no position. Use a whole number from 1 to ${last.toLocaleString("en")}.`);
  }
  return position - 1;
}
