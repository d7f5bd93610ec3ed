import { useQuery } from "@tanstack/react-query";
import { GitCompareArrows, History as HistoryIcon } from "lucide-react";
import { useState } from "react";
import { bodyOf } from "../../client";
import { formatNumber, formatTime } from "../format";
import { api, indexPath, useCanChange, useIndex } from "../session";
import { Badge, Button, Card, Empty, Loaded, Table } from "../ui";
import { Compare, type Pair } from "./Compare";
import { type Publication, reasonOf } from "./publication";
import { Reactivate } from "./Reactivate";

const SHOWN_AT_FIRST = 10;

export function History() {
  const index = useIndex();
  const canChange = useCanChange();
  const [showsAll, setShowsAll] = useState(false);
  const [pair, setPair] = useState<Pair>();
  const [reactivating, setReactivating] = useState<Publication>();
  const history = useQuery({
    queryKey: ["publications", index],
    queryFn: async ({ signal }) =>
      (await bodyOf(api.GET("/v1/indexes/{index}/publications", { params: { path: indexPath(index) }, signal }))).data,
  });
  const all = history.data ?? [];
  const [live, previous] = all;

  const actions = (publication: Publication) =>
    live &&
    publication !== live && (
      <div className="history-actions">
        <Button
          small
          variant="quiet"
          aria-label={`Compare ${String(publication.number)} with live`}
          onClick={() => setPair({ from: publication.number, to: live.number })}
        >
          Compare
        </Button>
        {canChange && (
          <Button
            small
            aria-label={`Reactivate ${String(publication.number)}`}
            onClick={() => setReactivating(publication)}
          >
            Reactivate
          </Button>
        )}
      </div>
    );

  return (
    <Card
      title="History"
      lead="A publication is the settings and the products at one moment."
      actions={
        live &&
        previous && (
          <Button icon={GitCompareArrows} onClick={() => setPair({ from: previous.number, to: live.number })}>
            Compare two
          </Button>
        )
      }
    >
      <Loaded query={history}>
        {() =>
          live ? (
            <Table
              label="Publications"
              rows={showsAll ? all : all.slice(0, SHOWN_AT_FIRST)}
              rowKey={({ number }) => number}
              columns={[
                {
                  header: "Number",
                  cell: (row) => (
                    <span className="row">
                      <strong>{row.number}</strong> {row === live && <Badge tone="success">Live</Badge>}
                    </span>
                  ),
                },
                {
                  header: "Reason",
                  cell: (row) => (
                    <>
                      {reasonOf(row)}
                      <p className="muted small">{formatTime(row.created_at)}</p>
                    </>
                  ),
                },
                { header: "Products", kind: "number", minor: true, cell: (row) => formatNumber(row.products) },
                { header: "Actions", kind: "actions", cell: actions },
              ]}
            />
          ) : (
            <Empty icon={HistoryIcon} title="Nothing is published yet" />
          )
        }
      </Loaded>
      {all.length > SHOWN_AT_FIRST && (
        <Button variant="quiet" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show the latest only" : `Show all ${formatNumber(all.length)}`}
        </Button>
      )}
      {pair && <Compare publications={all} pair={pair} onChange={setPair} />}
      {reactivating && <Reactivate publication={reactivating} onClose={() => setReactivating(undefined)} />}
    </Card>
  );
}
