import type { Campaign } from "../draft/settings";
import { describeWhen, parseWhen, whenText } from "../draft/when";

/** Who gets a campaign, in words. */
export function describeAudience({ when, tags = [], tagged_only }: Campaign): string {
  const tagged = `pages that ask for the tag ${tags.map((tag) => `“${tag}”`).join(" or ")}`;
  if (tagged_only) return tags.length > 0 ? `Only ${tagged}` : "No search, since it needs a tag and has none";
  if (tags.length === 0) return describeWhen(when);
  return parseWhen(whenText(when)) ? `${describeWhen(when)}, and ${tagged}` : "Every search, with or without its tags";
}
