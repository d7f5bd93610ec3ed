import "./overview.css";
import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Feeds, LastRead } from "../builds/feeds";
import { Findings } from "../builds/Findings";
import { Privacy } from "../builds/Privacy";
import { Remedies } from "../builds/Remedies";
import { hasFailed } from "../builds/report";
import { plainly } from "../errors";
import { count } from "../format";
import { useCanChange, useIndex } from "../session";
import { Card, Notice } from "../ui";
import { orderBuild } from "../upload/Transfer";
import { Outcome } from "./Outcome";

const ORIGINS: Record<LastRead["origin"], string> = {
  upload: "Uploaded",
  pull: "Pulled from a source",
  bucket: "Dropped into the storage",
  command: "Built outside the console",
};

/** What came of the last whole catalog. It stays until the next, whatever else is built meanwhile. */
export function LastFeed({ feeds }: { feeds?: Feeds }) {
  const index = useIndex();
  const client = useQueryClient();
  const canChange = useCanChange();
  const report = feeds?.last_feed;
  if (!report) return null;
  const upload = feeds.upload?.id === report.upload ? feeds.upload : null;
  const orderAgain = async (force: boolean) => {
    if (!upload) return;
    await orderBuild({ ...upload, index, name: upload.status.name }, force);
    await client.invalidateQueries({ queryKey: ["feeds", index] });
  };
  const isTriedAgain = upload && !upload.status.build;
  return (
    <Report title="Last feed" report={report}>
      {canChange && hasFailed(report.build) && !isTriedAgain && (
        <Remedies build={report.build} orderAgain={upload ? orderAgain : undefined} />
      )}
    </Report>
  );
}

export function needsAttention({ build }: LastRead): boolean {
  return hasFailed(build) || Boolean(build.skipped);
}

/** A file of stock or prices gets a card only if it needs attention. */
export function LastUpdate({ feeds }: { feeds?: Feeds }) {
  const report = feeds?.last_update;
  if (!report || !needsAttention(report)) return null;
  return <Report title="Last file of stock or prices" report={report} />;
}

function Report({ title, report, children }: { title: string; report: LastRead; children?: ReactNode }) {
  const index = useIndex();
  const { build, name, origin } = report;
  return (
    <Card title={title} className="last-feed" lead={ORIGINS[origin] + (name ? `: ${name}` : "")}>
      <Outcome build={build} showsSkipped={!report.listed_rows}>
        {build.products !== undefined && <span className="muted">{count(build.products, "product")}</span>}
      </Outcome>
      {hasFailed(build) && (
        <Notice tone="warning" title="Nothing of it was published">
          {plainly(build.cause ?? "an admin can see the cause")}
        </Notice>
      )}
      {children}
      <Privacy index={index} build={build} />
      <Findings build={build} report={report} />
    </Card>
  );
}
