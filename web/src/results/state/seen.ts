/** What a shopper has been shown of one list. A slot is a place on its pages, from 0. */
export interface SeenList {
  list: string;
  at: number;
  slots: [id: string, slot: number][];
  /** The slots whose products have left the list. They stay empty, or a product would move to a page already read. */
  vacant: number[];
}

/** The part of the engine's list that fills one page, and the products that must stay where they are. */
export interface Window {
  start: number;
  rows: number;
  kept: Record<string, number>;
}

const MOST_LISTS = 8;
const OTHER_TABS_MS = 150;
const VISIT_MS = 30 * 60_000;

/** The API's limit. */
const MOST_KEPT = 1000;

/**
 * Keeps one order for one visit to a list. The engine's order changes as it learns, also from this shopper's own clicks,
 * so each request names what has been shown, and the engine leaves that where it was.
 */
export class Seen {
  lists: SeenList[] = [];
  readonly #tabs = new BroadcastChannel("aisle-seen");

  constructor() {
    this.#tabs.onmessage = ({ data }: MessageEvent<SeenList[] | null>) =>
      data ? this.adopt(data) : this.#tabs.postMessage(this.lists);
  }

  /** Takes in the lists that it does not know, from a step of the history or from another tab. */
  adopt(lists: SeenList[] = []): void {
    this.lists = [...this.lists, ...lists.filter(({ list }) => this.#find(list).slots.length === 0)];
  }

  /** A later page that opens in a new tab goes on from the pages that the site's other tabs have shown. */
  askOtherTabs(): Promise<void> {
    this.#tabs.postMessage(null);
    return new Promise((resolve) => setTimeout(resolve, OTHER_TABS_MS));
  }

  window(list: string, page: number, rows: number): Window {
    const { slots, vacant } = this.#find(list);
    const positionOf = (slot: number) => slot - vacant.filter((empty) => empty < slot).length;
    const start = positionOf((page - 1) * rows);
    return {
      start,
      rows: positionOf(page * rows) - start,
      kept: Object.fromEntries(slots.map(([id, slot]) => [id, positionOf(slot)])),
    };
  }

  vacancies(list: string): number {
    return this.#find(list).vacant.length;
  }

  /** `existence` says of each kept product whether it is still a hit. True if some are not. */
  vacate(list: string, existence: Record<string, boolean> = {}): boolean {
    const { slots, vacant } = this.#find(list);
    const gone = slots.filter(([id]) => existence[id] === false);
    this.#put(
      list,
      slots.filter((entry) => !gone.includes(entry)),
      [...vacant, ...gone.map(([, slot]) => slot)],
    );
    return gone.length > 0;
  }

  add(list: string, page: number, rows: number, ids: string[]): void {
    const { slots, vacant } = this.#find(list);
    const filled = Array.from({ length: rows }, (_, place) => (page - 1) * rows + place).filter(
      (slot) => !vacant.includes(slot),
    );
    const shown = ids.map((id, place): [string, number] => [id, filled[place] ?? 0]);
    this.#put(list, [...slots.filter(([, slot]) => !filled.includes(slot)), ...shown].slice(-MOST_KEPT), vacant);
  }

  forget(list: string): void {
    this.lists = this.lists.filter((other) => other.list !== list);
  }

  #put(list: string, slots: SeenList["slots"], vacant: number[]): void {
    this.forget(list);
    this.lists = [{ list, at: Date.now(), slots, vacant }, ...this.lists].slice(0, MOST_LISTS);
  }

  #find(list: string): Pick<SeenList, "slots" | "vacant"> {
    return (
      this.lists.find((other) => other.list === list && Date.now() - other.at < VISIT_MS) ?? { slots: [], vacant: [] }
    );
  }
}
