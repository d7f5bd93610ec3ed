import { Attributes } from "../widget/attributes";
import { fill, languageOf } from "../widget/language";
import { type Label, LABELS, WORDS } from "./words";

/** What a search box was told. */
export class Settings extends Attributes {
  label(name: Label, value = ""): string {
    const usual = WORDS[languageOf(this.language)].split("|")[LABELS.indexOf(name)];
    return fill(this.get(`label-${name}`) || usual || name, value);
  }

  get products(): number {
    return this.count("products", 4, 10);
  }
}
