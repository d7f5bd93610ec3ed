import { Upload } from "lucide-react";
import { useState } from "react";
import { useLocation } from "react-router";
import { count, formatNumber } from "../format";
import { type IndexStatus, useIndexStatus, useValidation } from "../indexes";
import { pagePath, useCanChange, useIndex } from "../session";
import { FailingNotices } from "../sources/FailingNotices";
import { isBehind, type Source, useSources } from "../sources/sources";
import { SourcesCard } from "../sources/SourcesCard";
import { ButtonLink, Figures, Page } from "../ui";
import { FirstRun } from "./FirstRun";
import { LastBuild } from "./LastBuild";
import { Shortcuts } from "./Shortcuts";

export function OverviewPage() {
  const index = useIndex();
  const status = useIndexStatus();
  const canChange = useCanChange();
  // The first page stays until the next navigation, although the shop's first pull makes the index meanwhile.
  const { key } = useLocation();
  const [connectingAt, setConnectingAt] = useState<string>();
  if (!status || connectingAt === key) {
    return <FirstRun key={key} isConnecting={connectingAt === key} onConnect={() => setConnectingAt(key)} />;
  }
  return (
    <Page
      title="Overview"
      lead={`How the index “${index}” stands.`}
      actions={
        canChange && (
          <ButtonLink variant="primary" icon={Upload} to={pagePath(index, "upload")}>
            Upload a feed
          </ButtonLink>
        )
      }
    >
      <FailingNotices />
      <Headlines status={status} />
      <SourcesCard />
      <Shortcuts />
      <LastBuild status={status} />
    </Page>
  );
}

function Headlines({ status }: { status: IndexStatus }) {
  const changes = useValidation().data?.changes;
  const sources = useSources().data;
  const pending = status.pending_changes;
  return (
    <Figures
      figures={[
        { label: "Products", value: formatNumber(status.products), note: count(status.variants, "variant") },
        {
          label: "Publication",
          value: status.publication ?? "None",
          note: status.publication === null ? "Before the first build" : status.recovery ? "In recovery mode" : "Live",
        },
        {
          label: "Pending changes",
          value: formatNumber(pending),
          note: pending > 0 ? "Waiting for a build" : freshness(sources),
        },
        {
          label: "Changes in the draft",
          value: changes === undefined ? "–" : formatNumber(changes),
          note: changes === 0 ? "Nothing to publish" : changes && "Not published yet",
        },
      ]}
    />
  );
}

function freshness(sources?: Source[]): string {
  if (!sources) return "Nothing waits for a build";
  if (sources.some(isBehind)) return "Search may be behind the shop";
  return sources.some(({ state }) => state !== "idle") ? "A pull is under way" : "Search is up to date";
}
