import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useDraft } from "../draft/draft";
import { ProblemList } from "../draft/ProblemList";
import { ofSettings, useProblems } from "../draft/problems";
import { ColumnsDialog } from "../settings/ColumnsDialog";
import { Button, Notice } from "../ui";
import { ForceButton } from "./ForceButton";
import { useUnpublishedReading } from "./reading";
import { ReadingNotice } from "./ReadingNotice";
import { type BuildReport, isWorthForcing } from "./report";

interface Props {
  build: BuildReport;
  /** Absent if Aisle no longer has the file. */
  orderAgain?: (force: boolean) => Promise<void>;
}

/** What an admin can do about a feed that was not published. It works before the index has a catalog, too. */
export function Remedies({ build, orderAgain }: Props) {
  const { unpublished, publish, check } = useUnpublishedReading();
  const problems = ofSettings(useProblems(), "columns");
  const [isMapping, setMapping] = useState(false);
  const retry = useMutation({
    mutationFn: async () => {
      if (unpublished) await publish(unpublished);
      else if (await check()) return;
      await orderAgain?.(false);
    },
  });
  const again = build.outcome === "failed" ? "Build it again" : "Read it again";
  return (
    <>
      <ReadingNotice unpublished={unpublished} />
      <ProblemList problems={problems} />
      {build.outcome === "refused" && !unpublished && build.shrinkage !== "fewer_rows" && (
        <p className="muted small">
          If a column was misread or not recognized, say what it holds under “Feed columns”.
        </p>
      )}
      <Notice error={retry.error} />
      <div className="row">
        {(unpublished ?? orderAgain) && (
          <Button variant={unpublished ? "primary" : "secondary"} busy={retry.isPending} onClick={() => retry.mutate()}>
            {!unpublished ? again : orderAgain ? "Publish the draft and read it again" : "Publish the draft"}
          </Button>
        )}
        {build.outcome === "refused" && <Button onClick={() => setMapping(true)}>Feed columns…</Button>}
        {orderAgain && isWorthForcing(build) && <ForceButton onConfirm={() => orderAgain(true)} />}
      </div>
      {isMapping && <Columns onClose={() => setMapping(false)} />}
    </>
  );
}

function Columns({ onClose }: { onClose: () => void }) {
  const draft = useDraft();
  const [opened, setOpened] = useState<typeof draft.data>();
  if (!opened && draft.data && !draft.isFetching) setOpened(draft.data);
  return opened ? <ColumnsDialog settings={opened} onClose={onClose} /> : <Notice error={draft.error} />;
}
