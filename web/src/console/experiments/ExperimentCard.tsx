import { useState } from "react";
import { percent } from "../analytics/report";
import { formatTime } from "../format";
import { useRelease } from "../publications/useRelease";
import { api, useCanChange } from "../session";
import { Button, Card, Confirm, Notice } from "../ui";
import { ArmTable } from "./ArmTable";
import { type Arm, type ExperimentReport, verdictOf } from "./verdict";

export function ExperimentCard({ report }: { report: ExperimentReport }) {
  const canChange = useCanChange();
  const [keep, setKeep] = useState<Arm>();
  const { tone, title, text } = verdictOf(report);
  const changed = Object.keys(report.settings).join(", ").replaceAll("_", " ") || "settings";
  const button = (arm: Arm, label: string) => (
    <Button variant={hasWon(report, arm) ? "primary" : "secondary"} onClick={() => setKeep(arm)}>
      {label}…
    </Button>
  );
  return (
    <Card
      title={report.name}
      lead={`Since ${formatTime(report.started_at)}, ${percent(report.share)} of the shoppers get the variant’s ${changed}.`}
      actions={
        canChange && (
          <>
            {button("control", "Keep the control")}
            {button("variant", "Publish the variant")}
          </>
        )
      }
    >
      <Notice tone="warning" title="Paused">
        {report.paused && "While recovery mode is on, nobody gets the variant."}
      </Notice>
      <Notice tone={tone} title={title}>
        {text}
      </Notice>
      {report.as_of && <ArmTable report={report} asOf={report.as_of} />}
      <details>
        <summary className="muted small">Show the variant’s settings</summary>
        <pre className="variant-settings">{JSON.stringify(report.settings, null, 2)}</pre>
      </details>
      {keep && <EndDialog report={report} keep={keep} onClose={() => setKeep(undefined)} />}
    </Card>
  );
}

function hasWon(report: ExperimentReport, arm: Arm): boolean {
  return report.verdict === arm && !report.sample_ratio_mismatch;
}

function EndDialog({ report, keep, onClose }: { report: ExperimentReport; keep: Arm; onClose: () => void }) {
  const release = useRelease();
  const isVariant = keep === "variant";
  return (
    <Confirm
      title={isVariant ? "Publish the variant for everyone?" : "Keep the published settings for everyone?"}
      action="End the experiment"
      onConfirm={() =>
        release(
          (path) =>
            api.POST("/v1/indexes/{index}/experiments/{name}/end", {
              params: { path: { ...path, name: report.name } },
              body: { keep },
            }),
          isVariant ? "The variant is being published for everyone." : "Everyone is going back to the control.",
        )
      }
      onClose={onClose}
    >
      <p>
        {!hasWon(report, keep) && `The figures do not show that the ${keep} is better. `}
        The experiment ends with the next build, and its figures are not kept. Edits in the draft stay unpublished.
        {report.paused && " This also ends recovery mode."}
      </p>
    </Confirm>
  );
}
