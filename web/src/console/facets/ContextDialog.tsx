import { useDraft } from "../draft/draft";
import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { overlay } from "../draft/merge";
import type { Context } from "../draft/settings";
import { parseWhen, whenText } from "../draft/when";
import { WhenFields } from "../draft/WhenFields";
import { Field } from "../ui";
import { savingContext } from "./edits";

export function ContextDialog({ context, onClose }: { context?: Context; onClose: () => void }) {
  const isFirst = !useDraft().data?.contexts?.length;
  const { opened, values, changed, set, bind } = useForm({
    name: context?.name ?? "",
    fallback: context?.fallback ?? isFirst,
    ...whenText(context?.when),
  });
  const read = (form: typeof values): Context => ({
    name: form.name.trim(),
    fallback: form.fallback || undefined,
    when: form.fallback ? undefined : parseWhen(form),
  });
  return (
    <EditDialog
      title={context ? "Edit context" : "Add context"}
      wide
      changed={changed}
      edit={savingContext(context, context ? overlay(context, read(opened), read(values), "when") : read(values))}
      onClose={onClose}
    >
      <Field label="Name">
        <input required {...bind("name")} />
      </Field>
      <label className="check">
        <input type="checkbox" checked={values.fallback} onChange={({ target }) => set({ fallback: target.checked })} />
        Fallback: for every search that no other context is for
      </label>
      {!values.fallback && <WhenFields bind={bind} />}
    </EditDialog>
  );
}
