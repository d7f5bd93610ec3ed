import { pageAddress, webAddress } from "../../shared/address";
import { Attributes } from "../../widget/attributes";
import { fill } from "../../widget/language";
import { formatPrice } from "../../widget/price";
import { Reporter } from "../../widget/reporting";
import { CardTemplate } from "../products/template";
import { Addresses } from "../state/address";
import { type Label, Words } from "./words";

/** The attributes that decide which products there are to show. */
export const NARROWING = ["address", "key", "index", "category", "category-name", "scope", "fq", "rows"];

/** The shop, as the results element's attributes and the API's last reply describe it. */
export class Shop extends Attributes {
  readonly reporter = new Reporter(this);
  readonly words = new Words();
  /** The catalog's variants differ in attributes of its own, which a card must then name. */
  needsAllFields = false;
  told: { currency?: string; base_url?: string } = {};

  get identity(): string {
    return JSON.stringify(NARROWING.map((name) => this.get(name)));
  }

  get rows(): number {
    return this.count("rows", 24, 96);
  }

  get addresses(): Addresses {
    return new Addresses(this.get("param") || "q", this.isInStorefront, this.rows);
  }

  /** The path of the category whose page this is. */
  get category(): string[] {
    return (this.get("category") ?? "").split(/ > |(?<! )>(?! )/).flatMap((name) => name.trim() || []);
  }

  get categoryName(): string | undefined {
    return this.get("category-name")?.trim() || undefined;
  }

  get template(): CardTemplate | undefined {
    return CardTemplate.find(this.element, this.get("card"));
  }

  /** A number chooses between the label's singular and its plural, which `|` parts. */
  say(name: Label, value: string | number = ""): string {
    const text = this.get(`label-${name}`) || this.words.get(name);
    if (typeof value === "string") return fill(text, value);
    const [one = "", other = one] = text.split("|");
    return fill(new Intl.PluralRules(this.#validLocale).select(value) === "one" ? one : other, this.number(value));
  }

  number(value: number, options?: Intl.NumberFormatOptions): string {
    return value.toLocaleString(this.#validLocale, options);
  }

  price(amount: number): string {
    return formatPrice(amount, this.get("currency") || this.told.currency || "", this.#validLocale);
  }

  /** With `root`, an address under the index's `base_url` moves there, as into the folder of the shopper's market. */
  pageAddress(address: unknown): string | undefined {
    const [root, base] = [this.get("root"), this.told.base_url].map((folder) => folder?.replace(/\/*$/, "/"));
    const moves = root && base && typeof address === "string" && address.startsWith(base);
    return pageAddress(moves ? root + address.slice(base.length).replace(/^\/+/, "") : address, this.#site);
  }

  pictureAddress(address: unknown): string | undefined {
    return webAddress(address, this.#site);
  }

  get #site(): string | undefined {
    return this.isInStorefront ? this.told.base_url : location.href;
  }

  get #validLocale(): string | undefined {
    try {
      return Intl.getCanonicalLocales(this.locale?.replace("_", "-"))[0];
    } catch {
      return undefined; // The page's `lang` is no language tag, so the browser's own stands in.
    }
  }
}
