import { Link, useSearchParams } from "react-router";
import { type Side, withParameters } from "./trial";

export function SideSwitch({ side }: { side: Side }) {
  const [parameters] = useSearchParams();
  const link = (one: Side, label: string) => (
    <Link
      to={{ search: withParameters(parameters, { of: one === "draft" ? "" : one }).toString() }}
      aria-current={one === side || undefined}
    >
      {label}
    </Link>
  );
  return (
    <nav className="draft-tabs" aria-label="Settings to try">
      {link("draft", "Draft")}
      {link("published", "Published")}
    </nav>
  );
}
