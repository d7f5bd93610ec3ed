import { formatMoney, formatNumber } from "../format";
import { percent, type Report } from "./report";

export function Headlines({ report }: { report: Report }) {
  const figures = [
    ["Searches", formatNumber(report.searches)],
    ["Found nothing", percent(report.zero_result_rate)],
    ["Led to a click", percent(report.click_rate)],
    ["Led to the cart", percent(report.conversion_rate)],
    ["Mean click position", report.mean_click_position?.toFixed(1) ?? "–"],
  ];
  if (report.revenue + report.search_revenue > 0) {
    figures.push(
      ["Revenue", formatMoney(report.revenue, report.currency)],
      ["Revenue after a search", formatMoney(report.search_revenue, report.currency)],
    );
  }
  return (
    <dl className="headlines">
      {figures.map(([name, figure]) => (
        <div key={name} className="card">
          <dt className="muted small">{name}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
