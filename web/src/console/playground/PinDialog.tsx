import { useForm } from "../draft/form";
import { useSettingsSchema } from "../draft/schema";
import { Button, Dialog, Field } from "../ui";

interface Props {
  title: string;
  /** From 1. */
  position: number;
  total: number;
  hint?: string;
  onPin: (place: number) => void;
  onClose: () => void;
}

/** Pins by a position's number, which suits one that is far away. */
export function PinDialog({ title, position, total, hint, onPin, onClose }: Props) {
  const lastPosition = useSettingsSchema().data?.lastPosition ?? total;
  const { values, bind } = useForm({ position: String(position) });
  return (
    <Dialog title={`Pin ${title}`} changed={false} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
          onPin(Number(values.position) - 1);
        }}
      >
        <Field label="Position" hint={hint}>
          <input
            type="number"
            required
            min={1}
            max={Math.min(total, lastPosition)}
            onFocus={({ target }) => target.select()}
            {...bind("position")}
          />
        </Field>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            Pin
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
