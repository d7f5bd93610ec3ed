import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { unlessEmpty } from "../draft/merge";
import { type Defaults, useSettingsSchema } from "../draft/schema";
import { useFields } from "../fields/fields";
import { Field } from "../ui";
import { ACCESS } from "./access";
import { type DialogProps, editOf, tidy } from "./editing";
import { FieldList } from "./FieldList";

export function AccessDialog({ settings, defaults, onClose }: DialogProps & { defaults: Defaults }) {
  const fields = useFields().data;
  const retention = useSettingsSchema().data?.retentionDays;
  const form = useForm({
    access: settings.access ?? defaults.access,
    hidden: settings.private_fields ?? [],
    shown: settings.public_fields ?? [],
    isLimited: Array.isArray(settings.allowed_filters),
    allowed: settings.allowed_filters ?? [],
    days: String(settings.retention_days ?? ""),
  });
  const edit = editOf(settings, form, ({ access, hidden, shown, isLimited, allowed, days }) => ({
    access,
    private_fields: unlessEmpty(tidy(hidden)),
    public_fields: unlessEmpty(tidy(shown)),
    allowed_filters: isLimited ? tidy(allowed) : undefined,
    retention_days: days ? Number(days) : undefined,
  }));
  return (
    <EditDialog title="Access and privacy" changed={form.changed} edit={edit} onClose={onClose}>
      <Field label="Who may search">
        <select {...form.bind("access")}>
          <option value="key">{ACCESS.key}</option>
          <option value="public">{ACCESS.public}</option>
        </select>
      </Field>
      <FieldList
        title="Private fields"
        hint="Shoppers and viewers can neither see nor search these. A field with an internal name, such as Cost, is private without being listed."
        noun="private field"
        fields={fields?.filter(({ always_public }) => !always_public)}
        names={form.values.hidden}
        onChange={(hidden) => form.set({ hidden })}
      />
      <FieldList
        title="Public fields"
        hint="Anyone can read these, even if their names are internal. A field in both lists is private."
        noun="public field"
        fields={fields?.filter(({ private_by_default }) => private_by_default)}
        names={form.values.shown}
        onChange={(shown) => form.set({ shown })}
      />
      <label className="check">
        <input
          type="checkbox"
          checked={form.values.isLimited}
          onChange={({ target }) => form.set({ isLimited: target.checked })}
        />
        Let shoppers filter by some fields only
      </label>
      {form.values.isLimited && (
        <FieldList
          title="Allowed filters"
          hint="Shoppers can filter by these, and by no other field."
          noun="allowed filter"
          fields={fields?.filter(({ draft }) => !draft.private)}
          names={form.values.allowed}
          onChange={(allowed) => form.set({ allowed })}
        />
      )}
      <Field
        label="Days to keep interactions"
        hint="Once this is published, older searches and clicks are deleted for good."
      >
        <input
          type="number"
          min={retention?.minimum}
          max={retention?.maximum}
          placeholder="No limit"
          {...form.bind("days")}
        />
      </Field>
    </EditDialog>
  );
}
