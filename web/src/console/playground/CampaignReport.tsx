import { PinOff } from "lucide-react";
import { useTitles } from "../draft/catalog";
import { count } from "../format";
import { Badge, Button, Card } from "../ui";
import { nameOf, type Outcome } from "./report";
import type { Placing } from "./usePlacing";

/** Up to this many campaigns that did not apply are listed without a click. */
const FEW = 5;

/** Which campaigns applied to the search, where their pins stand, and why each other one did not apply. */
export function CampaignReport({ report, placing }: { report: Outcome[]; placing?: Placing }) {
  const applied = report.filter((outcome) => outcome.applied);
  const others = report.filter((outcome) => !outcome.applied);
  const titleOf = useTitles(applied.flatMap(({ pins }) => pins.map(({ product_id }) => product_id)));
  if (report.length === 0) return null;
  const heading = ({ name, position }: Outcome) => <strong>{name || `Campaign ${String(position + 1)}`}</strong>;
  return (
    <Card
      title="Campaigns"
      lead={applied.length === 0 ? "None applied to this search." : applied.length > 1 && "The strongest comes first."}
    >
      {applied.length > 0 && (
        <ul className="draft-rows campaign-report" aria-label="Applied" tabIndex={-1}>
          {applied.map((outcome) => (
            <li key={outcome.position}>
              <p className="row">
                {heading(outcome)} <Badge tone="success">Applied</Badge>
              </p>
              {outcome.detail && <p className="muted small">{outcome.detail}</p>}
              {outcome.pins.map(({ product_id: id, asked, placed, detail }) => (
                <div key={id} className="draft-row small">
                  <p className={placed === asked ? "muted" : "pin-astray"}>
                    {titleOf(id)} is pinned at {asked + 1}
                    {placed === undefined && ", with no effect"}. {detail}
                  </p>
                  {placing && placed === undefined && (
                    <Button
                      small
                      variant="quiet"
                      icon={PinOff}
                      title="Unpin"
                      aria-label={`Unpin ${titleOf(id)} in ${nameOf(outcome)}`}
                      onClick={() => placing.unpin(outcome, id, { ids: [], title: titleOf(id) })}
                    />
                  )}
                </div>
              ))}
            </li>
          ))}
        </ul>
      )}
      {others.length > 0 && (
        <details open={others.length <= FEW}>
          <summary>{count(others.length, "campaign")} did not apply</summary>
          <ul className="draft-rows campaign-report" aria-label="Not applied">
            {others.map((outcome) => (
              <li key={outcome.position}>
                {heading(outcome)}
                <p className="muted small">{outcome.detail}</p>
              </li>
            ))}
          </ul>
        </details>
      )}
    </Card>
  );
}
