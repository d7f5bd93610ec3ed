import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import type { Schemas } from "../../client";
import { formatBytes } from "../format";
import { pagePath } from "../session";
import { ButtonLink, Card, Loaded, Progress } from "../ui";
import { BuildResult } from "./BuildResult";
import { orderBuild, statusOf, type Upload } from "./Transfer";

const PHASES: Record<string, string> = {
  reading: "Reading the feed",
  comparing: "Comparing it with the catalog",
  indexing: "Indexing the products",
  merging: "Compacting the index",
  embedding: "Working out what the products mean",
  learning: "Learning from shoppers",
  uploading: "Publishing",
};

export function BuildWatch({ upload }: { upload: Upload }) {
  const client = useQueryClient();
  const queryKey = ["upload", upload.id];
  const status = useQuery({
    queryKey,
    queryFn: async ({ signal }) => {
      const status = await statusOf(upload, signal);
      if (status.state === "finished") await client.invalidateQueries({ queryKey: ["indexes"] });
      return status;
    },
    refetchInterval: ({ state }) => (state.data?.state === "finished" ? false : state.error ? 5000 : 700),
  });
  const orderAgain = async (force: boolean) => {
    await orderBuild(upload, force);
    await client.invalidateQueries({ queryKey });
  };

  // The button that had the focus is gone, at the start and again at the end.
  const region = useRef<HTMLDivElement>(null);
  const isFinished = status.data?.state === "finished";
  useEffect(() => {
    if (document.activeElement === document.body) region.current?.focus();
  }, [isFinished]);

  return (
    <div ref={region} tabIndex={-1} className="build-watch">
      <Card
        title={`Build of ${upload.name}`}
        lead={`${formatBytes(upload.size)} uploaded to “${upload.index}”.`}
        actions={
          (isFinished || status.isError) && (
            <ButtonLink to={pagePath(upload.index, "upload")}>Upload another</ButtonLink>
          )
        }
      >
        <Loaded query={status}>
          {(status) =>
            status.build ? (
              <BuildResult index={upload.index} build={status.build} orderAgain={orderAgain} />
            ) : (
              <>
                <Phase progress={status.progress} />
                <p className="muted small">You may leave this page. The overview will show how the build ended.</p>
              </>
            )
          }
        </Loaded>
      </Card>
    </div>
  );
}

function Phase({ progress }: Pick<Schemas["Upload"], "progress">) {
  if (!progress) return <Progress label="Waiting for the builder" />;
  const { phase, done, total } = progress;
  const note = total > 0 ? `${String(Math.floor((100 * done) / total))}%` : undefined;
  return <Progress label={PHASES[phase] ?? "Building"} done={done} total={total} note={note} />;
}
