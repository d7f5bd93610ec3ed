import { make } from "../widget/dom";
import { withStorage } from "../widget/reporting";
import type { Arrival } from "./arrival";
import type { Words } from "./words";

const STORED_AS = "aisle-consent";

/**
 * Turns reporting on and off, and gives the bar that asks or tells the shopper. Consent that was given on the shop's own
 * page ends when this page is left: it may be withdrawn there, where this page cannot see it.
 */
export function consentBar(arrival: Arrival, words: Words, elements: Element[]): HTMLElement {
  const bar = make("footer", { class: "consent wide" });
  const button = (text: string, consents: boolean) => {
    const element = make("button", { type: "button", class: "button" }, text);
    element.addEventListener("click", () => {
      withStorage((storage) => (consents ? storage.setItem(STORED_AS, "1") : storage.removeItem(STORED_AS)));
      set(consents);
      bar.querySelector("button")?.focus({ preventScroll: true });
    });
    return element;
  };
  const set = (reports: boolean, visitor = "") => {
    for (const element of elements) {
      element.setAttribute("visitor", visitor);
      element.setAttribute("report", String(reports));
    }
    bar.classList.remove("asking");
    bar.replaceChildren(...(reports ? [make("p", {}, words.allowed), button(words.stop, false)] : []));
  };
  const hasConsented = () => withStorage((storage) => storage.getItem(STORED_AS)) === "1";

  set(hasConsented() || arrival.visitor !== undefined, arrival.visitor);
  addEventListener("pagehide", () => set(hasConsented()));
  addEventListener("storage", ({ key }) => key === STORED_AS && set(hasConsented()));
  if (arrival.asksConsent && !bar.hasChildNodes()) {
    bar.classList.add("asking");
    bar.append(make("p", {}, words.ask), button(words.allow, true), button(words.refuse, false));
  }
  return bar;
}
