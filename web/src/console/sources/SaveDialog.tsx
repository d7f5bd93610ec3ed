import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button, Dialog, Notice } from "../ui";

interface Props {
  title: string;
  /** The dialog closes when this succeeds. Otherwise it stays open, with what was typed. */
  onSave: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

export function SaveDialog({ title, onSave, onClose, children }: Props) {
  const save = useMutation({ mutationFn: onSave, onSuccess: onClose, gcTime: 0 });
  return (
    <Dialog title={title} wide onClose={save.isPending ? undefined : onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!save.isPending) save.mutate();
        }}
      >
        {children}
        <Notice error={save.error} />
        <div className="dialog-actions">
          <Button aria-disabled={save.isPending} onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" variant="primary" busy={save.isPending}>
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
