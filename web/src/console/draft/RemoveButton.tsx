import { Trash2 } from "lucide-react";
import { DialogButton } from "./DialogButton";
import { EditDialog } from "./EditDialog";
import type { MergingEdit } from "./referee";

export function RemoveButton({ name, edit, note }: { name: string; edit: MergingEdit; note?: string }) {
  return (
    <DialogButton
      small
      variant="quiet"
      icon={Trash2}
      aria-label={`Remove ${name}`}
      dialog={(close) => (
        <EditDialog
          title={`Remove “${name}”?`}
          action="Remove"
          danger
          changed={false}
          done="Removed from the draft"
          edit={edit}
          onClose={close}
        >
          <p>It leaves the draft now. Shoppers notice nothing until you publish.</p>
          {note && <p>{note}</p>}
        </EditDialog>
      )}
    />
  );
}
