import type { Schemas } from "../client";
import type { Attributes } from "./attributes";

const STORED_AS = "aisle-visitor";

/** Stands in for the stored id, as long as the page is open, where the browser refuses storage. */
let unstoredId: string | undefined;

/** This page has seen a stored id. If that goes, consent was withdrawn in another tab, and no new one is made. */
let hadId = false;

/** Tells Aisle what a shopper does, while the attribute `report` says that they consent. */
export class Reporter {
  #wasOn = false;

  constructor(private readonly attributes: Attributes) {}

  get isOn(): boolean {
    return ["", "true", "1"].includes(this.attributes.get("report") ?? "false");
  }

  /**
   * The shopper's id, if they consent. It is made at first use, so that their first search already gets the arm of
   * an experiment in which it is counted.
   */
  get visitor(): string | undefined {
    if (!this.isOn) return undefined;
    if (!this.#knownId() && !hadId && this.attributes.key) {
      const id = randomId();
      withStorage((storage) => storage.setItem(STORED_AS, id));
      if (!this.#knownId()) unstoredId = id;
    }
    return this.#knownId();
  }

  #knownId(): string | undefined {
    const stored = withStorage((storage) => storage.getItem(STORED_AS));
    if (stored) hadId = true;
    return this.attributes.get("visitor") || stored || unstoredId;
  }

  /** The call outlives the page. A failure is dropped, since no shopper can do anything about it. */
  send(...interactions: Schemas["Interaction"][]): void {
    const { client, key, index } = this.attributes;
    const id = key && this.visitor;
    if (!id) return;
    const data = interactions.map((interaction) => ({ ...interaction, anonymous_id: id }));
    client.POST("/v1/interactions", { body: { engine_id: index, data }, keepalive: true }).catch(() => undefined);
  }

  /** A product that was picked among the suggestions is a search and a click. */
  sendSuggested(keywords: string, id: string, position: number | undefined): void {
    const search = { keywords };
    this.send({ type: "search", search }, { type: "click", search, product_ids: [id], position });
  }

  /**
   * Deletes the id once consent is withdrawn or refused. A page that says nothing yet keeps it, since a consent
   * manager may speak only after the page has loaded.
   */
  heedConsent(): void {
    const { isOn } = this;
    if (!isOn && (this.#wasOn || this.attributes.get("report") !== undefined)) {
      unstoredId = undefined;
      hadId = false;
      withStorage((storage) => storage.removeItem(STORED_AS));
    }
    this.#wasOn = isOn;
  }
}

/** `crypto.randomUUID` is missing on a page that is not served over HTTPS. */
function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function withStorage<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined; // The browser's settings forbid it, or it is full.
  }
}
