import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { useFeeds } from "../builds/feeds";
import { Phase } from "../builds/Phase";
import { formatBytes } from "../format";
import { pagePath } from "../session";
import { ButtonLink, Card, Loaded } from "../ui";
import { BuildResult } from "./BuildResult";
import { orderBuild, statusOf, type Upload } from "./Transfer";

export function BuildWatch({ upload }: { upload: Upload }) {
  const client = useQueryClient();
  const last = useFeeds().data?.last_feed;
  const report = last?.upload === upload.id ? last : undefined;
  const queryKey = ["upload", upload.id];
  const status = useQuery({
    queryKey,
    queryFn: async ({ signal }) => {
      const status = await statusOf(upload, signal);
      if (status.state === "finished") {
        await Promise.all(
          [["indexes"], ["feeds", upload.index]].map((queryKey) => client.invalidateQueries({ queryKey })),
        );
      }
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
              <BuildResult index={upload.index} build={status.build} report={report} orderAgain={orderAgain} />
            ) : (
              <>
                <Phase progress={status.progress} />
                <p className="muted small">You may leave this page. The overview shows the build, and how it ended.</p>
              </>
            )
          }
        </Loaded>
      </Card>
    </div>
  );
}
