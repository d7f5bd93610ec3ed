import type { Schemas } from "../../client";
import type { Tone } from "../ui/Badge";

export type ApiKey = Schemas["Key"];

interface Kind {
  label: string;
  prefix: string;
  tone: Tone;
  use: string;
}

export const KINDS = {
  publishable: {
    label: "Publishable",
    prefix: "pk",
    tone: "success",
    use: "For web pages and apps. It can search, and report what shoppers do.",
  },
  secret: {
    label: "Secret",
    prefix: "sk",
    tone: "warning",
    use: "For your own servers only. It can read and change everything in its indexes.",
  },
  writer: {
    label: "Writer",
    prefix: "wk",
    tone: "neutral",
    use: "For a warehouse or another system. It can change products, and read nothing.",
  },
} satisfies Record<ApiKey["kind"], Kind>;

/** As much of a key as Aisle can show again. */
export function beginning({ id, kind }: ApiKey): string {
  return `${KINDS[kind].prefix}_${id}_…`;
}
