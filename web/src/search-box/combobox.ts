import { ApiError } from "../client";
import { icon, make, opensElsewhere } from "../widget/dom";
import { Reporter } from "../widget/reporting";
import { Chooser } from "./choice";
import { Listbox } from "./listbox";
import type { Settings } from "./settings";
import { Suggester, type Suggestion } from "./suggestions";

/** How long typing must pause before a request is sent. */
const PAUSE_MS = 80;

/** How long the last list may stay while the next is on its way. Closing it at each keystroke would flicker. */
const GRACE_MS = 300;

/** What a field needs to be a combobox, besides `aria-controls`. */
export const FIELD_ATTRIBUTES = {
  role: "combobox",
  "aria-autocomplete": "list",
  "aria-expanded": "false",
  autocomplete: "off",
};

/**
 * The popup of a text field, which together make an editable combobox with list autocomplete and manual selection.
 * The field's owner passes its events on.
 */
export class Combobox {
  readonly panel = make("div", { part: "panel", hidden: "" });
  readonly status = make("div", { role: "status" });
  readonly list: Listbox;
  readonly reporter: Reporter;
  readonly #closeButton = make("button", { type: "button", part: "close" }, icon("cross"));
  readonly #suggester: Suggester;
  #pending?: AbortController;
  #pause?: number;
  #grace?: number;

  /** `id` is the list's, and must be unique where the field is. */
  constructor(
    protected readonly settings: Settings,
    readonly input: HTMLInputElement,
    id: string,
  ) {
    this.list = new Listbox(settings, input, id);
    this.reporter = new Reporter(settings);
    this.#suggester = new Suggester(settings);
    this.panel.append(this.#closeButton, this.list.element);
    // Keeps the focus in the field, or the popup would close before a click on it ends.
    this.panel.addEventListener("mousedown", (event) => event.preventDefault());
    for (const type of ["click", "auxclick"] as const) {
      this.list.element.addEventListener(type, (event) => this.#onClick(event));
    }
    this.#closeButton.addEventListener("click", () => this.#dismiss());
  }

  /** Also drops any reply that is on its way, so that it cannot open the popup again. */
  close(): void {
    this.#cancel();
    this.#hide();
  }

  refresh(step?: 1 | -1): void {
    const typed = this.input.value;
    if (typed.trim() === "") return this.close();
    this.#cancel();
    this.list.activate(undefined);
    const { signal } = (this.#pending = new AbortController());
    this.#pause = setTimeout(() => void this.#load(typed, signal, step), PAUSE_MS);
    this.#grace ??= setTimeout(() => this.#hide(), GRACE_MS);
  }

  /** Cancels the event if the key was the combobox's. */
  onKey(event: KeyboardEvent): void {
    // These keys belong to the input method. Safari ends a composition before its Enter, which has the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    const isOpen = !this.panel.hidden;
    if (event.key === "Escape") {
      if (isOpen) event.preventDefault();
      return this.#dismiss();
    }
    if (event.target !== this.input) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const step = event.key === "ArrowDown" ? 1 : -1;
      if (!isOpen || this.#grace !== undefined) this.refresh(event.altKey ? undefined : step);
      else if (!event.altKey) this.list.move(step);
    } else if (event.key === "Enter" && this.list.active) {
      event.preventDefault();
      this.choose(this.list.active.suggestion);
    } else if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) {
      this.list.activate(undefined);
    }
  }

  /** Without a suggestion, the words as typed were chosen. */
  choose(suggestion?: Suggestion, elsewhere = false): void {
    if (!elsewhere) {
      if (suggestion?.kind === "query") this.input.value = suggestion.text;
      this.close();
    }
    void new Chooser(this.settings, this.reporter).choose(this.input.value.trim(), suggestion, elsewhere);
  }

  /** Finds none if the API fails: the shopper can still search. */
  protected suggest(typed: string, signal: AbortSignal): Promise<Suggestion[]> {
    return this.#suggester.suggest(typed, this.reporter.visitor, signal).catch((failure: unknown) => {
      if (!signal.aborted) this.onFailure(failure);
      return [];
    });
  }

  /** A refusal is a mistake in the setup, which the shop's developer must hear of. */
  protected onFailure(failure: unknown): void {
    if (failure instanceof ApiError && failure.status > 0) console.warn(`Aisle: ${failure.message}`);
  }

  /** Keeps the popup on the screen and above a phone's keyboard, which only the visual viewport knows of. */
  protected fit(): void {
    const { style } = this.panel;
    style.translate = "";
    const { top, left, right } = this.panel.getBoundingClientRect();
    const bottom = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
    style.setProperty("--_room", `${Math.max(160, bottom - top - 12)}px`);
    style.translate = `${Math.max(-left, Math.min(0, document.documentElement.clientWidth - right))}px`;
  }

  #dismiss(): void {
    this.input.focus();
    this.close();
  }

  #cancel(): void {
    this.#pending?.abort();
    clearTimeout(this.#pause);
  }

  #hide(): void {
    this.#endGrace();
    this.list.activate(undefined);
    this.panel.hidden = true;
    this.input.ariaExpanded = "false";
    this.status.textContent = "";
  }

  #endGrace(): void {
    clearTimeout(this.#grace);
    this.#grace = undefined;
  }

  async #load(typed: string, signal: AbortSignal, step?: 1 | -1): Promise<void> {
    const suggestions = await this.suggest(typed, signal);
    if (signal.aborted) return;
    if (suggestions.length === 0) return this.#hide();
    this.#endGrace();
    this.panel.hidden = false;
    this.input.ariaExpanded = "true";
    this.#closeButton.ariaLabel = this.settings.label("close");
    this.list.show(typed.trim(), suggestions);
    this.status.textContent = this.settings.label("count", String(suggestions.length));
    this.fit();
    if (step) this.list.move(step);
  }

  #onClick(event: MouseEvent): void {
    const option = this.list.optionAt(event.target);
    if (!option || event.button > 1) return;
    const elsewhere = opensElsewhere(event);
    if (!elsewhere) event.preventDefault();
    this.choose(option.suggestion, elsewhere);
  }
}
