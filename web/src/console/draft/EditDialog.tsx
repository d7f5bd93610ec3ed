import { type ReactNode, useState } from "react";
import { ApiError } from "../../client";
import { Button, Dialog, LeaveGuard, Notice } from "../ui";
import { ConflictList } from "./ConflictList";
import { useDraft, useSave } from "./draft";
import { type Choices, type Conflict, type MergingEdit, Referee, Unsettled } from "./referee";
import type { Settings } from "./settings";
import { refusalInWords } from "./wording";

interface Props {
  title: string;
  action?: string;
  danger?: boolean;
  /** What to say once it is saved. */
  done?: string;
  wide?: boolean;
  /** Whether the form differs from how it opened. */
  changed?: boolean;
  edit: MergingEdit;
  onClose: () => void;
  children: ReactNode;
}

/** A form for one edit. After a failure it stays open, with what was typed, and after a conflict it asks which side wins. */
export function EditDialog({ title, action = "Save", danger, done, wide, changed, edit, onClose, children }: Props) {
  const save = useSave();
  const [seen] = useState(useDraft().data ?? {});
  const [unsettled, setUnsettled] = useState<Unsettled>();
  const [choices, setChoices] = useState<Choices>(new Map());
  const conflicts = unsettled ? conflictsOf(edit, unsettled, seen, choices) : [];
  const submit = () =>
    save.mutate(
      { edit, done, seen, choices },
      { onSuccess: onClose, onError: (error) => error instanceof Unsettled && setUnsettled(error) },
    );
  return (
    <Dialog title={title} wide={wide} changed={changed} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!save.isPending) submit();
        }}
      >
        {children}
        {conflicts.length > 0 && (
          <ConflictList attempt={unsettled} conflicts={conflicts} choices={choices} onChange={setChoices} />
        )}
        <div className="edit-footer">
          <Failure error={save.error} />
          <div className="dialog-actions">
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" variant={danger ? "danger" : "primary"} busy={save.isPending}>
              {danger && conflicts.length > 0 ? "Confirm" : action}
            </Button>
          </div>
        </div>
      </form>
      {changed && <LeaveGuard>What you entered has not been saved.</LeaveGuard>}
    </Dialog>
  );
}

/** The conflicts of the form as it is now, so that "yours" follows what is typed. */
function conflictsOf(edit: MergingEdit, unsettled: Unsettled, seen: Settings, choices: Choices): Conflict[] {
  const referee = new Referee(seen, choices);
  try {
    edit(unsettled.draft, referee);
    return referee.conflicts;
  } catch {
    // Saving will say what is wrong with the form.
    return referee.conflicts.length > 0 ? referee.conflicts : unsettled.conflicts;
  }
}

function Failure({ error }: { error: Error | null }) {
  if (error instanceof Unsettled) return null;
  if (!(error instanceof ApiError && error.status === 422)) return <Notice error={error} />;
  return (
    <Notice tone="danger">
      {error.details.map((detail, place) => (
        <p key={place}>{refusalInWords(detail)}</p>
      ))}
    </Notice>
  );
}
