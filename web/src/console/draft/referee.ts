import type { Edit, Settings } from "./settings";

/** What a merge cannot decide. A `path` leads from the entry, or from the settings, to the value. */
export type Conflict =
  | { kind: "both changed"; path: string[]; mine: unknown; theirs: unknown }
  | { kind: "pinned and hidden"; product: string; mine: "pin" | "hide" }
  | { kind: "they removed"; name: string }
  | { kind: "they changed"; name: string; before: object; theirs: object };

export type Choices = ReadonlyMap<string, "mine" | "theirs">;

/** An edit that is merged with what others have saved. Like an `Edit`, it is pure but for what it tells the referee. */
export type MergingEdit = (settings: Settings, referee: Referee) => ReturnType<Edit>;

/** A choice is void once the other side has changed again, since the user has not seen that value. */
export function keyOf(conflict: Conflict): string {
  return JSON.stringify({ ...conflict, mine: undefined });
}

/** Accompanies one attempt to apply an edit: answers conflicts with the user's choices, and collects them. */
export class Referee {
  readonly conflicts: Conflict[] = [];
  /** Sentences on what the merge did that the user did not ask for. */
  readonly notes = new Set<string>();

  /** @param seen the draft as the user saw it when they began */
  constructor(
    readonly seen: Settings,
    private readonly choices: Choices = new Map(),
  ) {}

  /** Without a choice the answer is provisional, and the result must not be saved. */
  prefersMine(conflict: Conflict): boolean {
    this.conflicts.push(conflict);
    return this.choices.get(keyOf(conflict)) !== "theirs";
  }

  get isSettled(): boolean {
    return this.conflicts.every((conflict) => this.choices.has(keyOf(conflict)));
  }
}

/** An edit was not saved, since the user has to choose first. */
export class Unsettled extends Error {
  constructor(
    readonly draft: Settings,
    readonly conflicts: Conflict[],
  ) {
    super("Someone else has changed this meanwhile, so nothing was saved. The page now shows their version.");
  }
}
