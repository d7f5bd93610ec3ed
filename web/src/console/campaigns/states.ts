import { useQuery } from "@tanstack/react-query";
import { bodyOf, type Schemas } from "../../client";
import { api, indexPath, useIndex } from "../session";
import type { Tone } from "../ui/Badge";

export type State = Schemas["CampaignState"];

/** A badge, and where it needs one, a sentence on what shoppers get. */
export interface Status {
  label: string;
  tone: Tone;
  note?: string;
}

const STATUSES: Record<State, Status> = {
  running: { label: "Running", tone: "success" },
  running_in_part: {
    label: "Running in part",
    tone: "warning",
    note: "Shoppers get it, but a part of it has no effect or gives way to another campaign.",
  },
  tagged_only: { label: "Only for tagged pages", tone: "neutral" },
  scheduled: { label: "Scheduled", tone: "neutral" },
  ended: { label: "Ended", tone: "neutral" },
  broken: { label: "Broken", tone: "danger", note: "As it stands, it cannot do what it says." },
  off_in_recovery: { label: "Off in recovery mode", tone: "warning" },
  not_published: { label: "Not published", tone: "warning" },
  other_version: { label: "Changes not published", tone: "warning" },
  waiting: { label: "Waiting for its build", tone: "warning" },
};

/** What the server says of each campaign. It asks again now and then, since a schedule begins and ends by itself. */
export function useCampaignStates() {
  const index = useIndex();
  return useQuery({
    queryKey: ["settings", index, "campaign states"],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/v1/indexes/{index}/campaign-states", { params: { path: indexPath(index) }, signal })),
    refetchInterval: ({ state }) => (state.data?.data.some((one) => one.state === "waiting") ? 2000 : 15_000),
    gcTime: 0,
  });
}

export function statusOf({ state, live_state: live }: { state: State; live_state?: State }): Status {
  return {
    ...STATUSES[state],
    ...(live && { note: shoppersGet(live, "the published version") }),
  };
}

/** Of a campaign that is published, though the draft lacks it. */
export function statusOfRemoved({ state, leaving }: { state: State; leaving: boolean }): Status {
  const until = leaving ? "The next build removes it." : "Publishing the draft removes it.";
  return {
    label: "Published, not in the draft",
    tone: "warning",
    note: `${shoppersGet(state, "this campaign")} ${until}`,
  };
}

function shoppersGet(state: State, what: string): string {
  const isServed = state === "running" || state === "running_in_part";
  return isServed ? `Shoppers still get ${what}.` : `The state of ${what}: ${STATUSES[state].label.toLowerCase()}.`;
}
