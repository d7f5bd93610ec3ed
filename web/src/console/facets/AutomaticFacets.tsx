import { ListChecks, Trash2 } from "lucide-react";
import { ApiError } from "../../client";
import { DialogButton } from "../draft/DialogButton";
import { EditDialog } from "../draft/EditDialog";
import type { Context, FacetOptions } from "../draft/settings";
import { some } from "../format";
import { Badge, Loaded } from "../ui";
import { useAutomaticFacets } from "./automatic";
import { listingFacets } from "./edits";

/** The automatic facets of a context, or without one, of the searches that have none. */
export function AutomaticFacets({ context }: { context?: Context }) {
  const automatic = useAutomaticFacets(context ?? {});
  if (automatic.error instanceof ApiError && automatic.error.status === 422) {
    return (
      <p className="muted">These searches get automatic facets, which show here once the draft’s problems are fixed.</p>
    );
  }
  const listing = (title: string, action: string, facets: FacetOptions[]) => (close: () => void) => (
    <EditDialog title={title} action={action} changed={false} edit={listingFacets(context, facets)} onClose={close}>
      <p>
        These searches will get a fixed list, which you can then edit and reorder.
        {facets.length > 0 && ` It gains: ${some(facets.map(({ name }) => name ?? ""))}.`}
      </p>
      <p>Aisle will no longer add the facets that suit each search, such as sizes for shoes.</p>
    </EditDialog>
  );
  return (
    <Loaded query={automatic}>
      {(facets) => (
        <>
          <ul className="draft-rows" aria-label="Automatic facets">
            {facets.map((facet) => (
              <li key={facet.field}>
                <div className="draft-row">
                  <div>
                    <strong>{facet.name}</strong> <Badge>Automatic</Badge>
                  </div>
                  {facets.length + (context?.facets?.length ?? 0) > 1 && (
                    <DialogButton
                      small
                      variant="quiet"
                      icon={Trash2}
                      aria-label={`Remove ${facet.name ?? ""}`}
                      dialog={listing(
                        `Remove “${facet.name ?? ""}”?`,
                        "Remove",
                        facets.filter((other) => other !== facet),
                      )}
                    />
                  )}
                </div>
              </li>
            ))}
          </ul>
          <div className="spread">
            <p className="muted small">
              {facets.length > 0
                ? "The automatic facets follow the products that are found, so a narrower search may get others."
                : "No further facet suits these products. A narrower search may get automatic ones."}
            </p>
            {facets.length > 0 && (
              <DialogButton small icon={ListChecks} dialog={listing("Choose the facets yourself?", "Save", facets)}>
                Choose them myself
              </DialogButton>
            )}
          </div>
        </>
      )}
    </Loaded>
  );
}
