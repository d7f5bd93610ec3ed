import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { useNavigate } from "react-router";
import { useUnpublishedReading } from "../builds/reading";
import { ReadingNotice } from "../builds/ReadingNotice";
import { formatBytes } from "../format";
import { useIndexes } from "../indexes";
import { pagePath, useIndex } from "../session";
import { FollowedNotice } from "../sources/FollowedNotice";
import { Button, Card, LeaveGuard, Notice, Progress } from "../ui";
import { Destination } from "./Destination";
import { DropZone } from "./DropZone";
import { LARGEST_FEED, orderBuild, Transfer } from "./Transfer";

export function UploadForm() {
  const index = useIndex();
  const indexes = useIndexes().data;
  const navigate = useNavigate();
  const [file, setFile] = useState<File>();
  const [newIndex, setNewIndex] = useState<string>();
  const [sentBytes, setSentBytes] = useState(0);
  const transfer = useRef<Transfer>(undefined);
  const cancel = useRef<AbortController>(undefined);
  useEffect(() => () => cancel.current?.abort(), []);

  const reading = useUnpublishedReading();
  const unpublished = newIndex === undefined ? reading.unpublished : undefined;

  const sending = useMutation({
    mutationFn: async (skipsDraft: boolean) => {
      if (!file) throw new Error("Choose a file first.");
      if (file.size === 0) throw new Error("This file is empty. Export your products again, and choose the new file.");
      if (file.size > LARGEST_FEED) throw new Error(`A feed may have ${formatBytes(LARGEST_FEED)}. Compress it.`);
      if (indexes?.some(({ name }) => name === newIndex)) {
        throw new Error("An index has this name already. Choose another, or switch to it to replace its catalog.");
      }
      const { signal } = (cancel.current = new AbortController());
      if (unpublished && !skipsDraft) {
        await reading.publish(unpublished);
      } else if (!unpublished && newIndex === undefined && (await reading.check())) {
        return; // The form now says so, and offers both ways.
      }
      const target = newIndex ?? index;
      if (transfer.current?.file !== file || transfer.current.upload.index !== target) {
        transfer.current = new Transfer(file, target);
      }
      const { upload } = transfer.current;
      await transfer.current.send(signal, setSentBytes);
      await orderBuild(upload, false, signal);
      await navigate(pagePath(target, "upload"), { replace: true, state: { upload } });
    },
  });

  return (
    <Card>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          sending.mutate(false);
        }}
      >
        <fieldset className="stack" disabled={sending.isPending}>
          <DropZone
            file={file}
            disabled={sending.isPending}
            onChoose={(chosen) => {
              setFile(chosen);
              sending.reset();
            }}
          />
          <Destination newIndex={newIndex} onChange={setNewIndex} />
        </fieldset>
        {newIndex === undefined && <FollowedNotice />}
        <ReadingNotice unpublished={unpublished} />
        {sending.isPending && file && (
          <>
            <Progress
              label="Uploading"
              done={sentBytes}
              total={file.size}
              note={`${formatBytes(sentBytes)} of ${formatBytes(file.size)}`}
            />
            <LeaveGuard>The upload will stop.</LeaveGuard>
          </>
        )}
        <Notice error={sending.error} />
        <div className="row">
          <Button type="submit" variant="primary" busy={sending.isPending}>
            {unpublished ? "Publish the draft, then upload" : "Upload and publish"}
          </Button>
          {unpublished && !sending.isPending && (
            <Button onClick={() => sending.mutate(true)}>Upload without them</Button>
          )}
          {sending.isPending && (
            <Button
              onClick={() => {
                sending.reset();
                cancel.current?.abort();
              }}
            >
              Cancel
            </Button>
          )}
        </div>
      </form>
    </Card>
  );
}
