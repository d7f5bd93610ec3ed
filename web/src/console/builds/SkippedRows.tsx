import "./Findings.css";
import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { ChevronLeft, ChevronRight, Download } from "lucide-react";
import { useState } from "react";
import { ApiError, bodyOf, type Schemas } from "../../client";
import { downloadCsv } from "../analytics/csv";
import { count, formatNumber, sentence } from "../format";
import { api, indexPath, useIndex } from "../session";
import { Button, Loaded, Notice, Table } from "../ui";
import type { LastRead } from "./feeds";

type SkippedRow = Schemas["SkippedRow"];

const ROWS_SHOWN = 10;
const ROWS_A_CALL = 1000;
const UNITS = { row: "Row", item: "Item", line: "Line" };

async function fetchRows(index: string, id: string, offset: number, limit: number): Promise<SkippedRow[]> {
  const params = { path: { ...indexPath(index), id }, query: { offset, limit } };
  try {
    return (await bodyOf(api.GET("/v1/indexes/{index}/feeds/{id}/skipped-rows", { params }))).data;
  } catch (cause) {
    if (!(cause instanceof ApiError && cause.status === 404)) throw cause;
    throw new Error("A later feed has replaced this list. The overview shows what came of that one.", { cause });
  }
}

/** Every row that a feed or an update skipped, in pages and as a file. Give it the report's id as its key. */
export function SkippedRows({ report: { id, build, listed_rows: listed = 0 } }: { report: LastRead }) {
  const index = useIndex();
  const [offset, setOffset] = useState(0);
  const [fetched, setFetched] = useState(0);
  const page = useQuery({
    queryKey: ["skipped rows", index, id, offset],
    queryFn: () => fetchRows(index, id, offset, ROWS_SHOWN),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    enabled: listed > 0,
  });
  const download = useMutation({
    mutationFn: async () => {
      const rows: SkippedRow[] = [];
      for (let from = 0; from < listed; from += ROWS_A_CALL) {
        setFetched(from);
        rows.push(...(await fetchRows(index, id, from, ROWS_A_CALL)));
      }
      downloadCsv("skipped-rows", ["file", "row", "line", "sku", "id", "title", "cause"], rows);
    },
  });
  if (listed === 0) return null;
  const skipped = build.skipped ?? listed;
  const end = Math.min(offset + ROWS_SHOWN, listed);
  return (
    <div className="findings skipped-rows">
      <div className="spread">
        <h3>
          {count(skipped, "row")} skipped{skipped > listed && `; the first ${formatNumber(listed)} are listed`}
        </h3>
        <Button small icon={Download} busy={download.isPending} onClick={() => download.mutate()}>
          {download.isPending ? `${formatNumber(fetched)} of ${formatNumber(listed)}` : "Download them as CSV"}
        </Button>
      </div>
      <Notice error={download.error} />
      <Loaded query={page}>{(rows) => <RowTable rows={rows} namesFiles={(build.feeds?.length ?? 1) > 1} />}</Loaded>
      {listed > ROWS_SHOWN && (
        <div className="spread">
          <p className="muted" aria-live="polite">
            {formatNumber(offset + 1)} to {formatNumber(end)} of {formatNumber(listed)}
          </p>
          <nav className="row" aria-label="Pages of skipped rows">
            <Button
              small
              repeats
              icon={ChevronLeft}
              aria-disabled={offset === 0}
              onClick={() => setOffset(offset - ROWS_SHOWN)}
            >
              Previous
            </Button>
            <Button small repeats icon={ChevronRight} aria-disabled={end === listed} onClick={() => setOffset(end)}>
              Next
            </Button>
          </nav>
        </div>
      )}
    </div>
  );
}

function RowTable({ rows, namesFiles }: { rows: SkippedRow[]; namesFiles: boolean }) {
  const hasSeveralFiles = namesFiles || rows.some(({ file }) => file !== rows[0]?.file);
  return (
    <Table
      label="Skipped rows"
      rows={rows}
      columns={[
        hasSeveralFiles && { header: "File", cell: ({ file }) => file },
        { header: UNITS[rows[0]?.unit ?? "row"], kind: "number", cell: ({ row }) => row },
        {
          header: "Product",
          cell: ({ sku, id, title }) => (
            <>
              <div>{title}</div>
              <div className="muted">{sku || id}</div>
            </>
          ),
        },
        { header: "Cause", cell: ({ cause }) => sentence(cause.replace(" => ", " ")) },
      ]}
    />
  );
}
