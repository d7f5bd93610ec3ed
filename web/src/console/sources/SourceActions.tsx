import { useMutation } from "@tanstack/react-query";
import { Pencil, RefreshCw, Trash2, Webhook } from "lucide-react";
import { useState } from "react";
import { ForceButton } from "../builds/ForceButton";
import { useUnpublishedReading } from "../builds/reading";
import { ReadingNotice } from "../builds/ReadingNotice";
import { Button, Confirm, Notice, toast } from "../ui";
import { EditSource } from "./EditSource";
import { kindOf } from "./kinds";
import { mayForce, type Source, useSourceCalls } from "./sources";
import { WebhooksDialog } from "./WebhooksDialog";

export function SourceActions({ source }: { source: Source }) {
  const calls = useSourceCalls();
  const [dialog, setDialog] = useState<"edit" | "webhooks" | "remove">();
  const close = () => setDialog(undefined);
  const { unpublished, publish, check } = useUnpublishedReading();
  const pull = useMutation({
    mutationFn: async (skipsDraft: boolean) => {
      if (unpublished && !skipsDraft) await publish(unpublished);
      else if (!unpublished && (await check())) return; // The entry now says so, and offers both ways.
      await calls.pull(source.name);
    },
  });
  const isPulling = pull.isPending || source.state !== "idle";
  const { webhooks } = kindOf(source);
  return (
    <>
      <ReadingNotice unpublished={unpublished} />
      <Notice error={pull.error} />
      <div className="row">
        <Button small icon={RefreshCw} busy={isPulling} onClick={() => pull.mutate(false)}>
          {unpublished ? "Publish the draft, then pull" : "Pull now"}
        </Button>
        {unpublished && !isPulling && (
          <Button small onClick={() => pull.mutate(true)}>
            Pull without them
          </Button>
        )}
        {mayForce(source.last_pull) && !isPulling && (
          <ForceButton small onConfirm={() => calls.pull(source.name, true)} />
        )}
        <Button small icon={Pencil} onClick={() => setDialog("edit")}>
          Edit
        </Button>
        {webhooks && (
          <Button small icon={Webhook} onClick={() => setDialog("webhooks")}>
            Webhooks
          </Button>
        )}
        <Button small icon={Trash2} onClick={() => setDialog("remove")}>
          Remove…
        </Button>
      </div>
      {dialog === "edit" && <EditSource source={source} onClose={close} />}
      {dialog === "webhooks" && webhooks && <WebhooksDialog source={source} webhooks={webhooks} onClose={close} />}
      {dialog === "remove" && (
        <Confirm
          title={`Remove the source “${source.name}”?`}
          action="Remove"
          danger
          onConfirm={async () => {
            await calls.remove(source.name);
            toast("The source has been removed.");
          }}
          onClose={close}
        >
          <p>
            Aisle stops following {source.url}, and forgets its credentials. The products stay in search as they are.
            {source.has_webhook_secret && " Delete its webhooks in the shop too."}
          </p>
        </Confirm>
      )}
    </>
  );
}
