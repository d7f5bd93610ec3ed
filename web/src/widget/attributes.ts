import { type LeanClient, leanClient } from "./client";

/** The value of a setting that an element lacks. */
export type Defaults = (name: string) => string | undefined;

/** The names as `observedAttributes` needs them: each with and without `data-`. */
export function observed(...names: string[]): string[] {
  return names.flatMap((name) => [name, `data-${name}`]);
}

/** What an element was told: by its own attributes, with or without `data-`, or else by those of the script tag. */
export class Attributes {
  constructor(
    readonly element: Element,
    private readonly defaults: Defaults,
  ) {}

  get(name: string): string | undefined {
    return this.element.getAttribute(name) ?? this.element.getAttribute(`data-${name}`) ?? this.defaults(name);
  }

  /** A whole number from 1 to `most`. */
  count(name: string, usual: number, most: number): number {
    return Math.min(most, Math.max(1, Math.trunc(Number(this.get(name))) || usual));
  }

  /** The API's address, which ends in a slash. */
  get address(): string {
    return new URL((this.get("address") ?? location.origin).replace(/\/*$/, "/"), location.href).href;
  }

  /** A secret key is never sent. */
  get key(): string | undefined {
    return (!this.#hasSecretKey && this.get("key")) || undefined;
  }

  get index(): string | undefined {
    return this.get("index") || undefined;
  }

  get client(): LeanClient {
    return leanClient(this.address, this.key);
  }

  /** Whether this page is Aisle's own storefront, where a path leads to no page of the shop. */
  get isInStorefront(): boolean {
    return location.origin + location.pathname === this.address;
  }

  get language(): string | undefined {
    return this.element.closest("[lang]")?.getAttribute("lang") || this.get("locale") || undefined;
  }

  get locale(): string | undefined {
    return this.get("locale") || this.language;
  }

  warnOfSecretKey(): void {
    if (this.#hasSecretKey) console.error("Aisle: this page shows a secret key. Revoke it, and use a publishable one.");
  }

  get #hasSecretKey(): boolean {
    return /^\s*sk_/.test(this.get("key") ?? "");
  }
}
