import { useEffect, useRef } from "react";
import { useFeeds } from "../builds/feeds";
import { Findings } from "../builds/Findings";
import { Privacy } from "../builds/Privacy";
import { count } from "../format";
import { useIndexStatus } from "../indexes";
import { pagePath, useIndex } from "../session";
import { ButtonLink, Card, Notice } from "../ui";
import { type Kind, type KindName, KINDS } from "./kinds";
import { describeInterval } from "./schedule";
import type { Pull } from "./sources";

/** How a new source's first pull succeeded. */
export function Connected({ name, minutes, pull }: { name: KindName; minutes: number; pull: Pull }) {
  const index = useIndex();
  const status = useIndexStatus();
  const kind: Kind = KINDS[name];
  const products = count(pull.build?.products ?? status?.products ?? 0, "product");

  const report = useFeeds().data?.[name === "stock" ? "last_update" : "last_feed"];
  const isOwn = report?.origin === "pull" && report.build.publication === pull.build?.publication;

  // The button that had the focus is gone.
  const region = useRef<HTMLDivElement>(null);
  useEffect(() => region.current?.focus(), []);

  return (
    <div ref={region} tabIndex={-1} className="source-connected">
      <Card title="Connected" lead={`${kind.label}, pulled ${describeInterval(minutes).toLowerCase()}.`}>
        <div role="status">
          {pull.outcome === "unchanged" ? (
            <Notice tone="success" title="Nothing has changed">
              The pull found nothing that differs from your {products}.
            </Notice>
          ) : name === "stock" ? (
            <Notice tone="success" title="The file’s changes are live">
              Shoppers see them now.
            </Notice>
          ) : (
            <Notice tone="success" title="Your catalog is live">
              Shoppers can search its {products} now.
            </Notice>
          )}
        </div>
        {pull.build && (
          <>
            <Privacy index={index} build={pull.build} />
            <Findings build={pull.build} report={isOwn ? report : undefined} />
          </>
        )}
        {kind.webhooks && (
          <p className="muted small">To have changes arrive between pulls, set up the webhooks on the overview.</p>
        )}
        <div className="row">
          <ButtonLink variant="primary" to={pagePath(index, "playground")}>
            Try a search
          </ButtonLink>
          <ButtonLink to={pagePath(index, "overview")}>Go to the overview</ButtonLink>
        </div>
      </Card>
    </div>
  );
}
