import { type AisleClient, ApiError } from "../client";

export type LeanClient = Pick<AisleClient, "GET" | "POST">;

interface Options extends Pick<RequestInit, "signal" | "keepalive"> {
  params?: { query?: Record<string, string | number | string[] | undefined> };
  body?: unknown;
}

/**
 * The typed client, for routes without path parameters. The whole one would add a fifth to the search box.
 * The key goes in the address and a body is labelled as text, since anything else would cost each call a preflight.
 */
export function leanClient(address: string, key: string | undefined): LeanClient {
  const call =
    (method: string) =>
    async (path: string, { params, body, ...init }: Options) => {
      const url = new URL(`.${path}`, address);
      for (const [name, value] of Object.entries({ ...params?.query, api_key: key })) {
        if (value !== undefined) url.searchParams.set(name, String(value));
      }
      const response = await fetch(url, { ...init, method, body: JSON.stringify(body), credentials: "omit" });
      // A proxy's error page is no JSON, and its status says enough.
      return response.ok
        ? { response, data: (await response.json()) as unknown }
        : { response, error: (await response.json().catch(() => undefined)) as unknown };
    };
  return { GET: call("GET"), POST: call("POST") } as LeanClient;
}

/** Whether the index does not have, or does not allow, something that the request names. */
export function isRefusal(failure: unknown): boolean {
  return failure instanceof ApiError && [403, 422].includes(failure.status);
}
