import type { Hit } from "../schemas";
import { titleOf } from "../draft/catalog";
import { EditDialog } from "../draft/EditDialog";
import { useForm } from "../draft/form";
import { useSettingsSchema } from "../draft/schema";
import type { Campaign } from "../draft/settings";
import { describeWhen } from "../draft/when";
import { Field } from "../ui";
import { pinning, whenOf } from "./placements";
import type { Trial } from "./trial";

interface Props {
  hit: Hit;
  trial: Trial;
  /** The campaign that pins it already. */
  holder?: Campaign;
  position: number;
  onClose: () => void;
}

export function PinDialog({ hit, trial, holder, position, onClose }: Props) {
  const lastPosition = useSettingsSchema().data?.lastPosition;
  const { values, bind } = useForm({ position: String(position) });
  return (
    <EditDialog
      title={`Pin ${titleOf(hit)}`}
      action="Pin"
      done={`Pinned ${titleOf(hit)} at ${values.position}`}
      edit={pinning(trial, hit, Number(values.position) - 1, holder)}
      onClose={onClose}
    >
      <Field label="Position" hint={`Applies to: ${describeWhen(holder ? holder.when : whenOf(trial))}`}>
        <input
          type="number"
          required
          min={1}
          max={lastPosition}
          onFocus={({ target }) => target.select()}
          {...bind("position")}
        />
      </Field>
    </EditDialog>
  );
}
