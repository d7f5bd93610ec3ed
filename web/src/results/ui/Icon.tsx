/** @jsxImportSource preact */
import { ICONS } from "../../widget/dom";

const PATHS = {
  ...ICONS,
  down: "m6 9 6 6 6-6",
  filters: "M4 7h16M7 12h10m-7 5h4",
  bag: "M5 8h14l1 12H4zm4 3V7a3 3 0 0 1 6 0v4",
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
