import type { Schemas } from "../../client";
import { percent } from "../analytics/report";
import { formatMoney, formatNumber, formatTime } from "../format";
import { Table } from "../ui";
import type { ExperimentReport } from "./verdict";

export function ArmTable({ report, asOf }: { report: ExperimentReport; asOf: string }) {
  const { arms, currency, revenue_cap: cap } = report;
  const money = (amount: number) => formatMoney(amount, currency);
  return (
    <>
      <Table
        label={`Arms of ${report.name}`}
        rows={[
          { name: "Control", ...arms.control },
          { name: "Variant", ...arms.variant },
        ]}
        columns={[
          { header: "Arm", cell: (arm) => arm.name },
          { header: "Shoppers", kind: "number", cell: (arm) => formatNumber(arm.shoppers) },
          { header: "Searches", kind: "number", minor: true, cell: (arm) => formatNumber(arm.searches) },
          {
            header: "Chose a product",
            kind: "number",
            cell: (arm) => estimate(arm.click_rate, arm.intervals.click_rate, percent),
          },
          {
            header: "Added or bought",
            kind: "number",
            cell: (arm) => estimate(arm.conversion_rate, arm.intervals.conversion_rate, percent),
          },
          cap !== null && { header: "Revenue", kind: "number", minor: true, cell: (arm) => money(arm.revenue) },
          cap !== null && {
            header: "For each shopper",
            kind: "number",
            cell: (arm) => estimate(arm.revenue_per_shopper, arm.intervals.revenue_per_shopper, money),
          },
        ]}
      />
      <p className="muted small">
        Counted up to {formatTime(asOf)}. Under a figure is the range that holds its true value, with 95% confidence.
        {cap !== null && ` In the last column nobody counts for more than ${money(cap)}. Revenue decides no verdict.`}
      </p>
    </>
  );
}

function estimate(value: number, interval: Schemas["Interval"] | undefined, format: (value: number) => string) {
  return (
    <>
      {format(value)}{" "}
      {interval && (
        <span className="interval muted small">
          {format(interval.low)} to {format(interval.high)}
        </span>
      )}
    </>
  );
}
