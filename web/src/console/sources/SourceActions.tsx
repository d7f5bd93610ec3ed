import { useMutation } from "@tanstack/react-query";
import { Pencil, RefreshCw, Trash2, Webhook } from "lucide-react";
import { useState } from "react";
import { ForceButton } from "../builds/ForceButton";
import { Button, Confirm, Notice, toast } from "../ui";
import { EditSource } from "./EditSource";
import { kindOf } from "./kinds";
import { mayForce, type Source, useSourceCalls } from "./sources";
import { WebhooksDialog } from "./WebhooksDialog";

export function SourceActions({ source }: { source: Source }) {
  const calls = useSourceCalls();
  const [dialog, setDialog] = useState<"edit" | "webhooks" | "remove">();
  const close = () => setDialog(undefined);
  const pull = useMutation({ mutationFn: () => calls.pull(source.name) });
  const isPulling = pull.isPending || source.state !== "idle";
  const { webhooks } = kindOf(source);
  return (
    <>
      <Notice error={pull.error} />
      <div className="row">
        <Button small icon={RefreshCw} busy={isPulling} onClick={() => pull.mutate()}>
          Pull now
        </Button>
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
