import createFetchClient, { type Client } from "openapi-fetch";
import type { components, paths } from "./openapi";

export type { operations, paths } from "./openapi";

/** The API's requests, replies and settings, by the names of their OpenAPI schemas. */
export type Schemas = components["schemas"];

/** Has a method for each HTTP verb, whose paths, parameters, bodies and replies are those of the OpenAPI description. */
export type AisleClient = Client<paths>;

export interface ClientOptions {
  /** Where Aisle runs, such as `https://search.example.com`. */
  address: string;
  /** A key or a token. A public index needs none. */
  key?: string;
  /**
   * `query` spares a page on another origin the preflight before each call. The key then stands in addresses, and so in
   * logs, which suits only a publishable key or a scoped token.
   */
  keyIn?: "header" | "query";
}

export function createClient({ address, key, keyIn = "header" }: ClientOptions): AisleClient {
  const common = { baseUrl: address, credentials: "omit" } as const;
  if (keyIn === "header") {
    return createFetchClient({ ...common, headers: key ? { authorization: `Bearer ${key}` } : {} });
  }
  return createFetchClient({
    ...common,
    // Aisle reads a body as JSON whatever its label, and this one needs no preflight.
    headers: { "content-type": "text/plain" },
    querySerializer: (query: Record<string, unknown>) =>
      new URLSearchParams(
        Object.entries({ ...query, api_key: key }).flatMap(([name, value]) =>
          value === undefined ? [] : [[name, String(value)]],
        ),
      ).toString(),
  });
}

/** A call that failed, with what the API said of it. The status is 0 if it did not answer. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly details: string[],
    readonly body?: unknown,
  ) {
    super(details.join("\n"));
  }

  get isOutage(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

/** The body of a call's reply. Throws an {@link ApiError} if the call failed, unless the caller aborted it. */
export async function bodyOf<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call.catch((failure: unknown) => {
    if (failure instanceof DOMException && failure.name === "AbortError") throw failure;
    throw new ApiError(0, ["The server cannot be reached. Check your connection, and try again."]);
  });
  if (response.ok) return data as T;
  const { errors, message } = (error ?? {}) as { errors?: { detail: string }[]; message?: string };
  const details = Array.isArray(errors) ? errors.map(({ detail }) => detail) : [];
  if (details.length === 0) details.push(message ?? `The server answered with status ${response.status}.`);
  throw new ApiError(response.status, details, error);
}
