import { defineConfig } from "@playwright/test";
import { firefoxProjects } from "./tests/firefox";

export default defineConfig({
  testDir: "tests",
  outputDir: "target/test-results",
  // The only snapshot is the API's types, which the pages import.
  snapshotPathTemplate: "src/client/{arg}{ext}",
  workers: 2,
  forbidOnly: true,
  // A journey takes up to half a minute alone, and several times that beside the other tests.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: "line",
  projects: [
    { name: "chromium", use: { launchOptions: { executablePath: process.env.AISLE_CHROMIUM ?? "/usr/bin/chromium" } } },
    ...firefoxProjects(),
  ],
});
