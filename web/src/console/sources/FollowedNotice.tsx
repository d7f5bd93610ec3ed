import { Link } from "react-router";
import { pagePath, useIndex } from "../session";
import { Notice } from "../ui";
import { replacesCatalog, useSources } from "./sources";

/** Warns that an uploaded catalog will not last. */
export function FollowedNotice() {
  const index = useIndex();
  const source = useSources().data?.find(replacesCatalog);
  if (!source) return null;
  return (
    <Notice
      tone="warning"
      title="The next pull replaces what you upload"
      action={<Link to={pagePath(index, "overview")}>See the sources</Link>}
    >
      This index follows {source.url}. To keep an uploaded catalog, remove that source first.
    </Notice>
  );
}
