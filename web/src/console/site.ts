import { type AisleClient, bodyOf, createClient, type Reply } from "../client";

/** With the site's cookies, which a proxy in front of the console may need. */
export function send(request: Request): Promise<Response> {
  return fetch(request, { credentials: "same-origin" });
}

/** The API of this site, for a call that is not made as the user. */
export function site(key?: string): AisleClient {
  return createClient({ address: location.origin, key, fetch: send });
}

/** The body of a reply, and the version that it names for `If-Match`. */
export async function tagged<T>(call: Promise<Reply<T>>): Promise<{ body: T; etag?: string }> {
  const body = await bodyOf(call);
  return { body, etag: (await call).response.headers.get("etag") ?? undefined };
}
