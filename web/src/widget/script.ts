import { Attributes, type Defaults } from "./attributes";
import { Reporter } from "./reporting";

/** The tag that loaded Aisle. Its `data-` attributes are the defaults of every element. */
export class ScriptTag {
  /** Construct it while the script first runs: only then does the document say which tag that is. */
  readonly element = document.currentScript as HTMLScriptElement;

  /** The API is where the script came from. */
  readonly defaults: Defaults = (name) =>
    this.element.getAttribute(`data-${name}`) ?? (name === "address" ? new URL(".", this.element.src).href : undefined);

  constructor() {
    // Consent may be given and withdrawn on the tag, for all elements at once.
    const reporter = new Reporter(new Attributes(this.element, this.defaults));
    reporter.heedConsent();
    new MutationObserver(() => reporter.heedConsent()).observe(this.element, { attributes: true });
  }

  /** Puts the elements where the tag stands, or at the top of the page if that is in the head. */
  place(...elements: Element[]): void {
    if (document.body.contains(this.element)) this.element.before(...elements);
    else document.body.prepend(...elements);
  }
}

export function whenParsed(action: () => void): void {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", action);
  else action();
}
