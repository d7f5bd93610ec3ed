import { useMemo } from "react";
import { formatMoney, formatNumber } from "../format";
import { Card, Table } from "../ui";
import { BarChart } from "./BarChart";
import { ExportButton } from "./ExportButton";
import { MEASURES, percent, type Report } from "./report";

const GREEN = "#2f8570";
const AMBER = "#d98a1f";

export function Charts({ report }: { report: Report }) {
  return (
    <div className="charts">
      <Volume report={report} />
      <Positions positions={report.click_positions} />
    </div>
  );
}

function Volume({ report: { by_day: days, revenue, currency } }: { report: Report }) {
  const bars = useMemo(() => {
    const empty = days.map((day) => Math.round(day.searches * day.zero_result_rate));
    return {
      labels: days.map(({ date }) =>
        new Date(date).toLocaleDateString(undefined, { month: "short", day: "numeric", timeZone: "UTC" }),
      ),
      series: [
        {
          label: "Found products",
          data: days.map((day, at) => day.searches - (empty[at] ?? 0)),
          backgroundColor: GREEN,
        },
        { label: "Found nothing", data: empty, backgroundColor: AMBER },
      ],
    };
  }, [days]);
  const title = "Searches by day";
  return (
    <Card
      title={title}
      actions={
        <ExportButton
          name={title}
          columns={["date", "searches", ...MEASURES, "revenue", "search_revenue"]}
          rows={days}
        />
      }
    >
      <BarChart bars={bars} description="A bar for the searches of each day. The table below has the figures." />
      <details>
        <summary className="muted small">Show as a table</summary>
        <Table
          label={title}
          rows={days.toReversed()}
          columns={[
            { header: "Day", cell: (day) => day.date },
            { header: "Searches", kind: "number", cell: (day) => formatNumber(day.searches) },
            { header: "Found nothing", kind: "number", cell: (day) => percent(day.zero_result_rate) },
            { header: "Clicked", kind: "number", minor: true, cell: (day) => percent(day.click_rate) },
            revenue > 0 && { header: "Revenue", kind: "number", cell: (day) => formatMoney(day.revenue, currency) },
          ]}
        />
      </details>
    </Card>
  );
}

function Positions({ positions }: { positions: Report["click_positions"] }) {
  const bars = useMemo(
    () => ({
      labels: positions.map(({ position }) => `${String(position)}${position === positions.length ? "+" : ""}`),
      series: [{ label: "First clicks", data: positions.map(({ count }) => count), backgroundColor: GREEN }],
    }),
    [positions],
  );
  const title = "Click positions";
  return (
    <Card title={title} actions={<ExportButton name={title} columns={["position", "count"]} rows={positions} />}>
      <BarChart
        bars={bars}
        description="A bar for the first clicks at each position. The table below has the figures."
      />
      <details>
        <summary className="muted small">Show as a table</summary>
        <Table
          label={title}
          rows={positions}
          columns={[
            { header: "Position", cell: (_, place) => bars.labels[place] },
            { header: "First clicks", kind: "number", cell: ({ count }) => formatNumber(count) },
          ]}
        />
      </details>
    </Card>
  );
}
