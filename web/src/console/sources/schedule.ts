import { count } from "../format";

const HOUR = 60;
const DAY = 24 * HOUR;

/** The minutes between pulls that a form offers. */
export const INTERVALS = [15, HOUR, 6 * HOUR, DAY, 7 * DAY, 0];

export function describeInterval(minutes: number): string {
  if (minutes === 0) return "Only when asked";
  const [size, unit] = minutes % DAY === 0 ? [DAY, "day"] : minutes % HOUR === 0 ? [HOUR, "hour"] : [1, "minute"];
  return `Every ${minutes === size ? unit : count(minutes / size, unit)}`;
}
