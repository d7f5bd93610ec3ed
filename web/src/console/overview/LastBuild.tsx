import { useMutation, useQueryClient } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import { bodyOf } from "../../client";
import type { Feeds } from "../builds/feeds";
import { Findings } from "../builds/Findings";
import { Privacy } from "../builds/Privacy";
import { type BuildReport, hasFailed } from "../builds/report";
import { plainly } from "../errors";
import type { IndexStatus } from "../indexes";
import { api, indexPath, useCanChange } from "../session";
import { Button, Card, Notice, toast } from "../ui";
import { needsAttention } from "./LastFeed";
import { Outcome } from "./Outcome";

export function LastBuild({ status: { name, last_build: build }, feeds }: { status: IndexStatus; feeds?: Feeds }) {
  const client = useQueryClient();
  const canChange = useCanChange();
  const start = useMutation({
    mutationFn: () => bodyOf(api.POST("/v1/indexes/{index}/builds", { params: { path: indexPath(name) } })),
    onSuccess: () => {
      toast("The build has been ordered.");
      return client.invalidateQueries({ queryKey: ["indexes"] });
    },
  });
  // Then the card of the feed has the details.
  const isOfFeed = [feeds?.last_feed, feeds?.last_update].some(
    (report) =>
      report &&
      report.build.finished_at === build?.finished_at &&
      (report === feeds?.last_feed || needsAttention(report)),
  );
  return (
    <Card
      title="Last build"
      lead="Every change starts a build by itself, so you rarely need to."
      actions={
        canChange && (
          <Button icon={RefreshCw} busy={start.isPending} onClick={() => start.mutate()}>
            Build now
          </Button>
        )
      }
    >
      <Notice error={start.error} />
      {build ? (
        <Outcome build={build} showsSkipped={!isOfFeed && !build.warnings} />
      ) : (
        <p className="muted">No build has finished yet.</p>
      )}
      {build && feeds && !isOfFeed && <Details index={name} build={build} />}
    </Card>
  );
}

function Details({ index, build }: { index: string; build: BuildReport }) {
  return (
    <>
      {hasFailed(build) && (
        <Notice tone="warning" title="Shoppers still see the last publication">
          {plainly(build.cause ?? "an admin can see the cause")}
        </Notice>
      )}
      <Privacy index={index} build={build} />
      <Findings build={build} />
    </>
  );
}
