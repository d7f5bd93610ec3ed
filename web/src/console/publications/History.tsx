import { useQuery } from "@tanstack/react-query";
import { GitCompareArrows, History as HistoryIcon } from "lucide-react";
import { useState } from "react";
import { bodyOf } from "../../client";
import { count, formatNumber, formatTime } from "../format";
import { api, indexPath, useCanChange, useIndex } from "../session";
import { Badge, Button, Card, Empty, Loaded, Table } from "../ui";
import { Compare, type Pair } from "./Compare";
import { bylineOf, onlyLearned, type Publication } from "./publication";
import { Reactivate } from "./Reactivate";

const SHOWN_AT_FIRST = 10;

export function History() {
  const index = useIndex();
  const canChange = useCanChange();
  const [showsAll, setShowsAll] = useState(false);
  const [showsLearned, setShowsLearned] = useState(false);
  const [pair, setPair] = useState<Pair>();
  const [reactivating, setReactivating] = useState<Publication>();
  const history = useQuery({
    queryKey: ["publications", index],
    queryFn: async ({ signal }) =>
      (await bodyOf(api.GET("/v1/indexes/{index}/publications", { params: { path: indexPath(index) }, signal }))).data,
  });
  const all = history.data ?? [];
  const [live] = all;
  const real = all.filter((publication) => !onlyLearned(publication));
  const listed = showsLearned || real.length === 0 ? all : real;
  // What was learned since the last real publication changed neither its settings nor its products.
  const [latest = live, previous] = real;
  const isLive = (publication: Publication) => publication === listed[0];

  const actions = (publication: Publication) =>
    live &&
    latest &&
    publication.number < latest.number && (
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
              rows={showsAll ? listed : listed.slice(0, SHOWN_AT_FIRST)}
              rowKey={({ number }) => number}
              columns={[
                {
                  header: "Number",
                  cell: (row) => (
                    <span className="row">
                      <strong>{row.number}</strong> {isLive(row) && <Badge tone="success">Live</Badge>}
                    </span>
                  ),
                },
                {
                  header: "What changed",
                  cell: (row) => (
                    <div className="history-entry">
                      <p>{row.summary}</p>
                      <p className="muted small">
                        {formatTime(row.created_at)} {bylineOf(row)}
                      </p>
                    </div>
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
      {(listed.length > SHOWN_AT_FIRST || real.length < all.length) && (
        <div className="spread">
          {listed.length > SHOWN_AT_FIRST && (
            <Button variant="quiet" onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? "Show the latest only" : `Show all ${formatNumber(listed.length)}`}
            </Button>
          )}
          {real.length < all.length && (
            <label className="check small">
              <input
                type="checkbox"
                checked={showsLearned}
                onChange={(event) => setShowsLearned(event.target.checked)}
              />
              Show {count(all.length - real.length, "publication")} that only learned from shoppers
            </label>
          )}
        </div>
      )}
      {pair && (
        <Compare
          publications={all.filter((one) => one === live || listed.includes(one))}
          pair={pair}
          onChange={setPair}
        />
      )}
      {reactivating && <Reactivate publication={reactivating} onClose={() => setReactivating(undefined)} />}
    </Card>
  );
}
