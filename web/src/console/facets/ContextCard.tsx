import { Pencil, Plus } from "lucide-react";
import { DialogButton } from "../draft/DialogButton";
import { useSave } from "../draft/draft";
import { MoveButtons } from "../draft/MoveButtons";
import { ProblemList } from "../draft/ProblemList";
import type { Problem } from "../draft/problems";
import { RemoveButton } from "../draft/RemoveButton";
import type { Context, FacetOptions } from "../draft/settings";
import { describeWhen } from "../draft/when";
import { count } from "../format";
import { Badge, Card, Notice } from "../ui";
import { AutomaticFacets } from "./AutomaticFacets";
import { ContextDialog } from "./ContextDialog";
import { type Facet, hasAutomaticFacets, movingFacet, optionsOf, removingContext, removingFacet } from "./edits";
import { FacetDialog } from "./FacetDialog";
import { formatRanges } from "./ranges";
import { TYPES } from "./types";

export function ContextCard({ context, problems }: { context: Context; problems: Problem[] }) {
  const save = useSave();
  const name = context.name || "Unnamed context";
  const facets = context.facets ?? [];

  const actions = (
    <>
      {context.fallback && <Badge>Fallback</Badge>}
      <DialogButton small icon={Plus} dialog={(close) => <FacetDialog context={context} onClose={close} />}>
        Add facet
      </DialogButton>
      <DialogButton
        small
        variant="quiet"
        icon={Pencil}
        aria-label={`Edit ${name}`}
        dialog={(close) => <ContextDialog context={context} onClose={close} />}
      />
      {!(context.fallback && facets.length === 0) && (
        <RemoveButton
          name={name}
          edit={removingContext(context)}
          note={context.fallback ? "Its searches then get the automatic facets." : undefined}
        />
      )}
    </>
  );
  const mayReturn = context.auto_facets === true || facets.length === 1;

  return (
    <Card
      title={name}
      lead={context.fallback ? "Searches that no other context is for" : describeWhen(context.when)}
      actions={actions}
    >
      <ProblemList problems={problems} />
      <Notice error={save.error} />
      <ol className="draft-rows">
        {facets.map((facet, place) => (
          <li key={`${optionsOf(facet).field} ${String(twinsBefore(facets, place))}`}>
            <div className="draft-row">
              <div>
                <strong>{labelOf(facet)}</strong>
                <p className="muted small">{describe(optionsOf(facet))}</p>
              </div>
              <MoveButtons
                name={labelOf(facet)}
                neighbours={[facets[place - 1], facets[place + 1]]}
                onMove={(side, other, done) => save.mutate({ edit: movingFacet(context, facet, side, other), done })}
              />
              <DialogButton
                small
                variant="quiet"
                icon={Pencil}
                aria-label={`Edit ${labelOf(facet)}`}
                dialog={(close) => <FacetDialog context={context} facet={facet} onClose={close} />}
              />
              <RemoveButton
                name={labelOf(facet)}
                edit={removingFacet(context, facet)}
                note={
                  mayReturn ? "These searches get automatic facets, so it may come back as one of those." : undefined
                }
              />
            </div>
          </li>
        ))}
      </ol>
      {hasAutomaticFacets(context) && <AutomaticFacets context={context} />}
    </Card>
  );
}

/** What shoppers read, as the engine derives it from the field. */
function labelOf(facet: Facet): string {
  const { name, field } = optionsOf(facet);
  return (
    name ??
    field
      .replace(/^.*\./, "")
      .replaceAll("_", " ")
      .replace(/^./u, (first) => first.toUpperCase())
  );
}

function describe({ field, type, size, ranges }: FacetOptions): string {
  return [field, TYPES.get(type ?? ""), size !== undefined && `up to ${count(size, "value")}`, formatRanges(ranges)]
    .filter(Boolean)
    .join(" · ");
}

function twinsBefore(facets: Facet[], place: number): number {
  const fields = facets.map((facet) => optionsOf(facet).field);
  return fields.slice(0, place).filter((field) => field === fields[place]).length;
}
