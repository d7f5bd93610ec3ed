import type { Data, operations } from "../../client";

export type Publication = Data<operations["listPublications"]>["data"][number];

const REASONS: Record<string, string> = {
  feed: "Feed",
  settings: "Settings",
  changes: "Product changes",
  update: "Update",
  reactivation: "Reactivation",
  recovery: "Recovery mode",
  interactions: "Learned from shoppers",
};

export function reasonOf({ reason }: Publication): string {
  return REASONS[reason] ?? reason;
}
