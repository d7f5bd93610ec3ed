import { useQuery } from "@tanstack/react-query";
import { ArrowRight, Plus } from "lucide-react";
import { bodyOf, type Schemas } from "../../client";
import { DialogButton } from "../draft/DialogButton";
import { Listing } from "../draft/Listing";
import { formatList } from "../draft/lists";
import { formatNumber } from "../format";
import { TryButton } from "../playground/TryButton";
import { api, indexPath, useIndex } from "../session";
import { Card } from "../ui";
import { EntryDialog } from "./EntryDialog";
import { KINDS } from "./kinds";

/** What shoppers retyped. It shows nothing while there is nothing to suggest. */
export function Suggestions() {
  const index = useIndex();
  const { data } = useQuery({
    // Under the draft's key, since a suggestion goes once the draft has it.
    queryKey: ["settings", index, "suggested synonyms"],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/v1/indexes/{index}/suggested-synonyms", { params: { path: indexPath(index) }, signal })),
  });
  if (!data?.data.length) return null;
  return (
    <Card
      title="Suggested synonyms"
      lead="Shoppers searched for the first words, chose nothing, tried the second, and then chose a product. Add those that mean the same."
    >
      <Listing label="Search suggestions" items={data.data} textOf={({ typed, retyped }) => `${typed} ${retyped}`}>
        {(shown) => (
          <ul className="draft-rows">
            {shown.map((one) => (
              <Suggestion key={`${one.typed}\n${one.retyped}`} {...one} />
            ))}
          </ul>
        )}
      </Listing>
    </Card>
  );
}

function Suggestion({ typed, retyped, people, found_nothing }: Schemas["SuggestedSynonym"]) {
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
        <DialogButton
          small
          icon={Plus}
          aria-label={`Add ${typed} and ${retyped} as synonyms`}
          dialog={(close) => <EntryDialog kind={KINDS[0]} start={formatList([typed, retyped])} onClose={close} />}
        >
          Add
        </DialogButton>
      </div>
    </li>
  );
}
