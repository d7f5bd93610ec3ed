import "../draft/draft.css";
import { Findings } from "../builds/Findings";
import { Facts } from "../draft/Facts";
import { count, formatTime, sentence } from "../format";
import { useCanChange } from "../session";
import { Badge, Notice } from "../ui";
import { kindOf } from "./kinds";
import { PullProgress } from "./PullProgress";
import { describeInterval } from "./schedule";
import { SourceActions } from "./SourceActions";
import { causeOf, hasPullFailed, type Pull, type Source } from "./sources";

const OUTCOMES: Record<Pull["outcome"], string> = {
  published: "Published",
  unchanged: "Nothing had changed",
  refused: "Refused",
  failed: "Failed",
};

export function SourceEntry({ source }: { source: Source }) {
  const canChange = useCanChange();
  const kind = kindOf(source);
  const { last_pull: pull, last_webhook: webhook } = source;
  const warnings = hasPullFailed(pull) ? 0 : (pull?.build?.warnings?.length ?? 0);
  return (
    <div role="group" aria-label={`Source ${source.name}`} className="source stack">
      <h3>
        {kind.label} <span className="muted">· {source.name}</span>
      </h3>
      <Facts
        facts={[
          ["Address", source.url],
          ["Role", source.role === "update" ? "Updates the products that it names" : "The whole catalog"],
          [
            "Last pull",
            pull ? (
              <Outcome text={OUTCOMES[pull.outcome]} isBad={hasPullFailed(pull)} time={pull.finished_at} />
            ) : (
              "None yet"
            ),
          ],
          ["Next pull", nextPull(source)],
          [
            "Last webhook",
            webhook ? (
              <Outcome
                text={webhook.outcome === "failed" ? "Failed" : "Applied"}
                isBad={webhook.outcome === "failed"}
                time={webhook.received_at}
              />
            ) : (
              kind.webhooks && (source.has_webhook_secret ? "None yet" : "Webhooks are not set up")
            ),
          ],
        ]}
      />
      {source.state !== "idle" && <PullProgress state={source.state} />}
      {pull && hasPullFailed(pull) && (
        <Notice tone="warning" title="The last pull published nothing">
          {causeOf(pull)}
        </Notice>
      )}
      {webhook?.outcome === "failed" && (
        <Notice tone="warning" title="The last webhook was not applied">
          {causeOf(webhook)}
        </Notice>
      )}
      {source.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {sentence(warning)}
        </Notice>
      ))}
      {pull?.build && warnings > 0 && (
        <details className="source-findings">
          <summary>{count(warnings, "warning")} of the last pull</summary>
          <div className="stack">
            <Findings build={pull.build} />
          </div>
        </details>
      )}
      {canChange && <SourceActions source={source} />}
    </div>
  );
}

function Outcome({ text, isBad, time }: { text: string; isBad: boolean; time: string }) {
  return (
    <span className="row">
      <Badge tone={isBad ? "danger" : "success"}>{text}</Badge>
      <time dateTime={time}>{formatTime(time)}</time>
    </span>
  );
}

function nextPull(source: Source): string {
  const interval = describeInterval(source.every_minutes);
  if (!source.next_pull_at) return interval;
  const when = Date.parse(source.next_pull_at) > Date.now() ? `About ${formatTime(source.next_pull_at)}` : "Due now";
  return `${when} (${source.failures > 0 ? "a retry, then " : ""}${interval.toLowerCase()})`;
}
