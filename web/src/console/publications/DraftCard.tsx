import { CircleCheck } from "lucide-react";
import { useState } from "react";
import { useDraft } from "../draft/draft";
import { findingInWords } from "../draft/wording";
import { FieldChanges } from "../fields/FieldChanges";
import { count } from "../format";
import { useIndexStatus, useValidation, type Validation } from "../indexes";
import { api, useCanChange } from "../session";
import { Button, Card, Confirm, Empty, Loaded, Notice } from "../ui";
import { Differences } from "./Differences";
import { SetAside } from "./SetAside";
import { useRelease } from "./useRelease";

export function DraftCard() {
  const validation = useValidation();
  const canChange = useCanChange();
  const inRecovery = useIndexStatus()?.recovery;
  const release = useRelease();
  // The draft as it was on the screen, so that an edit that nobody reviewed is neither published nor discarded.
  const [asked, setAsked] = useState<{ to: "publish" | "discard"; draft: Validation }>();
  const draft = validation.data;
  const header = { "If-Match": asked?.draft.etag ?? "*" };

  return (
    <Card
      title="Draft"
      lead={draft?.changes ? `${count(draft.changes, "change")} that shoppers do not see yet.` : undefined}
      actions={
        canChange &&
        draft &&
        draft.changes > 0 && (
          <>
            <Button onClick={() => setAsked({ to: "discard", draft })}>Discard…</Button>
            <Button variant="primary" disabled={!draft.valid} onClick={() => setAsked({ to: "publish", draft })}>
              Publish…
            </Button>
          </>
        )
      }
    >
      <Loaded query={validation}>{(draft) => <Review draft={draft} />}</Loaded>
      {asked?.to === "publish" && (
        <Confirm
          title={`Publish ${count(asked.draft.changes, "change")}?`}
          action="Publish"
          onConfirm={() =>
            release(
              (path) => api.POST("/v1/indexes/{index}/publications", { params: { path, header } }),
              "The draft is being published.",
            )
          }
          onClose={() => setAsked(undefined)}
        >
          <p>
            Shoppers get the new settings with the next build, and you can go back at any time.
            {inRecovery && " This also ends recovery mode."}
          </p>
          <FieldChanges />
          <Warnings draft={asked.draft} />
        </Confirm>
      )}
      {asked?.to === "discard" && (
        <Confirm
          title={`Discard ${count(asked.draft.changes, "change")}?`}
          action="Discard"
          danger
          onConfirm={() =>
            release(
              (path) => api.DELETE("/v1/indexes/{index}/settings", { params: { path, header } }),
              "The changes have been discarded.",
            )
          }
          onClose={() => setAsked(undefined)}
        >
          <p>The draft goes back to what is published, for everyone who works on it. This cannot be undone.</p>
        </Confirm>
      )}
    </Card>
  );
}

function Review({ draft }: { draft: Validation }) {
  return (
    <>
      {!draft.valid && (
        <Notice tone="danger" title={`Fix ${count(draft.problems.length, "problem")} before you publish`}>
          <Details findings={draft.problems} />
        </Notice>
      )}
      <Warnings draft={draft} />
      <SetAside draft={draft} />
      {draft.changes > 0 ? (
        <Differences {...draft} />
      ) : (
        <Empty icon={CircleCheck} title="Everything is published">
          Edits to fields, dictionaries, facets and campaigns wait here for your review.
        </Empty>
      )}
    </>
  );
}

function Warnings({ draft: { warnings } }: { draft: Validation }) {
  return (
    <Notice tone="warning" title="Some settings may not do what you expect">
      {warnings.length > 0 && <Details findings={warnings} />}
    </Notice>
  );
}

function Details({ findings }: { findings: { detail: string }[] }) {
  const settings = useDraft().data;
  return (
    <ul>
      {findings.map(({ detail }, place) => (
        <li key={place}>{findingInWords(detail, settings)}</li>
      ))}
    </ul>
  );
}
