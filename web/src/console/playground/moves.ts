import type { Results } from "../../results/api/fetchResults";
import { productKey } from "../draft/catalog";
import { count } from "../format";
import type { Hit } from "../schemas";
import { DEPTH } from "./results";
import type { Side } from "./trial";

export interface Move {
  label: string;
  tone: "success" | "warning" | "danger";
}

/** What the draft does to a hit. The draft's grid tells of moves and arrivals, and the published one of departures. */
export function moveOf(hit: Hit, place: number, side: Side, other?: Results): Move | undefined {
  if (!other) return undefined;
  const there = placeIn(other, hit);
  const isWhole = other.total <= other.products.length;
  if (side === "published") {
    return there < 0
      ? { label: isWhole ? "Not in the draft" : `Leaves the top ${String(DEPTH)}`, tone: "danger" }
      : undefined;
  }
  if (there < 0) return { label: isWhole ? "New" : `New in the top ${String(DEPTH)}`, tone: "success" };
  if (there === place) return undefined;
  return there > place
    ? { label: `Up ${String(there - place)}`, tone: "success" }
    : { label: `Down ${String(place - there)}`, tone: "warning" };
}

/** One sentence on what publishing would do to these products. */
export function describeMoves(published: Results, draft: Results): string {
  const before = draft.products.map((hit) => placeIn(published, hit));
  const arriving = before.filter((there) => there < 0).length;
  const moving = before.filter((there, place) => there >= 0 && there !== place).length;
  const leaving = published.products.filter((hit) => placeIn(draft, hit) < 0).length;
  const changes = Object.entries({ "brings in": arriving, moves: moving, "takes out": leaving })
    .filter(([, number]) => number > 0)
    .map(([verb, number]) => `${verb} ${count(number, "product")}`);
  const depth = Math.max(published.total, draft.total) > DEPTH ? ` among the first ${String(DEPTH)}` : "";
  return `The draft ${new Intl.ListFormat("en").format(changes) || "moves no product"}${depth}.`;
}

function placeIn({ products }: Results, hit: Hit): number {
  return products.findIndex((one) => productKey(one) === productKey(hit));
}
