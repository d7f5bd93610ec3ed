import { count } from "../format";
import type { Difference } from "../indexes";

interface Props {
  label?: string;
  differences?: Difference[];
  more_differences?: number;
}

export function Differences({ label = "Differences", differences = [], more_differences: more }: Props) {
  return (
    <>
      <ul className="differences" aria-label={label} tabIndex={0}>
        {differences.map(({ sentence }, place) => (
          <li key={place}>{sentence}.</li>
        ))}
      </ul>
      {more ? <p className="muted">And {count(more, "more difference")}.</p> : null}
    </>
  );
}
