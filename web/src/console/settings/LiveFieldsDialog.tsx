import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { unlessEmpty } from "../draft/merge";
import { useFields } from "../fields/fields";
import { type DialogProps, editOf, tidy } from "./editing";
import { FieldList } from "./FieldList";

export function LiveFieldsDialog({ settings, onClose }: DialogProps) {
  const fields = useFields().data;
  const form = useForm({ names: settings.live_fields ?? [] });
  const edit = editOf(settings, form, ({ names }) => ({ live_fields: unlessEmpty(tidy(names)) }));
  return (
    <EditDialog title="Live fields" changed={form.changed} edit={edit} onClose={onClose}>
      <FieldList
        title="Fields that a whole catalog leaves alone"
        hint="For stock, list availability. For prices, list both sale_price and original_price."
        noun="live field"
        fields={fields}
        names={form.values.names}
        onChange={(names) => form.set({ names })}
      />
    </EditDialog>
  );
}
