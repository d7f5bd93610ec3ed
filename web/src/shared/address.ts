/** An address from a feed, if it is safe to link to or load: on the web, or a path. A `javascript:` one is not. */
export function webAddress(address: unknown, base: string = location.href): string | undefined {
  if (typeof address !== "string" || address.trim() === "") return undefined;
  try {
    const url = new URL(address, base);
    return url.protocol === "https:" || url.protocol === "http:" ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** The address of one of the shop's pages. A path needs the `site` that it is on, since it would lead nowhere on another. */
export function pageAddress(address: unknown, site: string | undefined): string | undefined {
  return site || /^\s*https?:\/\//i.test(String(address)) ? webAddress(address, site) : undefined;
}
