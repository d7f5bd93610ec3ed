import { TriangleAlert } from "lucide-react";
import { Link, useSearchParams } from "react-router";
import { DraftPage } from "../draft/DraftPage";
import { keepFocus } from "../draft/focus";
import { formatList } from "../draft/lists";
import { under, useProblems } from "../draft/problems";
import { formatNumber } from "../format";
import { useCanChange } from "../session";
import { Dictionary } from "./Dictionary";
import { entriesOf } from "./entries";
import { EntryDialog } from "./EntryDialog";
import { KINDS } from "./kinds";
import { Suggestions } from "./Suggestions";

/** `?kind=` chooses the dictionary, and `?add=` begins an entry with a search that found nothing. */
export function DictionariesPage() {
  const [parameters, setParameters] = useSearchParams();
  const canChange = useCanChange();
  const problems = useProblems();
  const kind = KINDS.find(({ key }) => key === parameters.get("kind")) ?? KINDS[0];
  const query = parameters.get("add");
  const close = () => {
    setParameters({}, { replace: true });
    keepFocus();
  };
  return (
    <DraftPage
      title="Dictionaries"
      lead="Teach search the words that your shoppers use. Edits wait in the draft until you publish."
    >
      {(settings) => (
        <>
          <nav className="draft-tabs" aria-label="Dictionaries">
            {KINDS.map((one) => (
              <Link key={one.key} to={`?kind=${one.key}`} aria-current={one === kind ? "true" : undefined}>
                {one.title} <small>{formatNumber(entriesOf(settings, one).length)}</small>
                {under(problems, one.key).length > 0 && (
                  <TriangleAlert size={15} role="img" aria-label="has problems" />
                )}
              </Link>
            ))}
          </nav>
          <Dictionary
            key={kind.key}
            kind={kind}
            entries={entriesOf(settings, kind)}
            problems={under(problems, kind.key).map((problem) => ({ ...problem, label: "" }))}
          />
          {kind.key === "synonyms" && <Suggestions />}
          {canChange && query && (
            <EntryDialog key={query} kind={KINDS[0]} start={`${formatList([query])}, `} onClose={close} />
          )}
        </>
      )}
    </DraftPage>
  );
}
