import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { bodyOf } from "../../client";
import { api } from "../session";
import { Button, Dialog, Field, Notice } from "../ui";
import { Copyable } from "./Copyable";
import { IndexChoices } from "./IndexChoices";
import { type ApiKey, KINDS } from "./kinds";

interface Props {
  /** Gets a new publishable key, and never one of another kind. */
  onPublishable: (key: string) => void;
  onClose: () => void;
}

export function CreateKey({ onPublishable, onClose }: Props) {
  const client = useQueryClient();
  const [chosen, setChosen] = useState<ApiKey["kind"]>("publishable");
  const [name, setName] = useState("");
  const [indexes, setIndexes] = useState<string[]>();
  const creation = useMutation({
    mutationFn: async () =>
      (await bodyOf(api.POST("/v1/keys", { body: { kind: chosen, name: name.trim(), indexes } }))).data,
    onSuccess: async ({ kind, key }) => {
      // The list first, or the snippet would take the new key for a revoked one.
      await client.invalidateQueries({ queryKey: ["keys"] });
      if (kind === "publishable") onPublishable(key);
    },
    gcTime: 0,
  });

  if (creation.data) {
    return (
      <Dialog title={`Your ${creation.data.kind} key`} onClose={onClose}>
        <Notice tone="warning">Copy it now. It cannot be shown again.</Notice>
        <Copyable what="key" text={creation.data.key} autoFocus />
        <div className="dialog-actions">
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog title="Create a key" onClose={creation.isPending ? undefined : onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (indexes?.length !== 0) creation.mutate();
        }}
      >
        <fieldset className="stack" aria-label="Kind">
          {(Object.keys(KINDS) as ApiKey["kind"][]).map((kind) => (
            <label key={kind} className="check">
              <input type="radio" name="kind" checked={kind === chosen} onChange={() => setChosen(kind)} />
              <span>
                <strong>{KINDS[kind].label}</strong>
                <br />
                <span className="muted">{KINDS[kind].use}</span>
              </span>
            </label>
          ))}
        </fieldset>
        <Field label="Name" hint="Optional. Say what uses the key, so that you know which one to revoke.">
          <input maxLength={100} autoComplete="off" value={name} onChange={(event) => setName(event.target.value)} />
        </Field>
        <IndexChoices chosen={indexes} onChange={setIndexes} />
        <Notice error={creation.error} />
        <div className="dialog-actions">
          <Button disabled={creation.isPending} onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" variant="primary" busy={creation.isPending}>
            Create
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
