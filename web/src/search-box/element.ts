import { type Defaults, observed } from "../widget/attributes";
import { adoptStyles, icon, make } from "../widget/dom";
import { Combobox, FIELD_ATTRIBUTES } from "./combobox";
import { Destination } from "./destination";
import fieldCss from "./field.css?inline";
import popupCss from "./popup.css?inline";
import { Settings } from "./settings";
import { LABELS } from "./words";

export const BOX_TAG = "aisle-search";

/** The `<aisle-search>` element: a field with its buttons and its suggestions. */
export class SearchBox extends HTMLElement {
  /** It reads the other attributes whenever it needs them. */
  static readonly observedAttributes = observed(
    "report",
    "key",
    "index",
    "lang",
    ...LABELS.map((name) => `label-${name}`),
  );

  private readonly input = make("input", {
    ...FIELD_ATTRIBUTES,
    "aria-controls": "list",
    part: "input",
    type: "text",
    inputmode: "search",
    enterkeyhint: "search",
    autocorrect: "off",
    autocapitalize: "off",
    spellcheck: "false",
    maxlength: "512",
  });
  private readonly form = make("form", { role: "search", part: "form" });
  private readonly clearButton = make("button", { type: "button", part: "clear" }, icon("cross"));
  readonly #submitButton = make("button", { type: "submit", part: "submit" }, icon("search"));
  private readonly settings: Settings;
  readonly #combobox: Combobox;

  constructor(defaults: Defaults) {
    super();
    const { form, input, clearButton } = this;
    this.settings = new Settings(this, defaults);
    const combobox = (this.#combobox = new Combobox(this.settings, input, "list"));
    form.append(
      make("div", { part: "field" }, input, clearButton, this.#submitButton),
      combobox.panel,
      combobox.status,
    );

    // Also during composition: Android's keyboards compose every word until a space ends it.
    input.addEventListener("input", () => combobox.refresh());
    input.addEventListener("click", () => combobox.panel.hidden && combobox.refresh());
    form.addEventListener("keydown", (event) => combobox.onKey(event));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (input.value.trim() === "") input.focus();
      else combobox.choose();
    });
    form.addEventListener("focusout", (event) => form.contains(event.relatedTarget as Node) || combobox.close());
    form.addEventListener("mousedown", (event) => event.target !== input && event.preventDefault());
    clearButton.addEventListener("click", () => {
      this.value = "";
      input.focus();
    });

    const root = this.attachShadow({ mode: "open", delegatesFocus: true });
    adoptStyles(root, popupCss + fieldCss);
    root.append(form);
  }

  get value(): string {
    return this.input.value;
  }

  set value(text: string) {
    this.input.value = text;
    this.#combobox.close();
  }

  connectedCallback(): void {
    const { settings } = this;
    settings.warnOfSecretKey();
    const { param } = new Destination(settings);
    this.value ||= settings.get("value") ?? new URLSearchParams(location.search).get(param) ?? "";
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    this.#combobox.close();
  }

  attributeChangedCallback(): void {
    const { settings } = this;
    this.#combobox.reporter.heedConsent();
    this.#combobox.close();
    this.input.placeholder = settings.label("placeholder");
    this.form.ariaLabel = this.input.ariaLabel = settings.label("search");
    this.clearButton.ariaLabel = settings.label("clear");
    this.#submitButton.ariaLabel = settings.label("submit");
  }
}

/** Registers the element, once. */
export function defineSearchBox(defaults: Defaults): void {
  if (customElements.get(BOX_TAG)) return;
  customElements.define(
    BOX_TAG,
    class extends SearchBox {
      constructor() {
        super(defaults);
      }
    },
  );
}
