import { defineConfig } from "vite";
import { OUTPUT } from "./vite.config.ts";

const ENTRIES: Record<string, string> = {
  "search-box": "src/search-box/main.ts",
  results: "src/embed/main.ts",
  recommendations: "src/recommendations/main.ts",
  shopify: "src/embed/shopify.ts",
};

/** One classic script, which the mode names. Its name stays, since shops link to it. */
export default defineConfig(({ mode }) => ({
  publicDir: false,
  // Calls of Preact's `h` are shorter than those of its JSX runtime, and need no runtime beside them.
  oxc: {
    jsx: { runtime: "classic", pragma: "jsxElement", pragmaFrag: "JsxFragment" },
    jsxInject: `import { h as jsxElement, Fragment as JsxFragment } from "preact"`,
  },
  build: {
    outDir: OUTPUT,
    emptyOutDir: false,
    // Slower than the default, and 2% smaller. The scripts have a limit on their size.
    minify: "terser",
    terserOptions: { ecma: 2020, compress: { passes: 3, pure_getters: true, unsafe_arrows: true } },
    // For older browsers, each `:dir(rtl)` would become a list of twenty languages.
    cssTarget: ["chrome120", "firefox114", "safari16.4"],
    // `jsxInject` reaches every module, also in a script that has no JSX and needs no Preact.
    rolldownOptions: { treeshake: { moduleSideEffects: (id) => !id.includes("/node_modules/preact/dist/") } },
    lib: { entry: ENTRIES[mode], name: "Aisle", formats: ["iife"], fileName: () => `${mode}.js` },
  },
}));
