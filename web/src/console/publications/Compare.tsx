import { useQuery } from "@tanstack/react-query";
import { bodyOf } from "../../client";
import { formatNumber, formatTime } from "../format";
import { api, indexPath, useIndex } from "../session";
import { Dialog, Field, Figures, Loaded } from "../ui";
import { Differences } from "./Differences";
import type { Publication } from "./publication";

export interface Pair {
  from: number;
  to: number;
}

interface Props {
  publications: Publication[];
  pair: Pair;
  /** Gets nothing when the dialog is closed. */
  onChange: (pair?: Pair) => void;
}

export function Compare({ publications, pair, onChange }: Props) {
  const index = useIndex();
  const { from, to } = pair;
  const comparison = useQuery({
    queryKey: ["comparison", index, from, to],
    queryFn: ({ signal }) =>
      bodyOf(
        api.GET("/v1/indexes/{index}/publications/compare", {
          params: { path: indexPath(index), query: { from, to } },
          signal,
        }),
      ),
    staleTime: Infinity,
  });

  const picker = (label: string, side: keyof Pair) => (
    <Field label={label}>
      <select value={pair[side]} onChange={(event) => onChange({ ...pair, [side]: Number(event.target.value) })}>
        {publications.map((one) => (
          <option key={one.number} value={one.number}>
            {one.number} · {formatTime(one.created_at)} · {one.summary.replace(/^(.{60}).+/su, "$1…")}
          </option>
        ))}
      </select>
    </Field>
  );

  return (
    <Dialog wide title="Compare publications" onClose={() => onChange()}>
      <div className="columns">
        {picker("From", "from")}
        {picker("To", "to")}
      </div>
      <Loaded query={comparison}>
        {({ products, ...settings }) => (
          <>
            <h3>Products</h3>
            <Figures
              figures={[
                { label: "Added", value: formatNumber(products.added) },
                { label: "Removed", value: formatNumber(products.removed) },
                { label: "Changed", value: formatNumber(products.changed) },
              ]}
            />
            <h3>Settings</h3>
            {settings.differences.length > 0 ? (
              <Differences {...settings} />
            ) : (
              <p className="muted">The settings are the same.</p>
            )}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
