import { useDraft } from "../draft/draft";
import { synonymPath } from "../dictionaries/paths";
import { SynonymBadge } from "../dictionaries/SynonymBadge";
import { formatMoney } from "../format";
import { useCanChange, useIndex } from "../session";
import { ButtonLink } from "../ui";
import { QueryList } from "./QueryList";
import { percent, type QueryRow, type Report } from "./report";

export function QueryLists({ report }: { report: Report }) {
  const index = useIndex();
  const canChange = useCanChange();
  const known = new Set(
    useDraft()
      .data?.synonyms?.flat()
      .map((phrase) => phrase.toLowerCase()),
  );
  const remedy = ({ query }: QueryRow) =>
    known.has(query) ? (
      <SynonymBadge query={query} />
    ) : (
      <ButtonLink small aria-label={`Add synonym for ${query}`} to={synonymPath(index, query)}>
        Add synonym
      </ButtonLink>
    );
  return (
    <>
      <div className="query-lists">
        <QueryList
          title="Searches with no result"
          lead="Often your products go by another word."
          none="Every search found something."
          rows={report.zero_result_queries}
          columns={[canChange && { header: "Remedy", kind: "actions", cell: remedy }]}
        />
        <QueryList
          title="Searches with no click"
          lead="They found products, but nobody chose one."
          none="Every search that found something has led to a click."
          rows={report.no_click_queries}
          columns={[]}
        />
      </div>
      <QueryList
        title="Top searches"
        lead="Open one to see its results in the playground."
        none="No search had any words."
        rows={report.top_queries}
        columns={[
          { header: "Found nothing", kind: "number", minor: true, cell: (row) => percent(row.zero_result_rate) },
          { header: "Clicked", kind: "number", cell: (row) => percent(row.click_rate) },
          { header: "To the cart", kind: "number", minor: true, cell: (row) => percent(row.conversion_rate) },
          {
            header: "Click position",
            kind: "number",
            minor: true,
            cell: (row) => row.mean_click_position?.toFixed(1) ?? "–",
          },
          report.search_revenue > 0 && {
            header: "Revenue",
            kind: "number",
            cell: (row) => formatMoney(row.revenue, report.currency),
          },
        ]}
      />
    </>
  );
}
