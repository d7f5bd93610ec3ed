import { Plus } from "lucide-react";
import { DialogButton } from "../draft/DialogButton";
import { DraftPage } from "../draft/DraftPage";
import { ProblemList } from "../draft/ProblemList";
import { under, useProblems } from "../draft/problems";
import { Card } from "../ui";
import { AutomaticFacets } from "./AutomaticFacets";
import { ContextCard } from "./ContextCard";
import { ContextDialog } from "./ContextDialog";
import { FacetDialog } from "./FacetDialog";

export function FacetsPage() {
  const problems = under(useProblems(), "contexts");
  const addContext = (
    <DialogButton variant="primary" icon={Plus} dialog={(close) => <ContextDialog onClose={close} />}>
      Add context
    </DialogButton>
  );
  const addFacet = (
    <DialogButton small icon={Plus} dialog={(close) => <FacetDialog onClose={close} />}>
      Add facet
    </DialogButton>
  );
  return (
    <DraftPage
      title="Facets"
      lead="The filters beside the results. A context gives a category or a search its own, and the most specific one wins."
      actions={addContext}
    >
      {({ contexts = [] }) => (
        <>
          <ProblemList
            problems={problems
              .filter(({ path }) => path === "")
              .map((problem) => ({
                ...problem,
                text: "exactly one must be the fallback. Edit a context to choose it.",
              }))}
          />
          {contexts.length === 0 && (
            <Card
              title="All searches"
              lead="Aisle chooses their facets. One that you add comes first, and the automatic ones stay."
              actions={addFacet}
            >
              <AutomaticFacets />
            </Card>
          )}
          {contexts.map((context, place) => (
            <ContextCard key={place} context={context} problems={under(problems, `[${String(place)}]`)} />
          ))}
        </>
      )}
    </DraftPage>
  );
}
