import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { Field } from "../ui";
import { type Entry, parseEntries, savingEntries, wordsText } from "./entries";
import type { Kind } from "./kinds";

interface Props {
  kind: Kind;
  entry?: Entry;
  /** What a new entry's words begin with. */
  start?: string;
  onClose: () => void;
}

export function EntryDialog({ kind, entry, start = "", onClose }: Props) {
  const { values, changed, bind } = useForm({ head: entry?.head ?? "", words: entry ? wordsText(kind, entry) : start });
  const hint = start.endsWith(", ")
    ? "Add the word that your products use for it."
    : `For example: ${kind.words.example}`;
  return (
    <EditDialog
      title={`${entry ? "Edit" : "Add"} ${kind.noun}`}
      changed={changed}
      edit={(settings, referee) =>
        savingEntries(kind, entry, parseEntries(kind, values.head, values.words))(settings, referee)
      }
      onClose={onClose}
    >
      {kind.head && (
        <Field label={kind.head.label} hint={`For example: ${kind.head.example}`}>
          <input required autoCapitalize="off" {...bind("head")} />
        </Field>
      )}
      <Field label={kind.words.label} hint={hint}>
        <input
          required
          autoCapitalize="off"
          {...bind("words")}
          onFocus={({ target }) => target.setSelectionRange(target.value.length, target.value.length)}
        />
      </Field>
    </EditDialog>
  );
}
