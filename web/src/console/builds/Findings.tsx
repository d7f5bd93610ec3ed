import "./Findings.css";
import { plainly } from "../errors";
import { count, formatNumber } from "../format";
import { Table } from "../ui";
import type { LastRead } from "./feeds";
import type { BuildReport, FeedReport } from "./report";
import { SkippedRows } from "./SkippedRows";

interface Props {
  build: BuildReport;
  /** With the report of its feed, all skipped rows are listed. The build's own warnings have a few of each kind. */
  report?: LastRead | null;
}

/** What a build skipped or guessed, and how it read each file. */
export function Findings({ build, report }: Props) {
  const { warnings = [], notes = [], feeds = [], skipped = 0 } = report?.build ?? build;
  return (
    <>
      {report && <SkippedRows key={report.id} report={report} />}
      {warnings.length > 0 && (
        <div className="findings">
          <h3>{skipped > 0 && !report ? `${count(skipped, "row")} skipped` : "Please check"}</h3>
          <ul tabIndex={0} aria-label="Warnings">
            {warnings.map((warning, place) => (
              <li key={place}>{plainly(warning)}</li>
            ))}
          </ul>
        </div>
      )}
      {notes.length > 0 && (
        <div className="findings">
          <h3>Currency and shop address</h3>
          {notes.map((note) => (
            <p key={note}>
              {note
                .replace("the setting currency", "“Currency” in Settings")
                .replace("the setting base_url", "“Shop address” in Settings, and upload or pull the feed again")}
            </p>
          ))}
        </div>
      )}
      {feeds.map((feed, place) => (
        <Reading key={place} feed={feed} />
      ))}
    </>
  );
}

function Reading({ feed }: { feed: FeedReport }) {
  const columns = Object.entries(feed.columns);
  const leftOut = Object.entries(feed.left_out).map(([reason, rows]) => `${reason} (${formatNumber(rows)})`);
  return (
    <div className="findings">
      <h3>{feed.name}</h3>
      <p className="muted">
        {count(feed.records, "record")}, read as {feed.format} ({feed.saved_as}).
        {leftOut.length > 0 && ` Left out: ${leftOut.join(", ")}.`}
      </p>
      {columns.length > 0 && (
        <details>
          <summary>How its {count(columns.length, "column")} were read</summary>
          <Table
            label={`Columns of ${feed.name}`}
            rows={columns}
            columns={[
              { header: "Column", cell: ([column]) => column },
              {
                header: "Field",
                cell: ([, field]) =>
                  field === "ignored" ? <span className="muted">Ignored</span> : <code>{field}</code>,
              },
            ]}
          />
        </details>
      )}
    </div>
  );
}
