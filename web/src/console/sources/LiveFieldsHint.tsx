import { Link } from "react-router";
import { pagePath, useIndex } from "../session";
import { Notice } from "../ui";

export function LiveFieldsHint() {
  return (
    <Notice>
      A whole catalog that arrives later overwrites this file’s stock and prices, unless they are among the{" "}
      <Link to={pagePath(useIndex(), "settings")}>live fields in Settings</Link>.
    </Notice>
  );
}
