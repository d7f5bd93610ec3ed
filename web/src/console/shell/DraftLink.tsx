import { Link } from "react-router";
import { count } from "../format";
import { useIndexStatus, useValidation } from "../indexes";
import { pagePath, useCanChange, useIndex } from "../session";

/** Says on every page that shoppers do not see the draft yet. */
export function DraftLink() {
  const index = useIndex();
  const canChange = useCanChange();
  const changes = useValidation().data?.changes ?? 0;
  const status = useIndexStatus();
  // The draft of a refused first feed is published from the overview.
  if (changes === 0 || !status) return null;
  return (
    <Link className="draft-link" to={pagePath(index, "publications")}>
      <strong>{count(changes, "unpublished change")}</strong> <span>{canChange ? "Review and publish" : "Review"}</span>
    </Link>
  );
}
