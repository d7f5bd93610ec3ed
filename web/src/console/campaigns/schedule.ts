import type { Campaign } from "../draft/settings";

const DATE_LENGTH = "2026-01-31".length;

/** A day and, unless the whole of it is meant, a time of day. Both are in UTC. */
export interface Moment {
  date: string;
  time: string;
}

export function momentOf(time: string | undefined): Moment {
  if (!time || time.length === DATE_LENGTH) return { date: time ?? "", time: "" };
  // A stored time is in UTC unless it has an offset.
  const utc = new Date(/(Z|[+-]\d\d:?\d\d)$/i.test(time) ? time : `${time}Z`).toJSON() as string | null;
  return { date: utc?.slice(0, 10) ?? "", time: utc?.slice(11, 16) ?? "" };
}

export function timeOf({ date, time }: Moment): string | undefined {
  if (date === "") return undefined;
  return time === "" ? date : `${date}T${time}:00Z`;
}

export function describeTime(stored: string): string {
  const { date, time } = momentOf(stored);
  return time ? `${date} ${time} UTC` : date;
}

export function describeSchedule({ start_time, end_time }: Campaign): string {
  return [start_time && `from ${describeTime(start_time)}`, end_time && `until ${describeTime(end_time)}`]
    .filter(Boolean)
    .join(" ");
}
