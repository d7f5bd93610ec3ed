import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { type Defaults, useSettingsSchema } from "../draft/schema";
import { FieldNameField } from "../fields/FieldNameField";
import { useFields } from "../fields/fields";
import { byName, type DialogProps, editOf } from "./editing";
import { Rows } from "./Rows";

export function WeightsDialog({ settings, defaults, onClose }: DialogProps & { defaults: Defaults }) {
  const fields = useFields().data;
  const limits = useSettingsSchema().data?.weight;
  const form = useForm({
    rows: Object.entries(settings.searchable ?? defaults.searchable).map(([name, weight]) => ({
      name,
      value: String(weight),
    })),
  });
  const edit = editOf(settings, form, ({ rows }) => ({
    searchable: byName(rows.map(({ name, value }) => [name.trim(), Number(value)])),
  }));
  return (
    <EditDialog title="Searched fields" changed={form.changed} edit={edit} onClose={onClose}>
      <p className="muted">Only the ratios matter. A field that is not listed is not searched.</p>
      <Rows noun="field" rows={form.values.rows} onChange={(rows) => form.set({ rows })}>
        {({ name, value }, change) => (
          <>
            <FieldNameField
              label="Field"
              hideLabel
              required
              fields={fields}
              value={name}
              onChange={({ target }) => change({ name: target.value })}
            />
            <input
              type="number"
              aria-label={`Weight of ${name}`}
              required
              min={limits?.minimum}
              max={limits?.maximum}
              step="any"
              value={value}
              onChange={({ target }) => change({ value: target.value })}
            />
          </>
        )}
      </Rows>
    </EditDialog>
  );
}
