import type { Schemas } from "../../client";
import { percent } from "../analytics/report";
import { count } from "../format";

export type ExperimentReport = Schemas["ExperimentReport"];
export type Arm = keyof ExperimentReport["arms"];
export type Measure = ExperimentReport["measure"];

/** Each completes "shoppers who…". */
export const DEEDS: Record<Measure, string> = {
  conversion_rate: "add to the cart or buy",
  click_rate: "choose a product",
};

interface Verdict {
  tone: "info" | "success" | "warning";
  title: string;
  text: string;
}

/** What the figures say, and what to do about it. */
export function verdictOf(report: ExperimentReport): Verdict {
  const { control, variant } = report.arms;
  const shoppers = control.shoppers + variant.shoppers;
  const deed = DEEDS[report.measure];
  if (shoppers === 0) {
    return {
      tone: "warning",
      title: "No interactions have arrived",
      text: "Shoppers are counted within about 15 minutes of a search that your pages report. If this stays, check that reporting is on.",
    };
  }
  if (report.sample_ratio_mismatch) {
    return {
      tone: "warning",
      title: "These figures cannot be trusted",
      text: `The variant should have ${percent(report.share)} of the shoppers, and has ${percent(variant.shoppers / shoppers)}. Something keeps one group’s searches from being reported. Find the cause, and start again.`,
    };
  }
  if (control[report.measure] + variant[report.measure] === 0) {
    return {
      tone: "warning",
      title: "Nothing to compare yet",
      text: `Of ${count(shoppers, "shopper")}, nobody was seen to ${deed}. If this stays, check that your pages report it.`,
    };
  }
  if (!report.difference) {
    return { tone: "info", title: "Too early to tell", text: `Too few shoppers have been counted to compare.` };
  }
  const { low, high } = report.difference;
  switch (report.verdict) {
    case "variant":
      return {
        tone: "success",
        title: "The variant is better",
        text: `Of 100 shoppers, ${points(low)} to ${points(high)} more ${deed} with it.`,
      };
    case "control":
      return {
        tone: "success",
        title: "The published settings are better",
        text: `Of 100 shoppers, ${points(high)} to ${points(low)} fewer ${deed} with the variant.`,
      };
    case "undecided":
      return {
        tone: "info",
        title: "No winner yet",
        text: `Of 100 shoppers, between ${points(low)} fewer and ${points(high)} more ${deed} with the variant. More shoppers will narrow that, and you may look as often as you like.`,
      };
  }
}

function points(share: number): string {
  return Math.abs(100 * share).toLocaleString("en", { maximumSignificantDigits: 2 });
}
