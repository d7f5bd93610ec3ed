import "../publications/publications.css";
import { Split } from "lucide-react";
import { useState } from "react";
import { percent } from "../analytics/report";
import { count } from "../format";
import { useIndexStatus, useValidation, type Validation } from "../indexes";
import { Differences } from "../publications/Differences";
import { useRelease } from "../publications/useRelease";
import { api, useCanChange } from "../session";
import { Button, Card, Confirm, Empty, Field, Loaded } from "../ui";
import { DEEDS, type Measure } from "./verdict";

const SHARES = [0.5, 0.25, 0.1];

export function StartCard() {
  const validation = useValidation();
  const canChange = useCanChange();
  // The draft as it was on the screen, so that no edit is tried that nobody reviewed.
  const [reviewed, setReviewed] = useState<Validation>();
  const draft = validation.data;
  return (
    <Card
      title="New experiment"
      lead={draft?.changes ? `The draft has ${count(draft.changes, "change")} to try.` : undefined}
      actions={
        canChange &&
        draft &&
        draft.changes > 0 && (
          <Button variant="primary" onClick={() => setReviewed(draft)}>
            Try the draft…
          </Button>
        )
      }
    >
      <Loaded query={validation}>
        {(draft) =>
          draft.changes > 0 ? (
            <Differences {...draft} />
          ) : (
            <Empty icon={Split} title="The draft has nothing to try">
              Edit dictionaries, facets, campaigns or weights, and come back here instead of publishing.
            </Empty>
          )
        }
      </Loaded>
      {reviewed && <StartDialog draft={reviewed} onClose={() => setReviewed(undefined)} />}
    </Card>
  );
}

function StartDialog({ draft, onClose }: { draft: Validation; onClose: () => void }) {
  const release = useRelease();
  const inRecovery = useIndexStatus()?.recovery;
  const [name, setName] = useState("");
  const [share, setShare] = useState(0.5);
  const [measure, setMeasure] = useState<Measure>("conversion_rate");
  return (
    <Confirm
      title={`Try ${count(draft.changes, "change")}?`}
      action="Start"
      blocked={name.trim() === ""}
      onConfirm={() =>
        release(
          (path) =>
            api.POST("/v1/indexes/{index}/experiments", {
              params: { path, header: { "If-Match": draft.etag ?? "*" } },
              body: { name: name.trim().replaceAll(/\s+/g, "-"), share, measure },
            }),
          `The experiment is starting for ${percent(share)} of the shoppers.`,
        )
      }
      onClose={onClose}
    >
      <p>
        The changes move out of the draft and into the variant. Other shoppers keep the published settings.
        {inRecovery && " This also ends recovery mode."}
      </p>
      <Field label="Name" hint="Letters, digits and hyphens. Your pages can see it.">
        <input value={name} maxLength={64} onChange={({ target }) => setName(target.value)} />
      </Field>
      <Field label="Shoppers who get the variant" hint="Half gives an answer soonest.">
        <select value={share} onChange={({ target }) => setShare(Number(target.value))}>
          {SHARES.map((each) => (
            <option key={each} value={each}>
              {percent(each)}
            </option>
          ))}
        </select>
      </Field>
      <Field label="The winner has more shoppers who" hint="Choose what your pages report.">
        <select value={measure} onChange={({ target }) => setMeasure(target.value as Measure)}>
          {Object.entries(DEEDS).map(([each, deed]) => (
            <option key={each} value={each}>
              {deed}
            </option>
          ))}
        </select>
      </Field>
    </Confirm>
  );
}
