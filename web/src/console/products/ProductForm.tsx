import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { useNavigate } from "react-router";
import type { ProductRecord } from "../schemas";
import { useIsPrivate } from "../fields/fields";
import { pagePath, useIndex } from "../session";
import { Button, ButtonLink, Card, Field, LeaveGuard, Notice, toast } from "../ui";
import { AddAttribute } from "./AddAttribute";
import { EntryField } from "./EntryField";
import { entriesOf, type Entry, fieldsOf, newEntry, STANDARD_COUNT } from "./form";
import { recordPage, writeRecord } from "./records";

/** Edits a record, or adds one if what it starts from has no id. */
export function ProductForm({ start }: { start: Partial<ProductRecord> }) {
  const index = useIndex();
  const client = useQueryClient();
  const navigate = useNavigate();
  const isPrivate = useIsPrivate();
  const [newId, setNewId] = useState("");
  const [entries, setEntries] = useState(() => entriesOf(start));
  const edited = entries.filter(({ text, saved }) => text !== saved);
  const id = start.product_id ?? newId.trim();

  const save = useMutation({
    mutationFn: async () => {
      const isNew = start.product_id === undefined;
      const fields = fieldsOf(isNew ? entries.filter(({ text }) => text.trim() !== "") : edited);
      if (isNew || edited.length > 0) await writeRecord(index, isNew ? "POST" : "PATCH", { ...fields, product_id: id });
    },
  });
  const onSuccess = () => {
    client.removeQueries({ queryKey: ["products", index] });
    void client.invalidateQueries({ queryKey: ["indexes"] });
    void navigate(recordPage(index, id), { replace: true });
    toast("The product has been saved.");
  };

  const field = (entry: Entry) => (
    <EntryField
      key={JSON.stringify(entry.path)}
      entry={entry}
      isPrivate={isPrivate(entry.path)}
      onChange={(text) => setEntries(entries.map((other) => (other === entry ? { ...entry, text } : other)))}
    />
  );

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(undefined, { onSuccess });
      }}
    >
      <Card title="Details">
        {start.product_id === undefined && (
          <Field label="Id" hint="No other product may have it, and it cannot be changed later.">
            <input required maxLength={512} value={newId} onChange={(event) => setNewId(event.target.value)} />
          </Field>
        )}
        <div className="product-fields">{entries.slice(0, STANDARD_COUNT).map(field)}</div>
      </Card>
      <Card
        title="Other attributes"
        lead="A new attribute is public, unless its name is internal, such as Cost, or the settings make it private. Empty one to remove it."
      >
        {entries.length > STANDARD_COUNT && (
          <div className="product-fields">{entries.slice(STANDARD_COUNT).map(field)}</div>
        )}
        <AddAttribute
          taken={["product_id", "variants", ...entries.map(({ path }) => path.join("."))]}
          onAdd={(name) => setEntries([...entries, newEntry(name)])}
        />
      </Card>
      <div className="product-save">
        <Notice error={save.error} />
        <div className="row">
          <Button type="submit" variant="primary" busy={save.isPending}>
            Save
          </Button>
          <ButtonLink to={start.product_id === undefined ? pagePath(index, "products") : recordPage(index, id)}>
            Cancel
          </ButtonLink>
        </div>
      </div>
      {(edited.length > 0 || newId !== "") && <LeaveGuard>What you typed has not been saved.</LeaveGuard>}
    </form>
  );
}
