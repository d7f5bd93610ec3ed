import { useQueryClient } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { useState } from "react";
import { useNavigate } from "react-router";
import { bodyOf } from "../../client";
import { count } from "../format";
import { type IndexStatus, useIndexes, useIndexStatus } from "../indexes";
import { api, indexPath, pagePath, useCanChange } from "../session";
import { Button, Card, Confirm, Field, toast } from "../ui";

export function DeleteIndexCard() {
  const status = useIndexStatus();
  const canChange = useCanChange();
  const [isAsking, setAsking] = useState(false);
  if (!status || !canChange) return null;
  return (
    <Card
      title="Delete this index"
      lead="Its products, sources, settings, history and analytics go for good."
      actions={
        <Button small icon={Trash2} onClick={() => setAsking(true)}>
          Delete the index
        </Button>
      }
    >
      {isAsking && <ConfirmDeletion index={status} onClose={() => setAsking(false)} />}
    </Card>
  );
}

function ConfirmDeletion({ index: { name, products }, onClose }: { index: IndexStatus; onClose: () => void }) {
  const client = useQueryClient();
  const navigate = useNavigate();
  const others = (useIndexes().data ?? []).filter((index) => index.name !== name);
  const [typed, setTyped] = useState("");

  async function remove() {
    await bodyOf(api.DELETE("/v1/indexes/{index}", { params: { path: indexPath(name) } }));
    client.setQueryData(["indexes"], others);
    await navigate(pagePath(others[0]?.name ?? "products", "overview"), { replace: true });
    // A new index of this name must not be shown what was loaded for the old one.
    client.removeQueries({ predicate: ({ queryKey }) => queryKey[1] === name });
    toast(`The index “${name}” has been deleted.`);
  }

  return (
    <Confirm
      title={`Delete the index “${name}”?`}
      action="Delete for good"
      danger
      blocked={typed.trim() !== name}
      onConfirm={remove}
      onClose={onClose}
    >
      <p>
        Searches of it stop working, and its {count(products, "product")}, sources, settings, history and analytics are
        removed. This cannot be undone. Keys and mappings that name it stay, and a later feed for it makes a new index.
      </p>
      <Field label={`Type “${name}” to confirm`}>
        <input
          data-autofocus
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
      </Field>
    </Confirm>
  );
}
