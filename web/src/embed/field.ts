import { Combobox, FIELD_ATTRIBUTES } from "../search-box/combobox";
import { Destination } from "../search-box/destination";
import popupCss from "../search-box/popup.css?inline";
import { Settings } from "../search-box/settings";
import type { Suggestion } from "../search-box/suggestions";
import type { Defaults } from "../widget/attributes";
import { adoptStyles } from "../widget/dom";

const POPUP_TAG = "aisle-suggestions";

/** How long a suggestion may take before the theme gets its field back. */
const PATIENCE_MS = 4000;

/** With fewer pixels than this under a field, and more over it, the suggestions open upwards. */
const ROOM_BELOW = 180;

/** The events on which themes open suggestions of their own. */
const EVENTS = ["focus", "input", "keydown", "keyup", "click", "focusout"];

/**
 * Puts Aisle's suggestions under the theme's fields that match the selector, also those that the theme adds later. It
 * catches their events on the way down, before the theme's listeners. After one failure the theme has them for good.
 */
export function takeOverFields(selector: string, defaults: Defaults): void {
  const fields = new Map<EventTarget, ThemeField>();
  const listening = new AbortController();
  const giveBack = () => {
    listening.abort();
    for (const field of fields.values()) field.release();
  };
  const onEvent = (event: Event) => {
    const input = event.target;
    if (!(input instanceof HTMLInputElement && input.matches(selector))) return;
    const field = fields.get(input) ?? new ThemeField(input, defaults, `aisle-list-${fields.size}`, giveBack);
    fields.set(input, field);
    if (field.takes(event)) event.stopImmediatePropagation();
  };
  for (const type of EVENTS) addEventListener(type, onEvent, { capture: true, signal: listening.signal });
  adoptPopupStyles();
}

/** The popup is outside a shadow root, since `aria-activedescendant` cannot point into one. */
class ThemeField extends Combobox {
  readonly #host = document.createElement(POPUP_TAG);
  readonly #before: [string, string | null][];
  #lastKeyWasTaken = false;

  constructor(
    input: HTMLInputElement,
    defaults: Defaults,
    id: string,
    private readonly giveBack: () => void,
  ) {
    super(new FormSettings(input, defaults), input, id);
    const attributes = Object.entries({ ...FIELD_ATTRIBUTES, "aria-controls": id, "aria-owns": id });
    this.#before = attributes.map(([name]) => [name, input.getAttribute(name)]);
    for (const [name, value] of attributes) input.setAttribute(name, value);
    // In the top layer, no header clips or covers it.
    this.panel.popover = "manual";
    this.#host.append(this.panel, this.status);
    (input.form ?? input.parentElement)?.append(this.#host);
    this.#host.addEventListener("keydown", (event) => this.onKey(event));
    this.#host.addEventListener("focusout", (event) => this.takes(event));
    input.form?.addEventListener("submit", () => {
      this.close();
      const keywords = input.value.trim();
      if (keywords && !new Destination(this.settings).isAisles)
        this.reporter.send({ type: "search", search: { keywords } });
    });
    for (const type of ["scroll", "resize"]) addEventListener(type, () => this.panel.hidden || this.fit(), true);
  }

  /** Acts on an event of the field. True if the theme must not hear of it. */
  takes(event: Event): boolean {
    if (event instanceof KeyboardEvent) {
      // An Escape that closed no list may close the theme's search dialog, which some do when the key comes up.
      if (event.type === "keyup") return event.key !== "Escape" || this.#lastKeyWasTaken;
      this.onKey(event);
      if (event.key === "Enter" && !event.defaultPrevented && !event.isComposing && !this.input.form) this.choose();
      return (this.#lastKeyWasTaken = event.defaultPrevented);
    }
    if (event.type === "focusout") {
      if (!this.#host.contains((event as FocusEvent).relatedTarget as Node)) this.close();
      return false;
    }
    if (event.type === "input" || (event.type === "click" && this.panel.hidden)) this.refresh();
    return event.type !== "click";
  }

  release(): void {
    const { input } = this;
    this.close();
    this.#host.remove();
    for (const [name, value] of this.#before) {
      if (value === null) input.removeAttribute(name);
      else input.setAttribute(name, value);
    }
    if (!input.matches(":focus")) return;
    // The theme catches up with what has been typed.
    input.dispatchEvent(new Event("input", { bubbles: true }));
    input.dispatchEvent(new KeyboardEvent("keyup", { bubbles: true }));
  }

  protected override suggest(typed: string, signal: AbortSignal): Promise<Suggestion[]> {
    const timer = setTimeout(this.giveBack, PATIENCE_MS);
    return super.suggest(typed, signal).finally(() => clearTimeout(timer));
  }

  protected override onFailure(failure: unknown): void {
    super.onFailure(failure);
    this.giveBack();
  }

  protected override fit(): void {
    const { left, top, bottom, width } = this.input.getBoundingClientRect();
    const box = { left: `${left}px`, top: `${bottom + 6}px`, width: `max(${width}px, min(380px, 100vw - 16px))` };
    Object.assign(this.panel.style, { position: "fixed", inset: "auto", margin: "0", padding: "0" }, box);
    this.panel.togglePopover?.(true);
    super.fit();
    // A field in a bar at the foot of a phone's screen has room only above it.
    const { offsetTop, height } = visualViewport ?? { offsetTop: 0, height: innerHeight };
    const [above, below] = [top - offsetTop, offsetTop + height - bottom];
    if (below >= Math.min(above, ROOM_BELOW)) return;
    this.panel.style.setProperty("--_room", `${above - 18}px`);
    this.panel.style.top = `${top - 6 - this.panel.offsetHeight}px`;
  }
}

/** Searches lead where the theme's form would send them. The field's own attributes are the theme's, and say nothing. */
class FormSettings extends Settings {
  constructor(
    private readonly input: HTMLInputElement,
    private readonly told: Defaults,
  ) {
    super(input, told);
  }

  override get(name: string): string | undefined {
    const { input } = this;
    if (input.form && input.name && name === "param") return input.name;
    if (!input.form || name !== "action" || this.told(name)) return this.told(name);
    const action = new URL(input.form.getAttribute("action") ?? "", location.href);
    action.search = "";
    for (const [field, value] of new FormData(input.form)) {
      if (typeof value === "string") action.searchParams.append(field, value);
    }
    return action.href;
  }
}

/** The box's own rules, each made to hold only in the popup, and to outweigh the theme's by the weight of an id. */
function adoptPopupStyles(): void {
  const scope = `${POPUP_TAG}:not(#aisle)`;
  const confine = (rules: CSSRuleList) => {
    for (const rule of rules) {
      if (rule instanceof CSSMediaRule) confine(rule.cssRules);
      else if (rule instanceof CSSStyleRule) {
        rule.selectorText = rule.selectorText === ":host" ? scope : `${scope} :is(${rule.selectorText})`;
      }
    }
  };
  confine(adoptStyles(document, `:where(:not(path)){all:revert}:host{display:contents}${popupCss}`).cssRules);
}
