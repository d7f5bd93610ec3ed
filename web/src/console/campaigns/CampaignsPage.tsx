import { Megaphone, Plus } from "lucide-react";
import { DialogButton } from "../draft/DialogButton";
import { DraftPage } from "../draft/DraftPage";
import { Listing } from "../draft/Listing";
import { under, useProblems } from "../draft/problems";
import type { Campaign } from "../draft/settings";
import { some } from "../format";
import { Card, Empty, Notice } from "../ui";
import { describeAudience } from "./audience";
import { CampaignCards, RemovedCampaignCards, type Row } from "./CampaignCards";
import { CampaignDialog } from "./CampaignDialog";
import { statusOf, statusOfRemoved, useCampaignStates } from "./states";

export function CampaignsPage() {
  const add = (
    <DialogButton variant="primary" icon={Plus} dialog={(close) => <CampaignDialog onClose={close} />}>
      Add campaign
    </DialogButton>
  );
  return (
    <DraftPage
      title="Campaigns"
      lead="Arrange some searches, for a while or for good. Where two campaigns disagree, the earlier one in this list wins."
      actions={add}
    >
      {({ campaigns = [] }) => <Campaigns campaigns={campaigns} />}
    </DraftPage>
  );
}

function Campaigns({ campaigns }: { campaigns: Campaign[] }) {
  const problems = under(useProblems(), "campaigns");
  const { data, error } = useCampaignStates();
  // A badge that can no longer be confirmed is not shown.
  const states = error ? undefined : data;
  const named = new Set<string>();
  const rows = campaigns.map((campaign, place): Row => {
    const { name = "" } = campaign;
    const key = name && !named.has(name) ? `named ${name}` : String(place);
    named.add(name);
    const state = states?.data[place]?.name === name ? states.data[place] : undefined;
    return { campaign, key, status: state && statusOf(state), problems: under(problems, `[${String(place)}]`) };
  });
  const removed = (states?.live_only ?? []).map((one, place): Row => ({
    campaign: one.campaign,
    key: String(place),
    status: statusOfRemoved(one),
    problems: [],
  }));
  const blocking = rows.filter((row) => row.problems.some(({ isWarning }) => !isWarning));
  const textOf = ({ campaign, status }: Row) => [campaign.name, describeAudience(campaign), status?.label].join(" ");
  return (
    <>
      <Notice error={error} title="It is not known which campaigns are running" />
      <Notice tone="warning">
        {blocking.length > 0 &&
          `The draft cannot be published until you fix: ${some(blocking.map(({ campaign }) => campaign.name || "an unnamed campaign"))}.`}
      </Notice>
      <Notice>
        {states?.experiment && `The experiment “${states.experiment}” gives some shoppers other campaigns than these.`}
      </Notice>
      {rows.length > 0 ? (
        <Listing label="Search campaigns" items={rows} textOf={textOf}>
          {(shown) => <CampaignCards rows={shown} />}
        </Listing>
      ) : (
        <Card>
          <Empty icon={Megaphone} title={removed.length > 0 ? "No campaigns in the draft" : "No campaigns yet"}>
            Pinning or hiding a product in the playground starts one too.
          </Empty>
        </Card>
      )}
      <RemovedCampaignCards rows={removed} />
    </>
  );
}
