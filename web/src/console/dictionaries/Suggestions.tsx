import { useQuery } from "@tanstack/react-query";
import { ArrowRight, Plus, X } from "lucide-react";
import { useState } from "react";
import { bodyOf, type Schemas } from "../../client";
import { DialogButton } from "../draft/DialogButton";
import { keepFocus } from "../draft/focus";
import { Listing } from "../draft/Listing";
import { formatList } from "../draft/lists";
import { formatNumber } from "../format";
import { TryButton } from "../playground/TryButton";
import { api, indexPath, useCanChange, useIndex } from "../session";
import { Button, Card, toast } from "../ui";
import { useDismissed } from "./dismissed";
import { EntryDialog } from "./EntryDialog";
import { KINDS } from "./kinds";
import { SynonymBadge } from "./SynonymBadge";

type Suggested = Schemas["SuggestedSynonym"];

/** What shoppers retyped. One that is accepted stays for this visit, to say what has become of it. */
export function Suggestions() {
  const index = useIndex();
  const { data } = useQuery({
    // Under the draft's key, since a suggestion goes once the draft has it.
    queryKey: ["settings", index, "suggested synonyms"],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/v1/indexes/{index}/suggested-synonyms", { params: { path: indexPath(index) }, signal })),
  });
  const open = new Map(data?.data.map((one) => [keyOf(one), one]));
  const [seen, setSeen] = useState(open);
  if ([...open.keys()].some((key) => !seen.has(key))) setSeen(new Map([...seen, ...open]));
  const [dismissed, setDismissed] = useDismissed();
  if (seen.size === 0) return null;
  const listed = [...seen.values()].filter((one) => !dismissed.has(keyOf(one)));
  const dismiss = (one: Suggested) => {
    setDismissed([...dismissed, keyOf(one)]);
    toast("Dismissed in this browser");
    keepFocus();
  };
  const restore = () => {
    setDismissed([]);
    keepFocus();
  };
  return (
    <Card
      title="Suggested synonyms"
      lead="Shoppers searched for the first words, chose nothing, tried the second, and then chose a product. Add those that mean the same."
      actions={
        listed.length < seen.size && (
          <Button small onClick={restore}>
            Show {formatNumber(seen.size - listed.length)} dismissed
          </Button>
        )
      }
    >
      {listed.length > 0 && (
        <Listing label="Search suggestions" items={listed} textOf={({ typed, retyped }) => `${typed} ${retyped}`}>
          {(shown) => (
            <ul className="draft-rows">
              {shown.map((one) => (
                <Suggestion key={keyOf(one)} {...one} isOpen={open.has(keyOf(one))} onDismiss={() => dismiss(one)} />
              ))}
            </ul>
          )}
        </Listing>
      )}
    </Card>
  );
}

function keyOf({ typed, retyped }: Suggested): string {
  return `${typed}\n${retyped}`;
}

function Suggestion({
  typed,
  retyped,
  people,
  found_nothing,
  isOpen,
  onDismiss,
}: Suggested & { isOpen: boolean; onDismiss: () => void }) {
  const canChange = useCanChange();
  return (
    <li>
      <div className="draft-row">
        <div className="entry-words">
          <strong>{typed}</strong> <ArrowRight size={15} role="img" aria-label="was retyped as" />{" "}
          <span>{retyped} </span>
          <small>
            {formatNumber(people)} shoppers
            {found_nothing > 0 && `, of whom ${formatNumber(found_nothing)} first found nothing`}
          </small>
        </div>
        <TryButton name={typed} trial={{ q: typed }} />
        {isOpen ? (
          <DialogButton
            small
            icon={Plus}
            aria-label={`Add ${typed} and ${retyped} as synonyms`}
            dialog={(close) => <EntryDialog kind={KINDS[0]} start={formatList([typed, retyped])} onClose={close} />}
          >
            Add
          </DialogButton>
        ) : (
          <SynonymBadge query={typed} />
        )}
        {isOpen && canChange && (
          <Button small variant="quiet" icon={X} aria-label={`Dismiss ${typed} and ${retyped}`} onClick={onDismiss} />
        )}
      </div>
    </li>
  );
}
