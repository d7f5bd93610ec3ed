import { webAddress } from "../../shared/address";

const PLACEHOLDER = /\{([\p{L}_][\p{L}\d_.-]*)\}/gu;
const ADDRESS_ATTRIBUTE = /^(href|src|action)$/;
const TEXT_ATTRIBUTE = /^(alt|title|class|id|for|value|content|aria-.+|data-.+)$/;

/** A shop's own card. Values go only into text and harmless attributes, so that no feed can add markup or script. */
export class CardTemplate {
  private constructor(private readonly template: HTMLTemplateElement) {}

  /** The template that the selector names, or else the element's child. */
  static find(element: Element, selector: string | undefined): CardTemplate | undefined {
    const found = selector ? document.querySelector(selector) : element.querySelector(":scope > template");
    return found instanceof HTMLTemplateElement ? new CardTemplate(found) : undefined;
  }

  /** The names that it asks for. */
  get fields(): string[] {
    const { innerHTML } = this.template;
    const matches = [...innerHTML.matchAll(PLACEHOLDER), ...innerHTML.matchAll(/data-(?:if|unless)="([^"]+)"/g)];
    return matches.flatMap(([, name]) => name ?? []);
  }

  /** A copy with the values filled in. It stays inert until it is put into the page, so no picture loads too early. */
  render(valueOf: (name: string) => string): DocumentFragment {
    const card = this.template.content.cloneNode(true) as DocumentFragment;
    for (const element of card.querySelectorAll<HTMLElement>("*")) {
      const { if: needed, unless: barred } = element.dataset;
      if ((needed && !valueOf(needed)) || (barred && valueOf(barred))) element.remove();
      for (const attribute of [...element.attributes]) fillAttribute(element, attribute, valueOf);
    }
    const texts = document.createTreeWalker(card, NodeFilter.SHOW_TEXT);
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      if (text.parentElement?.closest("script, style")) continue;
      text.nodeValue = text.nodeValue?.replace(PLACEHOLDER, (_, name: string) => valueOf(name)) ?? "";
    }
    return card;
  }
}

function fillAttribute(element: Element, { name, value }: Attr, valueOf: (name: string) => string): void {
  if (!value.match(PLACEHOLDER)) return;
  const isAddress = ADDRESS_ATTRIBUTE.test(name) && element.matches("a, img, form, video, source");
  // Within an address, as in `/cart?add={sku}`, a value is one part of it.
  const filled = value.replace(PLACEHOLDER, (_, field: string, at: number) =>
    isAddress && at > 0 ? encodeURIComponent(valueOf(field)) : valueOf(field),
  );
  const safe = isAddress ? webAddress(filled) : TEXT_ATTRIBUTE.test(name) ? filled : undefined;
  if (safe === undefined) element.removeAttribute(name);
  else element.setAttribute(name, safe);
  if (!isAddress && safe === undefined)
    console.warn(`Aisle: a card's "${name}" cannot take a value, and was left out.`);
}
