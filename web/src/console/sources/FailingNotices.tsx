import { count } from "../format";
import { Notice } from "../ui";
import { causeOf, hasPullFailed, useSources } from "./sources";

export function FailingNotices() {
  const failing = (useSources().data ?? []).filter((source) => source.failing);
  return failing.map(({ name, failures, last_pull: pull, last_webhook: webhook }) => {
    const isPull = hasPullFailed(pull) && (failures > 1 || webhook?.outcome !== "failed");
    const last = isPull ? pull : webhook;
    return (
      <Notice key={name} tone="danger" title={`The source “${name}” keeps failing`}>
        <p>
          {isPull ? `${count(failures, "pull")} in a row failed` : "Its webhooks are not being applied"}, so search may
          be behind the shop.
        </p>
        {last && <p>{causeOf(last)}</p>}
      </Notice>
    );
  });
}
