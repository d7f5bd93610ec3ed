import { useState } from "react";
import { Link } from "react-router";
import { formatNumber } from "../format";
import { playgroundPath } from "../playground/trial";
import { useIndex } from "../session";
import { Button, Card, Table } from "../ui";
import type { Column } from "../ui/Table";
import { ExportButton } from "./ExportButton";
import { MEASURES, type QueryRow } from "./report";

const STEP = 10;

interface Props {
  title: string;
  lead: string;
  /** What to say if it is empty. */
  none: string;
  rows: QueryRow[];
  /** Those after the query and its count. */
  columns: (Column<QueryRow> | false)[];
}

export function QueryList({ title, lead, none, rows, columns }: Props) {
  const index = useIndex();
  const [shown, setShown] = useState(STEP);
  if (rows.length === 0) return <Card title={title} lead={none} />;
  return (
    <Card
      title={title}
      lead={lead}
      className="query-list"
      actions={<ExportButton name={title} columns={["query", "count", ...MEASURES, "revenue"]} rows={rows} />}
    >
      <Table
        label={title}
        rows={rows.slice(0, shown)}
        rowKey={({ query }) => query}
        columns={[
          { header: "Search", cell: ({ query }) => <Link to={playgroundPath(index, { q: query })}>{query}</Link> },
          { header: "Times", kind: "number", cell: ({ count }) => formatNumber(count) },
          ...columns,
        ]}
      />
      {rows.length > shown && (
        <Button small onClick={() => setShown(shown + 4 * STEP)}>
          Show more
        </Button>
      )}
    </Card>
  );
}
