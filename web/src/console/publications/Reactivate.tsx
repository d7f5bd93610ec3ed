import { useState } from "react";
import { count, formatTime } from "../format";
import { useValidation } from "../indexes";
import { api } from "../session";
import { Confirm, Notice } from "../ui";
import type { Publication } from "./publication";
import { useRelease } from "./useRelease";

export function Reactivate({ publication, onClose }: { publication: Publication; onClose: () => void }) {
  const release = useRelease();
  const hasEdits = Boolean(useValidation().data?.changes);
  const [withCatalog, setWithCatalog] = useState(false);
  const number = String(publication.number);
  return (
    <Confirm
      title={`Reactivate publication ${number}?`}
      action="Reactivate"
      danger={withCatalog}
      onConfirm={() =>
        release(
          (path) =>
            api.POST("/v1/indexes/{index}/publications/{number}/reactivate", {
              params: { path: { ...path, number: publication.number } },
              body: { with_catalog: withCatalog },
            }),
          `Publication ${number} is being reactivated.`,
        )
      }
      onClose={onClose}
    >
      <p>Shoppers get the settings of {formatTime(publication.created_at)} again, as a new publication.</p>
      <p>
        What is private now stays private, and what was private then becomes private again. The same goes for limits on
        who may search and on the filters that shoppers may use.
      </p>
      <label className="check">
        <input type="checkbox" checked={withCatalog} onChange={(event) => setWithCatalog(event.target.checked)} />
        <span>
          Bring back its {count(publication.products, "product")} too
          <br />
          <span className="muted small">This undoes every feed and product change since then.</span>
        </span>
      </label>
      {hasEdits && (
        <Notice tone="warning">The draft stays as it is, so publishing it would replace these settings.</Notice>
      )}
    </Confirm>
  );
}
