import { ApiError, bodyOf, type Schemas } from "../../client";
import { site } from "../site";
import { deviceToken, storeDeviceToken, storedLogin, storeLogin, watchLogin } from "./stored";

/** Long enough for what another tab has stored to arrive in this one. */
const SETTLING_MS = 300;

let renewals: Promise<unknown> = Promise.resolve();

export async function logIn(username: string, password: string): Promise<void> {
  const attributes = { username, password, deviceToken: deviceToken(username) };
  keep(
    username,
    await bodyOf(site().POST("/access-tokens", { body: { data: { type: "access-tokens", attributes } } })),
  );
}

/** Forgets the login at once, and then tells the server, which may fail. */
export async function logOut(): Promise<void> {
  const tokens = storedLogin()?.tokens;
  storeLogin(undefined);
  if (!tokens) return;
  await bodyOf(site(tokens.access).DELETE("/refresh-tokens/{token}", { params: { path: { token: tokens.refresh } } }));
}

/** The user's token. After their session has ended it comes when they log in again, and never if someone else does. */
export function accessToken(username: string | undefined): Promise<string> {
  return new Promise((resolve, reject) => {
    const stop = watchLogin(look);
    function look() {
      const login = storedLogin();
      if (!login || login.username !== username) reject(new ApiError(401, ["You have logged out."]));
      else if (login.tokens) resolve(login.tokens.access);
      else return;
      stop();
    }
    look();
  });
}

/**
 * Replaces a refused access token, or ends the session. A refresh token works once, so calls and tabs take turns, and
 * all but the first find the work done.
 */
export function renew(refused: string): Promise<void> {
  const work = () => renewUnlessReplaced(refused);
  // Browsers have locks only on HTTPS and on this machine.
  const turn = renewals.then(() => ("locks" in navigator ? navigator.locks.request("aisle.renew", work) : work()));
  renewals = Promise.allSettled([turn]);
  return turn;
}

async function renewUnlessReplaced(refused: string): Promise<void> {
  const isCurrent = () => storedLogin()?.tokens?.access === refused;
  const login = storedLogin();
  if (!login?.tokens || !isCurrent()) return;
  try {
    const attributes = { refreshToken: login.tokens.refresh };
    const renewed = await bodyOf(
      site().POST("/refresh-tokens", { body: { data: { type: "refresh-tokens", attributes } } }),
    );
    if (storedLogin()?.username === login.username) keep(login.username, renewed);
  } catch (failure) {
    if (!(failure instanceof ApiError) || failure.isOutage || failure.status === 429) throw failure;
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
    if (isCurrent()) storeLogin({ ...login, tokens: undefined });
  }
}

function keep(username: string, { data }: Schemas["Tokens"]): void {
  const { accessToken: access, refreshToken: refresh, deviceToken: device } = data.attributes;
  if (device) storeDeviceToken(username, device);
  storeLogin({ username, role: roleOf(access), tokens: { access, refresh } });
}

function roleOf(token: string): string {
  const claims = (token.split(".")[1] ?? "").replaceAll("-", "+").replaceAll("_", "/");
  return (JSON.parse(atob(claims)) as { role: string }).role;
}
