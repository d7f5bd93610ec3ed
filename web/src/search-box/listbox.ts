import { icon, make } from "../widget/dom";
import { Destination } from "./destination";
import { runsOf } from "./markup";
import type { Settings } from "./settings";
import type { Suggestion } from "./suggestions";

const HEADINGS = [
  ["query", "queries"],
  ["category", "categories"],
  ["product", "products"],
] as const;

/** An option without a suggestion stands for the words as typed. */
export interface Option {
  link: HTMLAnchorElement;
  suggestion?: Suggestion;
}

/** The options, and which one is active. They are links, so that a shopper can open one in a new tab. */
export class Listbox {
  readonly element = make("div", { role: "listbox", part: "list", tabindex: "-1" });
  active?: Option;
  #options: Option[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly input: HTMLInputElement,
    id: string,
  ) {
    this.element.id = id;
  }

  show(typed: string, suggestions: Suggestion[]): void {
    this.activate(undefined);
    this.#options = [];
    const groups = HEADINGS.flatMap(([kind, label]) => {
      const links = suggestions
        .filter((suggestion) => suggestion.kind === kind)
        .map((suggestion) => this.add(kind, suggestion.url, contentOf(suggestion), suggestion));
      const id = `${this.element.id}-${label}`;
      const heading = make("div", { id, part: "heading", role: "presentation" }, this.settings.label(label));
      return links.length > 0 ? [make("div", { role: "group", "aria-labelledby": id }, heading, ...links)] : [];
    });
    const words = make("span", { part: "text" }, this.settings.label("all", typed));
    const all = this.add("all", new Destination(this.settings).query(typed), [words, icon("arrow")]);
    this.element.ariaLabel = this.settings.label("queries");
    this.element.replaceChildren(...groups, all);
    this.element.scrollTop = 0;
  }

  /** Past either end, the field itself is active again. */
  move(step: 1 | -1): void {
    const stops = [undefined, ...this.#options];
    this.activate(stops.at((stops.indexOf(this.active) + step) % stops.length));
  }

  activate(option: Option | undefined): void {
    this.active?.link.setAttribute("aria-selected", "false");
    this.active?.link.part.remove("active");
    this.active = option;
    if (!option) return this.input.removeAttribute("aria-activedescendant");
    option.link.setAttribute("aria-selected", "true");
    option.link.part.add("active");
    option.link.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", option.link.id);
  }

  optionAt(target: EventTarget | null): Option | undefined {
    return this.#options.find(({ link }) => link.contains(target as Node));
  }

  private add(kind: string, href: string, content: Node[], suggestion?: Suggestion): HTMLAnchorElement {
    const id = `${this.element.id}-${this.#options.length}`;
    const attributes = { id, href, role: "option", "aria-selected": "false", tabindex: "-1", part: `option ${kind}` };
    const link = make("a", attributes, ...content);
    this.#options.push({ link, suggestion });
    return link;
  }
}

function contentOf({ kind, markup, picture, price }: Suggestion): Node[] {
  const runs = runsOf(markup).map((run, place) => (place % 2 ? make("mark", { part: "mark" }, run) : run));
  const text = make("span", { part: "text", dir: "auto" }, ...runs);
  if (kind !== "product") return [icon(kind === "query" ? "search" : "category"), text];
  return [frame(picture), text, ...(price ? [make("span", { part: "price" }, price)] : [])];
}

/** The frame stays when a picture is missing or broken, so that the titles line up, unless all are. */
function frame(src: string | undefined): HTMLElement {
  const picture = make("span", { part: "picture" });
  if (src) {
    const image = picture.appendChild(make("img", { src, alt: "" }));
    image.addEventListener("error", () => image.remove());
  }
  return picture;
}
