import type { Project } from "@playwright/test";
import { existsSync } from "node:fs";

const PLACES = ["/usr/bin/firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"];

/** Firefox's own traffic, besides what Playwright turns off. The tests use only 127.0.0.1, which needs no look-up. */
const OFFLINE = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
};

/** Playwright would wait for ever for the load of a page that comes from that cache. It turns Chromium's off too. */
const NO_BACK_FORWARD_CACHE = { "browser.sessionhistory.max_total_viewers": 0 };

/** The shoppers' journeys in an installed Firefox, driven by WebDriver BiDi. None if there is no Firefox. */
export function firefoxProjects(): Project[] {
  const executablePath = process.env.AISLE_FIREFOX ?? PLACES.find(existsSync);
  if (!executablePath) return [];
  return [
    {
      name: "firefox",
      testMatch: /\/(search-box|storefront|takeover|results[^/]*)\.spec\.ts$/,
      use: {
        browserName: "firefox",
        channel: "moz-firefox",
        launchOptions: { executablePath, firefoxUserPrefs: { ...OFFLINE, ...NO_BACK_FORWARD_CACHE } },
      },
    },
  ];
}
