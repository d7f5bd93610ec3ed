import { useSyncExternalStore } from "react";
import { useParams } from "react-router";
import { createClient } from "../client";
import { storedLogin, watchLogin } from "./login/stored";
import { accessToken, renew } from "./login/tokens";
import { send } from "./site";

/**
 * The API as the user. A refused token is renewed once. If the session has ended, a call waits until the user has logged
 * in again, so the page that made it loses nothing.
 */
export const api = createClient({
  address: location.origin,
  fetch: async (request) => {
    const user = storedLogin()?.username;
    const sendWith = (token: string) => {
      const copy = request.clone();
      copy.headers.set("authorization", `Bearer ${token}`);
      return send(copy);
    };
    const token = await accessToken(user);
    const response = await sendWith(token);
    if (response.status !== 401) return response;
    await renew(token);
    return sendWith(await accessToken(user));
  },
});

export function useLogin() {
  return useSyncExternalStore(watchLogin, storedLogin);
}

/** Whether to offer controls that change something. The API checks for itself. */
export function useCanChange(): boolean {
  return useLogin()?.role === "admin";
}

/** The name of the index in the address. */
export function useIndex(): string {
  return useParams().index ?? "products";
}

/**
 * The path parameter of an index's routes. The name comes from the page's address, and the gateway decodes a path before it
 * routes. So it is encoded here and again by the client, which changes no valid name, and keeps a `/` or `?` from leading to
 * another route.
 */
export function indexPath(index: string): { index: string } {
  return { index: encodeURIComponent(index) };
}

/** Where a link to a page goes: `pagePath("products", "dictionaries?add=sofa")`. */
export function pagePath(index: string, page: string): string {
  return `/${encodeURIComponent(index)}/${page}`;
}
