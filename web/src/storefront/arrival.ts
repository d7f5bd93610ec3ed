import { VISITOR_FRAGMENT } from "../widget/results-page";

/** What the address says about which shop to show. It stays the same for as long as the page is open. */
export interface Arrival {
  key?: string;
  index?: string;
  language: string;
  /** The address held something other than a publishable key. */
  refusedKey: boolean;
  /** The address wants searches reported, which only the shopper can allow. */
  asksConsent: boolean;
  /** The id of a shopper who consented on the shop's own page, and came from its search box. */
  visitor?: string;
}

/**
 * Reads the address, and takes out of it what must not be passed on: any key but a publishable one, and all that
 * concerns consent.
 */
export function takeArrival(): Arrival {
  const url = new URL(location.href);
  const { searchParams: params, hash } = url;
  const keys = params.getAll("key").filter((key) => key !== "");
  const refusedKey = keys.some((key) => !/^pk_[\w-]+$/.test(key));
  const asksConsent = params.get("report") === "1";
  const isHandedOver = hash.startsWith(VISITOR_FRAGMENT);
  if (refusedKey) params.delete("key");
  if (params.has("report")) params.delete("report");
  if (isHandedOver) url.hash = "";
  history.replaceState(history.state, "", url);
  return {
    key: refusedKey ? undefined : keys[0],
    index: params.get("index") || undefined,
    language: params.get("lang") || navigator.language,
    refusedKey,
    asksConsent,
    // Without a page before it, the address came out of the browser's history, and consent may have ended since.
    visitor: (isHandedOver && document.referrer && new URLSearchParams(hash.slice(1)).get("visitor")) || undefined,
  };
}
