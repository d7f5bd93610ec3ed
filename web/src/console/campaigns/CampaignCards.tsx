import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { useTitles } from "../draft/catalog";
import { DialogButton } from "../draft/DialogButton";
import { useSave } from "../draft/draft";
import { MoveButtons } from "../draft/MoveButtons";
import { ProblemList } from "../draft/ProblemList";
import type { Problem } from "../draft/problems";
import { RemoveButton } from "../draft/RemoveButton";
import type { Campaign } from "../draft/settings";
import { exampleOf } from "../draft/when";
import { TryButton } from "../playground/TryButton";
import { useCanChange } from "../session";
import { Badge, Button, Card, Notice } from "../ui";
import { describeAudience } from "./audience";
import { CampaignDialog } from "./CampaignDialog";
import { CampaignFacts, namedIn } from "./CampaignFacts";
import { movingCampaign, removingCampaign, savingCampaign } from "./edits";
import { describeSchedule } from "./schedule";
import type { Status } from "./states";

export interface Row {
  campaign: Campaign;
  /** It stays the same when the campaign moves. */
  key: string;
  status?: Status;
  problems: Problem[];
}

/** Campaigns of the draft, in their order. */
export function CampaignCards({ rows }: { rows: Row[] }) {
  const save = useSave();
  const titleOf = useTitles(rows.flatMap(({ campaign }) => namedIn(campaign)));
  return (
    <>
      <Notice error={save.error} />
      {rows.map((row, place) => {
        const { campaign } = row;
        const name = nameOf(campaign);
        return (
          <CampaignCard key={row.key} row={row} titleOf={titleOf}>
            <TryButton name={name} trial={exampleOf(campaign.when)} />
            {rows.length > 1 && (
              <MoveButtons
                name={name}
                neighbours={[rows[place - 1]?.campaign, rows[place + 1]?.campaign]}
                onMove={(side, other, done) => save.mutate({ edit: movingCampaign(campaign, side, other), done })}
              />
            )}
            <DialogButton
              small
              variant="quiet"
              icon={Pencil}
              aria-label={`Edit ${name}`}
              dialog={(close) => <CampaignDialog campaign={campaign} onClose={close} />}
            />
            <RemoveButton name={name} edit={removingCampaign(campaign)} />
          </CampaignCard>
        );
      })}
    </>
  );
}

/** Campaigns that are published, though the draft lacks them. */
export function RemovedCampaignCards({ rows }: { rows: Row[] }) {
  const save = useSave();
  const canChange = useCanChange();
  const titleOf = useTitles(rows.flatMap(({ campaign }) => namedIn(campaign)));
  return (
    <>
      <Notice error={save.error} />
      {rows.map((row) => (
        <CampaignCard key={row.key} row={row} titleOf={titleOf}>
          {canChange && (
            <Button
              small
              busy={save.isPending}
              aria-label={`Put back ${nameOf(row.campaign)}`}
              onClick={() =>
                save.mutate({ edit: savingCampaign(undefined, row.campaign), done: "Put back at the end of the draft" })
              }
            >
              Put back
            </Button>
          )}
        </CampaignCard>
      ))}
    </>
  );
}

function CampaignCard({ row, titleOf, children }: { row: Row; titleOf: (id: string) => string; children: ReactNode }) {
  const { campaign, status, problems } = row;
  return (
    <Card
      title={nameOf(campaign)}
      lead={[describeAudience(campaign), describeSchedule(campaign)].filter(Boolean).join(", ")}
      actions={
        <>
          {status && <Badge tone={status.tone}>{status.label}</Badge>}
          <div className="row">{children}</div>
        </>
      }
    >
      {status?.note && <p className="small">{status.note}</p>}
      <ProblemList problems={problems} />
      <CampaignFacts campaign={campaign} titleOf={titleOf} />
    </Card>
  );
}

function nameOf(campaign: Campaign): string {
  return campaign.name || "Unnamed campaign";
}
