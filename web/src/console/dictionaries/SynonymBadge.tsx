import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { bodyOf, type Schemas } from "../../client";
import { api, indexPath, pagePath, useIndex } from "../session";
import { Badge } from "../ui";

const MISSING: Record<Exclude<Schemas["SynonymState"], "none" | "working">, [label: string, page: string]> = {
  not_published: ["Synonym not published", "publications"],
  waiting: ["Synonym waits for its build", "overview"],
  changes_nothing: ["Synonym changes nothing", "dictionaries"],
  finds_nothing: ["Synonym finds nothing", "dictionaries"],
  off_in_recovery: ["Synonym off in recovery mode", "publications"],
};

/** Green only if shoppers who search for `query` find more through a published synonym. Otherwise it leads to the remedy. */
export function SynonymBadge({ query: q }: { query: string }) {
  const index = useIndex();
  const { data, error } = useQuery({
    queryKey: ["settings", index, "synonym state", q],
    queryFn: ({ signal }) =>
      bodyOf(
        api.GET("/v1/indexes/{index}/synonym-state", { params: { path: indexPath(index), query: { q } }, signal }),
      ),
    gcTime: 0,
  });
  if (error) return <Badge>Synonym not checked</Badge>;
  if (!data || data.state === "none") return null;
  if (data.state === "working") return <Badge tone="success">Has a synonym</Badge>;
  const [label, page] = MISSING[data.state];
  return (
    <Link to={pagePath(index, page)}>
      <Badge tone="warning">{label}</Badge>
    </Link>
  );
}
