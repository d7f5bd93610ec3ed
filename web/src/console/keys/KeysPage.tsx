import "./KeysPage.css";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { KeyRound, Plus } from "lucide-react";
import { useState } from "react";
import { bodyOf } from "../../client";
import { formatTime } from "../format";
import { api, useCanChange } from "../session";
import { Badge, Button, Card, Confirm, Empty, Loaded, Page, Table, toast } from "../ui";
import { CreateKey } from "./CreateKey";
import { type ApiKey, beginning, KINDS } from "./kinds";
import { Snippet } from "./Snippet";

export function KeysPage() {
  const client = useQueryClient();
  const canChange = useCanChange();
  const [isCreating, setCreating] = useState(false);
  const [revoking, setRevoking] = useState<ApiKey>();
  const [publishable, setPublishable] = useState("");
  const keys = useQuery({
    queryKey: ["keys"],
    queryFn: async ({ signal }) => (await bodyOf(api.GET("/v1/keys", { signal }))).data,
  });

  async function revoke({ id }: ApiKey) {
    await bodyOf(api.DELETE("/v1/keys/{id}", { params: { path: { id } } }));
    if (publishable.startsWith(`pk_${id}_`)) setPublishable("");
    await client.invalidateQueries({ queryKey: ["keys"] });
    toast("The key has been revoked.");
  }

  return (
    <Page
      title="Keys"
      lead="A key lets a page or a server use Aisle. Give each its own, limited to the indexes that it needs."
      actions={
        canChange && (
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            Create a key
          </Button>
        )
      }
    >
      <Card>
        <Loaded query={keys}>{(keys) => <KeyTable keys={keys} onRevoke={canChange && setRevoking} />}</Loaded>
      </Card>
      <Snippet keys={keys.data} publishable={publishable} onChange={setPublishable} />
      {isCreating && <CreateKey onPublishable={setPublishable} onClose={() => setCreating(false)} />}
      {revoking && (
        <Confirm
          title="Revoke this key?"
          action="Revoke"
          danger
          onConfirm={() => revoke(revoking)}
          onClose={() => setRevoking(undefined)}
        >
          <p>
            Whatever uses <code>{beginning(revoking)}</code>
            {revoking.name && ` (“${revoking.name}”)`} stops working within seconds
            {revoking.kind === "secret" && ", and so do the tokens made with it"}. This cannot be undone.
          </p>
        </Confirm>
      )}
    </Page>
  );
}

function KeyTable({ keys, onRevoke }: { keys: ApiKey[]; onRevoke: false | ((key: ApiKey) => void) }) {
  if (keys.length === 0) {
    return (
      <Empty icon={KeyRound} title="No keys yet">
        The search box needs a publishable key.
      </Empty>
    );
  }
  return (
    <Table
      label="Keys"
      rows={keys}
      rowKey={({ id }) => id}
      columns={[
        {
          header: "Key",
          cell: (key) => (
            <>
              {key.name && <div className="key-name">{key.name}</div>}
              <code>{beginning(key)}</code>
            </>
          ),
        },
        {
          header: "Access",
          cell: ({ kind, indexes }) => (
            <>
              <Badge tone={KINDS[kind].tone}>{KINDS[kind].label}</Badge>
              <div className="key-indexes muted small">{indexes?.join(", ") ?? "Every index"}</div>
            </>
          ),
        },
        { header: "Created", minor: true, cell: (key) => formatTime(key.created_at) },
        onRevoke && {
          header: "Actions",
          kind: "actions",
          cell: (key) => (
            <Button small aria-label={`Revoke ${beginning(key)}`} onClick={() => onRevoke(key)}>
              Revoke
            </Button>
          ),
        },
      ]}
    />
  );
}
