import "./dictionaries.css";
import { ArrowRight, Pencil } from "lucide-react";
import { DialogButton } from "../draft/DialogButton";
import { ProblemList } from "../draft/ProblemList";
import type { Problem } from "../draft/problems";
import { RemoveButton } from "../draft/RemoveButton";
import { TryButton } from "../playground/TryButton";
import { type Entry, removingEntry } from "./entries";
import { EntryDialog } from "./EntryDialog";
import type { Kind } from "./kinds";

export function EntryRow({ kind, entry, problems }: { kind: Kind; entry: Entry; problems: Problem[] }) {
  const name = entry.head || entry.words.join(", ");
  const query = entry.head || (entry.words[0] ?? "");
  return (
    <li>
      <div className="draft-row">
        <div className="entry-words">
          {kind.head && (
            <>
              <strong>{entry.head}</strong> <ArrowRight size={15} role="img" aria-label="leads to" />
            </>
          )}
          {entry.words.map((word, place) => (
            <span key={place}>{word} </span>
          ))}
        </div>
        <TryButton name={query} trial={{ q: query }} />
        <DialogButton
          small
          variant="quiet"
          icon={Pencil}
          aria-label={`Edit ${name}`}
          dialog={(close) => <EntryDialog kind={kind} entry={entry} onClose={close} />}
        />
        <RemoveButton name={name} edit={removingEntry(kind, entry)} />
      </div>
      <ProblemList problems={problems} />
    </li>
  );
}
