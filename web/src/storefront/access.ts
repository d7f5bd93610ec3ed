import { ApiError, bodyOf, createClient } from "../client";
import { make } from "../widget/dom";
import type { Arrival } from "./arrival";

const REFUSED = "Only a publishable key, which begins with pk_, is safe on a shop’s page.";

/** How long to wait for an answer about the key. After that, the results element says what is wrong. */
const PATIENCE_MS = 4000;

export interface Access {
  key?: string;
  /** Only the demo shop has one. */
  demoName?: string;
}

/** The address's key, or else none for a public index, or else the demo's. Undefined if a key is needed. */
export async function findAccess({ key, index }: Arrival): Promise<Access | undefined> {
  if (key) return { key };
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    await bodyOf(
      createClient({ address: location.origin }).GET("/v1/search", {
        params: { query: { rows: 0, engine_id: index } },
        signal,
      }),
    );
    return {};
  } catch (failure) {
    if (!(failure instanceof ApiError && failure.status === 401)) return {};
  }
  const response = await fetch("/demo/storefront.json").catch(() => undefined);
  if (!response?.ok) return undefined;
  const demo = (await response.json()) as { key: string; name: string };
  return { key: demo.key, demoName: demo.name };
}

export function problem(text: string): HTMLElement {
  return make("p", { class: "problem", role: "alert", lang: "en" }, text);
}

export function refusedKeyProblem(): HTMLElement {
  return problem(`The key in the address was not used. ${REFUSED} If it was a secret key, revoke it.`);
}

/** Says how to get a key, and takes one. It is for the shop's staff, and so in English like the console. */
export function keyForm(...problems: HTMLElement[]): HTMLElement {
  const input = make("input", {
    "aria-label": "Publishable key",
    placeholder: "pk_…",
    pattern: "\\s*pk_[\\w\\-]+\\s*",
    title: REFUSED,
    autocomplete: "off",
    required: "",
  });
  const form = make("form", {}, input, make("button", { class: "button" }, "Open the shop"));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const url = new URL(location.href);
    url.searchParams.set("key", input.value.trim());
    location.assign(url);
  });
  const help = make(
    "p",
    {},
    "Create one under Keys in ",
    make("a", { href: "/console/" }, "the console"),
    ", or with ",
    make("code", {}, "aisle keys create --kind publishable"),
    ". Then paste it here, or add ",
    make("code", {}, "?key=pk_…"),
    " to the address.",
  );
  return make(
    "main",
    { class: "key-form", lang: "en" },
    make("h1", {}, "This shop needs a publishable key"),
    ...problems,
    help,
    form,
  );
}
