import type { ReactNode } from "react";
import { type BuildReport, hasFailed } from "../builds/report";
import { count, formatTime } from "../format";
import { Badge } from "../ui";

const OUTCOMES: Record<BuildReport["outcome"], string> = {
  published: "Published",
  unchanged: "Nothing had changed",
  superseded: "Overtaken by a later feed",
  refused: "Refused",
  failed: "Failed",
};

interface Props {
  build: BuildReport;
  /** For a user who gets no list of them. */
  showsSkipped: boolean;
  children?: ReactNode;
}

/** How and when a build ended, in one line. */
export function Outcome({ build, showsSkipped, children }: Props) {
  const { outcome, finished_at: time, skipped = 0 } = build;
  return (
    <p className="row">
      <Badge tone={hasFailed(build) ? "danger" : "success"}>{OUTCOMES[outcome]}</Badge>
      {time && <time dateTime={time}>{formatTime(time)}</time>}
      {children}
      {showsSkipped && skipped > 0 && <Badge tone="warning">{count(skipped, "row")} skipped</Badge>}
    </p>
  );
}
