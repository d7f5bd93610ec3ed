import type { SeenList } from "./seen";

/** What the element keeps with one step of the browser's history, beside the address. It names no person. */
export interface Step {
  /** The step opened a dialog, so going back closes it. */
  opened?: "filters" | "product";
  /** The last query that the shopper made, to which their clicks belong. */
  keywords?: string;
  scroll?: number;
  /** The position of the card that the shopper left the page by. */
  leftBy?: number;
  seen?: SeenList[];
}

const FORMAT = 1;

/** Undefined on arrival by a link or a form, and not after Back or a reload. */
export function currentStep(): Step | undefined {
  const step = (history.state as { aisle?: Step & { format: number } } | null)?.aisle;
  return step?.format === FORMAT ? step : undefined;
}

export function pushStep(step: Step, address: string): void {
  history.pushState(stateWith(step), "", address);
}

export function amendStep(changes: Step, address?: string): void {
  history.replaceState(stateWith({ ...currentStep(), ...changes }), "", address);
}

/** The page's own state stays. */
function stateWith(step: Step): object {
  const state: unknown = history.state;
  return { ...(typeof state === "object" ? state : {}), aisle: { ...step, format: FORMAT } };
}
