import { ArrowDown, ArrowUp, Pencil, Plus } from "lucide-react";
import { DialogButton } from "../draft/DialogButton";
import { useSave } from "../draft/draft";
import { ProblemList } from "../draft/ProblemList";
import type { Problem } from "../draft/problems";
import { RemoveButton } from "../draft/RemoveButton";
import type { Context, FacetOptions } from "../draft/settings";
import { describeWhen } from "../draft/when";
import { count } from "../format";
import { useCanChange } from "../session";
import { Badge, Button, Card, Notice } from "../ui";
import { ContextDialog } from "./ContextDialog";
import { type Facet, movingFacet, optionsOf, removingContext, removingFacet } from "./edits";
import { FacetDialog } from "./FacetDialog";
import { formatRanges } from "./ranges";
import { TYPES } from "./types";

export function ContextCard({ context, problems }: { context: Context; problems: Problem[] }) {
  const canChange = useCanChange();
  const save = useSave();
  const name = context.name || "Unnamed context";
  const facets = context.facets ?? [];

  const actions = (
    <>
      {context.fallback && <Badge tone="success">Fallback</Badge>}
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
      <RemoveButton name={name} edit={removingContext(context)} />
    </>
  );
  const move = (facet: Facet, place: number, step: -1 | 1) => {
    const [label, way] = [labelOf(facet), step < 0 ? "up" : "down"];
    const other = facets[place + step];
    return (
      <Button
        small
        variant="quiet"
        icon={step < 0 ? ArrowUp : ArrowDown}
        aria-label={`Move ${label} ${way}`}
        aria-disabled={other === undefined}
        onClick={() =>
          other && save.mutate({ edit: movingFacet(context, facet, step, other), done: `Moved ${label} ${way}` })
        }
      />
    );
  };

  return (
    <Card
      title={name}
      lead={context.fallback ? "Searches that no other context is for" : describeWhen(context.when)}
      actions={actions}
    >
      <ProblemList problems={problems} />
      <Notice error={save.error} />
      {facets.length === 0 && <p className="muted">These searches get no facets.</p>}
      <ol className="draft-rows">
        {facets.map((facet, place) => (
          <li key={`${optionsOf(facet).field} ${String(twinsBefore(facets, place))}`}>
            <div className="draft-row">
              <div>
                <strong>{labelOf(facet)}</strong>
                <p className="muted small">{describe(optionsOf(facet))}</p>
              </div>
              {canChange && move(facet, place, -1)}
              {canChange && move(facet, place, 1)}
              <DialogButton
                small
                variant="quiet"
                icon={Pencil}
                aria-label={`Edit ${labelOf(facet)}`}
                dialog={(close) => <FacetDialog context={context} facet={facet} onClose={close} />}
              />
              <RemoveButton name={labelOf(facet)} edit={removingFacet(context, facet)} />
            </div>
          </li>
        ))}
      </ol>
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
