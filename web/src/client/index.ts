import createFetchClient, { createQuerySerializer } from "openapi-fetch";
import type { AisleClient, Reply } from "./types.js";

export type { operations, paths } from "./openapi.js";
export type { AisleClient, Data, Reply, Schemas } from "./types.js";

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
  /** Sends each request in place of the global `fetch`, for example to retry it or to renew a token. */
  fetch?: (request: Request) => Promise<Response>;
}

export function createClient({ address, key, keyIn, fetch }: ClientOptions): AisleClient {
  const inQuery = keyIn === "query";
  return createFetchClient({
    baseUrl: address,
    credentials: "omit",
    fetch,
    // Aisle reads a body whatever its label, and this one needs no preflight.
    headers: inQuery ? { "content-type": "text/plain" } : { authorization: key ? `Bearer ${key}` : undefined },
    querySerializer: (query: object) => serializeQuery(inQuery && key ? { ...query, api_key: key } : query),
    bodySerializer: serializeBody,
  }) as AisleClient;
}

/** A list is one parameter with commas, even an empty one: `facets=` asks for none. An object is `filter[brand]=Tarn`. */
function serializeQuery(query: object): string {
  const parameters = Object.entries(query).map(([name, value]: [string, unknown]) => [
    name,
    Array.isArray(value) ? value.join() : value,
  ]);
  return createQuerySerializer()(Object.fromEntries(parameters));
}

/** Every body is JSON, but for a part of an upload and the form of OAuth. */
function serializeBody(body: unknown): Blob | string {
  if (body instanceof Blob) return body;
  const form = body as Record<string, string> | null;
  return form?.grant_type ? serializeQuery(form) : JSON.stringify(body);
}

/** A call that failed, with what the API said of it. The status is 0 if it did not answer. */
export class ApiError extends Error {
  override name = "ApiError";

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
export async function bodyOf<T>(call: Promise<Reply<T>>): Promise<T> {
  const { data, error, response } = await call.catch((failure: unknown) => {
    if (failure instanceof ApiError || (failure instanceof DOMException && failure.name === "AbortError"))
      throw failure;
    throw new ApiError(0, ["The server cannot be reached. Check your connection, and try again."]);
  });
  if (response.ok) return data as T;
  const { errors, message } = (error ?? {}) as { errors?: { detail: string }[]; message?: string };
  const details = Array.isArray(errors) ? errors.map(({ detail }) => detail) : [];
  if (details.length === 0) details.push(message ?? `The server answered with status ${response.status}.`);
  throw new ApiError(response.status, details, error);
}
