import { BookOpen, Plus } from "lucide-react";
import { DialogButton } from "../draft/DialogButton";
import { Listing } from "../draft/Listing";
import { ProblemList } from "../draft/ProblemList";
import { byProblems, type Problem } from "../draft/problems";
import { Card, Empty } from "../ui";
import type { Entry } from "./entries";
import { EntryDialog } from "./EntryDialog";
import { EntryRow } from "./EntryRow";
import type { Kind } from "./kinds";

interface Props {
  kind: Kind;
  entries: Entry[];
  problems: Problem[];
}

/** Lists the entries that have a problem first, and then the newest. */
export function Dictionary({ kind, entries, problems }: Props) {
  const rows = entries
    .map((entry, place) => ({ entry, place, problems: problems.filter((problem) => isAbout(problem, entry, place)) }))
    .reverse()
    .sort(byProblems);
  const placed = new Set(rows.flatMap((row) => row.problems));
  const add = (
    <DialogButton variant="primary" icon={Plus} dialog={(close) => <EntryDialog kind={kind} onClose={close} />}>
      Add {kind.noun}
    </DialogButton>
  );
  return (
    <Card title={kind.title} lead={kind.purpose} actions={add}>
      <ProblemList problems={problems.filter((problem) => !placed.has(problem))} />
      {rows.length === 0 ? (
        <Empty icon={BookOpen} title={`No ${kind.title.toLowerCase()} yet`}>
          For example: {kind.head && `${kind.head.example} → `}
          {kind.words.example}
        </Empty>
      ) : (
        <Listing
          label={`Search ${kind.title.toLowerCase()}`}
          items={rows}
          textOf={({ entry }) => `${entry.head} ${entry.words.join(", ")}`}
        >
          {(shown) => (
            <ul className="draft-rows">
              {shown.map((row) => (
                <EntryRow key={row.place} kind={kind} entry={row.entry} problems={row.problems} />
              ))}
            </ul>
          )}
        </Listing>
      )}
    </Card>
  );
}

/** A problem names a group of synonyms by its place, and any other entry by its key or by the word that it begins with. */
function isAbout({ path, text }: Problem, { head, words }: Entry, place: number): boolean {
  if (path !== "") return path === (head || `[${String(place)}]`);
  return text.startsWith(`"${head}"`) || words.some((word) => text.startsWith(`"${word}"`));
}
