/** The products that a shopper has been shown of one list, each with its position from 0. */
export interface SeenList {
  list: string;
  at: number;
  positions: [string, number][];
}

const MOST_LISTS = 5;
const VISIT_MS = 30 * 60_000;

/** The API's limit. */
const MOST_POSITIONS = 1000;

/**
 * Keeps one order for one visit to a list. The engine's order changes as it learns, also from this shopper's own clicks,
 * so each request names what has been shown, and the engine leaves that where it was.
 */
export class Seen {
  constructor(public lists: SeenList[] = []) {}

  positions(list: string): Record<string, number> | undefined {
    const found = this.find(list);
    return found && Object.fromEntries(found.positions);
  }

  add(list: string, start: number, ids: string[]): void {
    const others = (this.find(list)?.positions ?? []).filter(
      ([, position]) => position < start || position >= start + ids.length,
    );
    const positions = [...others, ...ids.map((id, place): [string, number] => [id, start + place])].slice(
      -MOST_POSITIONS,
    );
    this.forget(list);
    this.lists = [{ list, at: Date.now(), positions }, ...this.lists].slice(0, MOST_LISTS);
  }

  forget(list: string): void {
    this.lists = this.lists.filter((other) => other.list !== list);
  }

  private find(list: string): SeenList | undefined {
    return this.lists.find((other) => other.list === list && Date.now() - other.at < VISIT_MS);
  }
}
