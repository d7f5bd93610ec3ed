import { useState } from "react";
import { Copyable } from "../keys/Copyable";
import { Field, Notice, toast } from "../ui";
import type { Kind } from "./kinds";
import { PlainInput } from "./PlainInput";
import { SaveDialog } from "./SaveDialog";
import { type Source, useSourceCalls } from "./sources";

interface Props {
  source: Source;
  webhooks: NonNullable<Kind["webhooks"]>;
  onClose: () => void;
}

const OWN_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function WebhooksDialog({ source, webhooks, onClose }: Props) {
  const calls = useSourceCalls();
  const [secret, setSecret] = useState("");

  async function save() {
    if (!secret) return;
    const { kind, url, role, every_minutes } = source;
    await calls.save(source.name, { kind, url, role, every_minutes, webhook_secret: secret });
    toast("The secret is saved. Change a product in the shop to try it.");
  }

  return (
    <SaveDialog title="Webhooks" onSave={save} onClose={onClose}>
      <p>With webhooks, the shop tells Aisle of each change as it happens, between pulls.</p>
      <div>
        <p>{webhooks.where}</p>
        <ul className="source-topics">
          {webhooks.topics.map((topic) => (
            <li key={topic}>{topic}</li>
          ))}
        </ul>
      </div>
      <p>Give each this address:</p>
      <Copyable what="address" text={location.origin + (source.webhook_path ?? "")} />
      <Notice tone="warning">
        {OWN_COMPUTER.test(location.hostname) &&
          "This address is on your own computer, so a shop on the internet cannot reach it. Pulls work all the same."}
      </Notice>
      <Field
        label="Webhook secret"
        hint={webhooks.secret + (source.has_webhook_secret ? " Leave this empty to keep the stored one." : "")}
      >
        <PlainInput
          isSecret
          required={!source.has_webhook_secret}
          placeholder={source.has_webhook_secret ? "Unchanged" : undefined}
          value={secret}
          onChange={({ target }) => setSecret(target.value)}
        />
      </Field>
    </SaveDialog>
  );
}
