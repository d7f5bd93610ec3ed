import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { useNavigate } from "react-router";
import type { ProductRecord } from "../schemas";
import { useIsPrivate } from "../fields/fields";
import { count } from "../format";
import { pagePath, useIndex } from "../session";
import { Button, ButtonLink, Card, Field, LeaveGuard, Notice, toast } from "../ui";
import { AddAttribute } from "./AddAttribute";
import { EntryField } from "./EntryField";
import { entriesOf, type Entry, newEntry, STANDARD_COUNT } from "./form";
import { canShare, type Reach, usualReach } from "./reach";
import { ReachChoice } from "./ReachChoice";
import { recordPage } from "./records";
import { addRecord, editRecord } from "./save";

interface Props {
  start: Partial<ProductRecord>;
  /** All those of the product that is edited, with this one. */
  variants?: ProductRecord[];
}

/** Edits a record, or adds one if what it starts from has no id. */
export function ProductForm({ start, variants = [] }: Props) {
  const index = useIndex();
  const client = useQueryClient();
  const navigate = useNavigate();
  const isPrivate = useIsPrivate();
  const [newId, setNewId] = useState("");
  const [entries, setEntries] = useState(() => entriesOf(start));
  const edited = entries.filter(({ text, saved }) => text !== saved);
  const id = start.product_id ?? newId.trim();
  const hasSiblings = variants.length > 1;
  const [chosen, setChosen] = useState(new Map<string, Reach>());
  const reachOf = (entry: Entry) =>
    hasSiblings ? (chosen.get(keyOf(entry)) ?? usualReach(entry, variants)) : "variant";

  const save = useMutation({
    mutationFn: () => {
      if (start.product_id === undefined)
        return addRecord(
          index,
          id,
          entries.filter(({ text }) => text.trim() !== ""),
        );
      const shared = edited.filter((entry) => reachOf(entry) === "product");
      return editRecord(
        index,
        id,
        shared,
        edited.filter((entry) => !shared.includes(entry)),
      );
    },
  });
  const onSuccess = (done: string) => {
    client.removeQueries({ queryKey: ["products", index] });
    void client.invalidateQueries({ queryKey: ["indexes"] });
    void navigate(recordPage(index, id), { replace: true });
    toast(done);
  };

  const field = (entry: Entry) => (
    <EntryField
      key={keyOf(entry)}
      entry={entry}
      isPrivate={isPrivate(entry.path)}
      onChange={(text) => setEntries(entries.map((other) => (other === entry ? { ...entry, text } : other)))}
    >
      {hasSiblings && edited.includes(entry) && canShare(entry) && (
        <ReachChoice
          label={`Where to save ${entry.label}`}
          variants={variants.length}
          reach={reachOf(entry)}
          onChange={(reach) => setChosen(new Map(chosen).set(keyOf(entry), reach))}
        />
      )}
    </EntryField>
  );

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(undefined, { onSuccess });
      }}
    >
      <Card
        title="Details"
        lead={
          hasSiblings
            ? `This product has ${count(variants.length, "variant")}. Under each field that you change, choose whether all of them get it.`
            : undefined
        }
      >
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

function keyOf({ path }: Entry): string {
  return JSON.stringify(path);
}
