import { EditDialog } from "../draft/EditDialog";
import { FilterField } from "../draft/FilterField";
import { useForm } from "../draft/form";
import { unlessEmpty } from "../draft/merge";
import { byName, type DialogProps, editOf } from "./editing";
import { Rows } from "./Rows";

export function ScopesDialog({ settings, onClose }: DialogProps) {
  const scopes = new Map(Object.entries(settings.scopes ?? {}));
  const form = useForm({ rows: [...scopes].map(([name, { fq }]) => ({ name, value: fq ?? "" })) });
  const edit = editOf(settings, form, ({ rows }) => ({
    scopes: unlessEmpty(byName(rows.map(({ name, value }) => [name.trim(), { ...scopes.get(name), fq: value }]))),
  }));
  return (
    <EditDialog title="Scopes" wide changed={form.changed} edit={edit} onClose={onClose}>
      <Rows noun="scope" rows={form.values.rows} onChange={(rows) => form.set({ rows })}>
        {({ name, value }, change) => (
          <>
            <input
              aria-label="Name"
              placeholder="Name"
              required
              value={name}
              onChange={({ target }) => change({ name: target.value })}
            />
            <FilterField
              label={`Condition of ${name}`}
              hideLabel
              hint="Such as tags:outlet"
              required
              value={value}
              onChange={({ target }) => change({ value: target.value })}
            />
          </>
        )}
      </Rows>
    </EditDialog>
  );
}
