import type { Schemas } from "../../client";

export type Report = Schemas["Analytics"];
export type Measures = Schemas["Rates"];
export type Day = Report["by_day"][number];
export type QueryRow = Schemas["QueryCount"];

export const MEASURES = ["zero_result_rate", "click_rate", "conversion_rate", "mean_click_position"] as const;

export function percent(share: number): string {
  return share.toLocaleString("en", { style: "percent", maximumFractionDigits: 1 });
}
