import { useDraft } from "../draft/draft";
import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { overlay } from "../draft/merge";
import type { MergingEdit } from "../draft/referee";
import type { Context } from "../draft/settings";
import { describeWhen, parseWhen, whenText } from "../draft/when";
import { WhenFields } from "../draft/WhenFields";
import { Field, Notice } from "../ui";
import { hasAutomaticFacets, savingContext } from "./edits";

export function ContextDialog({ context, onClose }: { context?: Context; onClose: () => void }) {
  const form = useForm({
    name: context?.name ?? "",
    fallback: context?.fallback ?? false,
    automatic: hasAutomaticFacets(context),
    ...whenText(context?.when),
  });
  const { opened, values, set, bind } = form;
  const read = (entered: typeof values): Context => ({
    name: entered.name.trim(),
    fallback: entered.fallback || undefined,
    when: entered.fallback ? undefined : parseWhen(entered),
    auto_facets: entered.automatic || undefined,
  });
  const entered = read(values);
  const audienceOf = (one: Context) => (one.fallback ? "" : describeWhen(one.when).toLowerCase());
  const isMoved = !context || audienceOf(context) !== audienceOf(entered);
  const contexts = useDraft().data?.contexts ?? [];
  const twin = isMoved ? contexts.find((other) => audienceOf(other) === audienceOf(entered)) : undefined;
  const edit: MergingEdit = (settings, referee) => {
    if (isMoved && !entered.fallback && !entered.when) {
      throw new Error("Enter a category or a search that it is for, or make it the fallback.");
    }
    const edited = context ? overlay(context, read(opened), entered, "when") : entered;
    return savingContext(context, edited)(settings, referee);
  };
  return (
    <EditDialog
      title={context ? "Edit context" : "Add context"}
      wide
      changed={form.changed}
      edit={edit}
      onClose={onClose}
    >
      <Field label="Name">
        <input required {...bind("name")} />
      </Field>
      <label className="check">
        <input type="checkbox" checked={values.fallback} onChange={({ target }) => set({ fallback: target.checked })} />
        Fallback: for every search that no other context is for
      </label>
      {!values.fallback && <WhenFields form={form} />}
      <Notice tone="warning">
        {twin &&
          `The context “${twin.name ?? ""}” is already for these searches, and only one of the two can be used. Edit that one instead.`}
      </Notice>
      {context?.facets?.length ? (
        <label className="check">
          <input
            type="checkbox"
            checked={values.automatic}
            onChange={({ target }) => set({ automatic: target.checked })}
          />
          Add the automatic facets after those that it lists
        </label>
      ) : (
        <p className="muted">It starts with the automatic facets of these searches, which you can then change.</p>
      )}
    </EditDialog>
  );
}
