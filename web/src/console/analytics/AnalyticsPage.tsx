import "./analytics.css";
import { useQuery } from "@tanstack/react-query";
import { ChartColumn } from "lucide-react";
import { useSearchParams } from "react-router";
import { bodyOf } from "../../client";
import { formatTime } from "../format";
import { api, indexPath, useIndex } from "../session";
import { Card, Empty, Field, Loaded, Page } from "../ui";
import { Charts } from "./Charts";
import { Headlines } from "./Headlines";
import { QueryLists } from "./QueryLists";
import { RankingModelCard } from "./RankingModelCard";

const PERIODS = ["7", "30", "90", "365"];
const MOST_QUERIES = 1000;

export function AnalyticsPage() {
  const index = useIndex();
  const [parameters, setParameters] = useSearchParams();
  const days = PERIODS.find((period) => period === parameters.get("days")) ?? "30";
  const report = useQuery({
    queryKey: ["analytics", index, days],
    queryFn: ({ signal }) =>
      bodyOf(
        api.GET("/v1/indexes/{index}/analytics", {
          params: { path: indexPath(index), query: { days: Number(days), rows: MOST_QUERIES } },
          signal,
        }),
      ),
  });
  const period = (
    <Field label="Period" hideLabel>
      <select value={days} onChange={({ target }) => setParameters({ days: target.value })}>
        {PERIODS.map((length) => (
          <option key={length} value={length}>
            Last {length} days
          </option>
        ))}
      </select>
    </Field>
  );
  return (
    <Page title="Analytics" lead="What shoppers search for, and what comes of it." actions={period}>
      <Loaded query={report}>
        {(data) =>
          data.searches === 0 && data.revenue === 0 ? (
            <Card>
              <Empty icon={ChartColumn} title="No searches in this period">
                They are counted when your shop’s search box reports them, and show here within about 15 minutes.
              </Empty>
            </Card>
          ) : (
            <>
              <Headlines report={data} />
              <Charts report={data} />
              <QueryLists report={data} />
              <RankingModelCard />
              {data.as_of && <p className="muted small">Counted on {formatTime(data.as_of)}. Days are in UTC.</p>}
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
