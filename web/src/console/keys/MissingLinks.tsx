import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { bodyOf, createClient } from "../../client";
import { useIndexStatus } from "../indexes";
import { pagePath, useIndex } from "../session";
import { Notice } from "../ui";

/** Warns if the products that shoppers would find lead to no page, as those of an export do without the shop's address. */
export function MissingLinks({ publishable }: { publishable: string }) {
  const index = useIndex();
  const publication = useIndexStatus()?.publication;
  const { data: hits = [] } = useQuery({
    queryKey: ["product links", publishable, index, publication],
    queryFn: async ({ signal }) => {
      const client = createClient({ address: location.origin, key: publishable });
      // A pattern, because naming a field that the shop keeps private would be refused.
      const query = { engine_id: index, fl: ["url*"] };
      return (await bodyOf(client.GET("/v1/search", { params: { query }, signal }))).products;
    },
    enabled: typeof publication === "number",
  });
  if (hits.filter(({ url }) => !url).length <= hits.length / 2) return null;
  return (
    <Notice tone="warning" title="Your products have no links to your shop">
      Enter the shop address in the <Link to={pagePath(index, "settings")}>settings</Link>, publish, and upload the
      export again.
    </Notice>
  );
}
