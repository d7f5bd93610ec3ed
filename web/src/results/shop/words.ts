import { type Language, languageOf } from "../../widget/language";
import english from "./en.json";

export type Label = keyof typeof english;

/** How long results may wait for their words before they show in English. */
const PATIENCE_MS = 2000;

/**
 * The results element's own words. The script holds the English ones. Each other language is a small file beside it,
 * which is fetched along with the first search. The translations are model-written.
 */
export class Words {
  isLoading = false;
  /** Settles once `isLoading` is false. */
  ready?: Promise<void>;
  #language: Language = "en";
  private labels = english;

  get(name: Label): string {
    return this.labels[name];
  }

  /** Changes to the language of a tag such as `de-CH`, and then calls back. `address` is Aisle's. */
  speak(tag: string | undefined, address: string, onChange: () => void): void {
    const language = languageOf(tag);
    if (language === this.#language) return;
    this.#language = language;
    this.labels = english;
    this.isLoading = language !== "en";
    if (!this.isLoading) return;
    this.ready = new Promise((resolve) => {
      const settle = (labels?: object) => {
        resolve();
        if (language !== this.#language) return;
        this.labels = { ...this.labels, ...labels };
        this.isLoading = false;
        onChange();
      };
      setTimeout(settle, PATIENCE_MS);
      fetch(`${address}words/${language}.json`)
        .then((response) => response.json())
        .then(settle, () => settle());
    });
  }
}
