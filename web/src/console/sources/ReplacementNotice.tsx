import { count } from "../format";
import { useIndexStatus } from "../indexes";
import { Notice } from "../ui";
import type { Source } from "./sources";

/** What a new source of the whole catalog would displace. */
export function ReplacementNotice({ rival }: { rival?: Source }) {
  const products = useIndexStatus()?.products;
  if (rival) {
    return (
      <Notice tone="warning" title="This index follows a catalog already">
        Each would replace the other’s products. Edit or remove {rival.url} on the overview first.
      </Notice>
    );
  }
  return (
    <Notice>
      {Boolean(products) && `The first pull replaces the ${count(products ?? 0, "product")} that you have now.`}
    </Notice>
  );
}
