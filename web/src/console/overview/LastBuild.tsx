import { useMutation, useQueryClient } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import { bodyOf } from "../../client";
import { Findings } from "../builds/Findings";
import { Privacy } from "../builds/Privacy";
import { type BuildReport, hasFailed } from "../builds/report";
import { count, formatTime } from "../format";
import type { IndexStatus } from "../indexes";
import { api, indexPath, useCanChange } from "../session";
import { Badge, Button, Card, Notice, toast } from "../ui";

const OUTCOMES: Record<string, string> = {
  published: "Published",
  unchanged: "Nothing had changed",
  superseded: "Overtaken by a later feed",
  refused: "Refused",
  failed: "Failed",
};

export function LastBuild({ status: { name, last_build: build } }: { status: IndexStatus }) {
  const client = useQueryClient();
  const canChange = useCanChange();
  const start = useMutation({
    mutationFn: () => bodyOf(api.POST("/v1/indexes/{index}/builds", { params: { path: indexPath(name) } })),
    onSuccess: () => {
      toast("The build has been ordered.");
      return client.invalidateQueries({ queryKey: ["indexes"] });
    },
  });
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
      {build ? <Outcome index={name} build={build} /> : <p className="muted">No build has finished yet.</p>}
    </Card>
  );
}

function Outcome({ index, build }: { index: string; build: BuildReport }) {
  const skipsAreUnlisted = !build.warnings && Boolean(build.skipped);
  return (
    <>
      <p className="row">
        <Badge tone={hasFailed(build) ? "danger" : "success"}>{OUTCOMES[build.outcome] ?? build.outcome}</Badge>
        {build.finished_at && <time dateTime={build.finished_at}>{formatTime(build.finished_at)}</time>}
        {skipsAreUnlisted && <Badge tone="warning">{count(build.skipped ?? 0, "row")} skipped</Badge>}
      </p>
      {hasFailed(build) && (
        <Notice tone="warning" title="Shoppers still see the last publication">
          {build.cause ?? "An admin can see the cause."}
        </Notice>
      )}
      <Privacy index={index} build={build} />
      <Findings build={build} />
    </>
  );
}
