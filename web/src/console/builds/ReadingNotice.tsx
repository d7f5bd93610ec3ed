import { Link } from "react-router";
import { count } from "../format";
import { useIndexStatus } from "../indexes";
import { pagePath } from "../session";
import { Notice } from "../ui";
import type { UnpublishedReading } from "./reading";

/** Warns that a feed would be read without what the draft says about reading it. */
export function ReadingNotice({ unpublished }: { unpublished?: UnpublishedReading }) {
  const status = useIndexStatus();
  if (!unpublished) return null;
  const { labels, others } = unpublished;
  return (
    <Notice
      tone="warning"
      title={`Your changes to ${labels.map((label) => `“${label}”`).join(" and ")} are not published`}
      action={status && <Link to={pagePath(status.name, "publications")}>Review the draft</Link>}
    >
      A feed is read without them until the draft is published.
      {others > 0 && ` That also publishes its ${count(others, "other change")}.`}
    </Notice>
  );
}
