import { useState } from "react";
import { count, formatTime } from "../format";
import { useValidation } from "../indexes";
import { api } from "../session";
import { Confirm, Notice } from "../ui";
import { Differences } from "./Differences";
import type { Publication } from "./publication";
import { useRelease } from "./useRelease";

export function Reactivate({ publication, onClose }: { publication: Publication; onClose: () => void }) {
  const release = useRelease();
  const draft = useValidation().data;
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
          `Publication ${number} is being reactivated. Shoppers get it with the next build.`,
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
      {draft && draft.changes > 0 ? (
        <Notice title={`The draft has ${count(draft.changes, "unpublished change")}`}>
          <p>
            It will hold the restored settings and only these edits, so publishing it does not undo this. An edit to a
            campaign, a context or synonyms that publication {number} lacks is set aside.
          </p>
          <Differences {...draft} label="Unpublished changes" />
        </Notice>
      ) : (
        <p className="muted">The draft will hold the restored settings too.</p>
      )}
    </Confirm>
  );
}
