import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { unlessEmpty } from "../draft/merge";
import type { Defaults } from "../draft/schema";
import { Field } from "../ui";
import { type DialogProps, editOf } from "./editing";

export function ShopDialog({ settings, defaults, onClose }: DialogProps & { defaults: Defaults }) {
  const form = useForm({
    language: settings.language ?? defaults.language,
    currency: settings.currency ?? "",
    semantic: settings.semantic ?? false,
    interpret: settings.interpret ?? true,
    vocabulary: settings.built_in_synonyms ?? true,
    address: settings.base_url ?? "",
    encoding: settings.encoding ?? "",
  });
  const edit = editOf(settings, form, (values) => ({
    language: values.language.trim(),
    currency: unlessEmpty(values.currency.trim().toUpperCase()),
    semantic: values.semantic || undefined,
    interpret: values.interpret ? undefined : false,
    built_in_synonyms: values.vocabulary ? undefined : false,
    base_url: unlessEmpty(values.address.trim()),
    encoding: unlessEmpty(values.encoding.trim()),
  }));
  return (
    <EditDialog title="Shop" changed={form.changed} edit={edit} onClose={onClose}>
      <Field label="Language" hint="A code such as en or de, for products that name none.">
        <input required {...form.bind("language")} />
      </Field>
      <Field
        label="Currency"
        hint={`A code such as EUR. If it is empty, the feed’s holds, or else ${defaults.currency}.`}
      >
        <input {...form.bind("currency")} />
      </Field>
      <label className="check">
        <input
          type="checkbox"
          checked={form.values.semantic}
          onChange={({ target }) => form.set({ semantic: target.checked })}
        />
        Search by meaning too (semantic search)
      </label>
      <label className="check">
        <input
          type="checkbox"
          checked={form.values.interpret}
          onChange={({ target }) => form.set({ interpret: target.checked })}
        />
        Read prices, sizes and exclusions in searches (“jacket under 50”)
      </label>
      <label className="check">
        <input
          type="checkbox"
          checked={form.values.vocabulary}
          onChange={({ target }) => form.set({ vocabulary: target.checked })}
        />
        Use the built-in synonyms (“trousers” finds pants)
      </label>
      <Field
        label="Shop address"
        hint="Gives links to the products of a platform’s export, from the next upload on. If it is empty, the feed’s holds."
      >
        <input type="url" placeholder="https://" {...form.bind("address")} />
      </Field>
      <Field label="Feed encoding" hint="Such as windows-1250, if an upload’s accents come out wrong.">
        <input placeholder="Detected" {...form.bind("encoding")} />
      </Field>
    </EditDialog>
  );
}
