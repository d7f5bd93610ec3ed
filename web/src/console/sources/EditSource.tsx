import { useState } from "react";
import { useForm } from "../draft/form";
import { toast } from "../ui";
import { kindOf } from "./kinds";
import { SaveDialog } from "./SaveDialog";
import { SourceFields } from "./SourceFields";
import { type Source, useSourceCalls } from "./sources";
import { requestOf, valuesOf } from "./values";

/** A new address or new credentials are tested by a pull, which the source's entry then shows. */
export function EditSource({ source, onClose }: { source: Source; onClose: () => void }) {
  const calls = useSourceCalls();
  const kind = kindOf(source);
  const form = useForm(valuesOf(source));
  const [dropsLogin, setDropsLogin] = useState(false);

  async function save() {
    const request = requestOf(kind, form.values);
    if (dropsLogin) request.credentials ??= null;
    await calls.save(source.name, request);
    const isTested = request.url !== form.opened.url || request.credentials !== undefined;
    if (isTested) await calls.pull(source.name);
    toast(isTested ? "Saved. A pull is testing the connection." : "Saved.");
  }

  return (
    <SaveDialog title={`Edit the source “${source.name}”`} onSave={save} onClose={onClose}>
      <SourceFields kind={kind} form={form} source={source} />
      {source.kind === "url" && source.has_credentials && (
        <label className="check">
          <input type="checkbox" checked={dropsLogin} onChange={({ target }) => setDropsLogin(target.checked)} />
          Forget the stored username and password
        </label>
      )}
    </SaveDialog>
  );
}
