import type { UseQueryResult } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import { useState } from "react";
import { useLocation } from "react-router";
import { type Feeds, useFeeds, WATCH_MS } from "../builds/feeds";
import { count, formatNumber } from "../format";
import { type IndexStatus, useIndexStatus, useValidation } from "../indexes";
import { pagePath, useCanChange, useIndex } from "../session";
import { FailingNotices } from "../sources/FailingNotices";
import { useSources } from "../sources/sources";
import { SourcesCard } from "../sources/SourcesCard";
import { ButtonLink, Figures, Notice, Page } from "../ui";
import { FirstRun } from "./FirstRun";
import { freshness } from "./freshness";
import { LastBuild } from "./LastBuild";
import { LastFeed, LastUpdate, needsAttention } from "./LastFeed";
import { Shortcuts } from "./Shortcuts";
import { UnderWay } from "./UnderWay";

export function OverviewPage() {
  const index = useIndex();
  const status = useIndexStatus();
  const canChange = useCanChange();
  const watched = useFeeds({ watch: true });
  const feeds = watched.data;
  // The first page stays until the next navigation, although the shop's first pull makes the index meanwhile.
  const { key } = useLocation();
  const [connectingAt, setConnectingAt] = useState<string>();
  if (!status || connectingAt === key) {
    return (
      <FirstRun key={key} feeds={feeds} isConnecting={connectingAt === key} onConnect={() => setConnectingAt(key)} />
    );
  }
  const isUrgent = Boolean(feeds?.last_feed && needsAttention(feeds.last_feed));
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
      <Notice error={watched.error} />
      <UnderWay feeds={feeds} />
      <Headlines status={status} feeds={fresh(watched)} />
      {isUrgent && <LastFeed feeds={feeds} />}
      <SourcesCard />
      <Shortcuts />
      {!isUrgent && <LastFeed feeds={feeds} />}
      <LastUpdate feeds={feeds} />
      <LastBuild status={status} feeds={feeds} />
    </Page>
  );
}

/** What an earlier visit left in the cache, or the last answer before a failure, says nothing of the present. */
function fresh<T>(query: UseQueryResult<T>): T | undefined {
  return query.isFetchedAfterMount && !query.isError ? query.data : undefined;
}

function Headlines({ status, feeds }: { status: IndexStatus; feeds?: Feeds }) {
  const changes = useValidation().data?.changes;
  const sources = fresh(useSources(WATCH_MS));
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
          note: freshness(pending, feeds, sources),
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
