import { Pencil } from "lucide-react";
import { useTitles } from "../draft/catalog";
import { DialogButton } from "../draft/DialogButton";
import { Facts } from "../draft/Facts";
import { ProblemList } from "../draft/ProblemList";
import type { Problem } from "../draft/problems";
import { RemoveButton } from "../draft/RemoveButton";
import type { Campaign } from "../draft/settings";
import { describeWhen, queriesOf } from "../draft/when";
import { TryButton } from "../playground/TryButton";
import { Badge, Card } from "../ui";
import { CampaignDialog } from "./CampaignDialog";
import { removingCampaign } from "./edits";
import { describeSchedule, stateOf } from "./schedule";
import { type Chosen, valuesOf } from "./values";

const MOST_NAMED = 5;
const TONES = { Running: "success", Scheduled: "warning", Ended: "neutral" } as const;

export function CampaignCards({ rows }: { rows: { campaign: Campaign; place: number; problems: Problem[] }[] }) {
  const cards = rows.map((row) => ({ ...row, values: valuesOf(row.campaign) }));
  const named = cards.flatMap(({ values }) => [
    ...values.pins.slice(0, MOST_NAMED),
    ...values.hidden.slice(0, MOST_NAMED),
  ]);
  const titleOf = useTitles(named.map(({ id }) => id));
  const list = (chosen: Chosen[]) =>
    chosen
      .slice(0, MOST_NAMED)
      .map(({ id, position }) => titleOf(id) + (position ? ` at ${position}` : ""))
      .concat(chosen.length > MOST_NAMED ? `and ${String(chosen.length - MOST_NAMED)} more` : [])
      .join(", ");

  return cards.map(({ campaign, place, problems, values }) => {
    const name = campaign.name || "Unnamed campaign";
    const { when } = campaign;
    const state = stateOf(campaign);
    const trial = { q: queriesOf(when)[0] ?? "", category: when?.category, scope: when?.scope };
    const actions = (
      <>
        <Badge tone={TONES[state]}>{state}</Badge>
        <TryButton name={name} trial={trial} />
        <DialogButton
          small
          variant="quiet"
          icon={Pencil}
          aria-label={`Edit ${name}`}
          dialog={(close) => <CampaignDialog campaign={campaign} onClose={close} />}
        />
        <RemoveButton name={name} edit={removingCampaign(campaign)} />
      </>
    );
    return (
      <Card
        key={place}
        title={name}
        lead={[describeWhen(when), describeSchedule(campaign)].filter(Boolean).join(", ")}
        actions={actions}
      >
        <ProblemList problems={problems} />
        <Facts
          facts={[
            ["Pins", list(values.pins)],
            ["Boosts", values.boost && <code>{values.boost}</code>],
            ["To positions", values.boost && values.positions],
            ["Buries", values.bury && <code>{values.bury}</code>],
            ["Hides", list(values.hidden)],
            ["Redirects to", values.redirect],
            ["Tags", values.tags],
          ]}
        />
      </Card>
    );
  });
}
